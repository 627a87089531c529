/** A map layer beside its table, which several views share. */
@NullMarked
package highground.ui.themepane;

import org.jspecify.annotations.NullMarked;

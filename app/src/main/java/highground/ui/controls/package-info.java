/** The controls and background work that all views share. */
@NullMarked
package highground.ui.controls;

import org.jspecify.annotations.NullMarked;

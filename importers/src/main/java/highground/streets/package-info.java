/** From loose lines to a network. */
@NullMarked
package highground.streets;

import org.jspecify.annotations.NullMarked;

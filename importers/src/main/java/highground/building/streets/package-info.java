/** From loose lines to a network. */
@NullMarked
package highground.building.streets;

import org.jspecify.annotations.NullMarked;

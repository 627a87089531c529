/** The map as a control. */
@NullMarked
package highground.mapview;

import org.jspecify.annotations.NullMarked;

/** The map as a control. */
@NullMarked
package highground.ui.mapview;

import org.jspecify.annotations.NullMarked;

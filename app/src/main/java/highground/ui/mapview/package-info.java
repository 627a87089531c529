/** The map as a JavaFX control, with its model, camera, legend and drawing tools. */
@NullMarked
package highground.ui.mapview;

import org.jspecify.annotations.NullMarked;

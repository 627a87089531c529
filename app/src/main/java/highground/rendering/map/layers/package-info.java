/** Draws the map into an image. It knows nothing of the window, so any thread can use it. */
@NullMarked
package highground.rendering.map.layers;

import org.jspecify.annotations.NullMarked;

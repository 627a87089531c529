/**
 * The layers of the map, each of which draws into an image. They do not use JavaFX, so any thread
 * can use them.
 */
@NullMarked
package highground.rendering.map.layers;

import org.jspecify.annotations.NullMarked;

/** Whole maps, put together from layers, with their legends and captions. */
@NullMarked
package highground.rendering.map.sheet;

import org.jspecify.annotations.NullMarked;

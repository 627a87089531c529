/**
 * Whole maps, combined from layers, with their legends and hover texts. The junction diagram of a
 * lane plan is here too.
 */
@NullMarked
package highground.rendering.map.sheet;

import org.jspecify.annotations.NullMarked;

/**
 * Thematic map layers, and the builder and classification with which the sub-packages make them.
 */
@NullMarked
package highground.rendering.theme;

import org.jspecify.annotations.NullMarked;

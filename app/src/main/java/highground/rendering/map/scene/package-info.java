/**
 * Describes what a picture of the map shows: the view, the colours, the selection and the sketch.
 */
@NullMarked
package highground.rendering.map.scene;

import org.jspecify.annotations.NullMarked;

/** What a picture of the map shows: its view, colours, selection and sketch. */
@NullMarked
package highground.rendering.map.scene;

import org.jspecify.annotations.NullMarked;

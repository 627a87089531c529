/** Editing a scenario on the map. */
@NullMarked
package highground.editor;

import org.jspecify.annotations.NullMarked;

/** Editing a scenario on the map. */
@NullMarked
package highground.ui.editor;

import org.jspecify.annotations.NullMarked;

/** The tools, forms and cards with which the user edits a scenario on the map. */
@NullMarked
package highground.ui.editor;

import org.jspecify.annotations.NullMarked;

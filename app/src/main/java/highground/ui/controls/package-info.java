/** The controls, dialogs, tables, layouts and error messages that all views share. */
@NullMarked
package highground.ui.controls;

import org.jspecify.annotations.NullMarked;

/** Fields and dialogs that check what the user types. */
@NullMarked
package highground.ui.forms;

import org.jspecify.annotations.NullMarked;

/**
 * The main window: its menus and bars, the plan view, and the commands that open, import and export
 * projects.
 */
@NullMarked
package highground.ui.window;

import org.jspecify.annotations.NullMarked;

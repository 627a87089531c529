/** The workbench. Only this package knows JavaFX. */
@NullMarked
package highground.ui.window;

import org.jspecify.annotations.NullMarked;

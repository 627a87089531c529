/** The workbench. Only this package knows JavaFX. */
@NullMarked
package highground.window;

import org.jspecify.annotations.NullMarked;

/** One open project as the views share it. All of it lives on the JavaFX thread. */
@NullMarked
package highground.ui.session;

import org.jspecify.annotations.NullMarked;

/** The view that ranks widenings and closures. */
@NullMarked
package highground.ui.trials;

import org.jspecify.annotations.NullMarked;

/** The view that analyses one run. */
@NullMarked
package highground.ui.analysis;

import org.jspecify.annotations.NullMarked;

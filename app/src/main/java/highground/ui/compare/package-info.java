/** The view that compares two results. */
@NullMarked
package highground.ui.compare;

import org.jspecify.annotations.NullMarked;

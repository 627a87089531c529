/** The view that runs a scenario at many values of one setting. */
@NullMarked
package highground.ui.sweep;

import org.jspecify.annotations.NullMarked;

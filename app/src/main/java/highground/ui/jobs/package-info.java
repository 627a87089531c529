/** Background work for the window. */
@NullMarked
package highground.ui.jobs;

import org.jspecify.annotations.NullMarked;

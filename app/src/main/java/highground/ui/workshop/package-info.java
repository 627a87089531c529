/** The full-screen view for a projector. */
@NullMarked
package highground.ui.workshop;

import org.jspecify.annotations.NullMarked;

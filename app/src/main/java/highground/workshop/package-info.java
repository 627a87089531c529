/** The full-screen view for a projector. */
@NullMarked
package highground.workshop;

import org.jspecify.annotations.NullMarked;

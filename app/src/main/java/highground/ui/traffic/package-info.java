/** The views of lane plans, signal plans and close-ups. */
@NullMarked
package highground.ui.traffic;

import org.jspecify.annotations.NullMarked;

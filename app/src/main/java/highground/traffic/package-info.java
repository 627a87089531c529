/** The views of lane plans, signal plans and close-ups. */
@NullMarked
package highground.traffic;

import org.jspecify.annotations.NullMarked;

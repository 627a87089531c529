/**
 * The result of a simulated evacuation: every journey, the evacuation curve, and the history of
 * learning.
 */
@NullMarked
package highground.results.run;

import org.jspecify.annotations.NullMarked;

/** What can be read from a run. */
@NullMarked
package highground.results.analysis;

import org.jspecify.annotations.NullMarked;

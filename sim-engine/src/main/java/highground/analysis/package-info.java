/** What can be read from a run. */
@NullMarked
package highground.analysis;

import org.jspecify.annotations.NullMarked;

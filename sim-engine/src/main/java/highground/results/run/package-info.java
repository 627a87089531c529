/** What a simulated evacuation leaves behind. */
@NullMarked
package highground.results.run;

import org.jspecify.annotations.NullMarked;

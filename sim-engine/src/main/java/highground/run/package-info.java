/** What a simulated evacuation leaves behind. */
@NullMarked
package highground.run;

import org.jspecify.annotations.NullMarked;

/** The views that analyse, compare and try things out. */
@NullMarked
package highground.insight;

import org.jspecify.annotations.NullMarked;

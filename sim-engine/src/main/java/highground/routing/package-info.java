/** Ways to safety. */
@NullMarked
package highground.routing;

import org.jspecify.annotations.NullMarked;

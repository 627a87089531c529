/** Where people are safe. */
@NullMarked
package highground.shelter;

import org.jspecify.annotations.NullMarked;

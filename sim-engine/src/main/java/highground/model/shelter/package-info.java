/** Where people are safe. */
@NullMarked
package highground.model.shelter;

import org.jspecify.annotations.NullMarked;

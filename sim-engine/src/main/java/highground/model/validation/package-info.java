/** How any part of Highground refuses bad input, and how long work is cancelled. */
@NullMarked
package highground.model.validation;

import org.jspecify.annotations.NullMarked;

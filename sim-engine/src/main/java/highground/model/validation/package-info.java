/** How any part of Highground refuses what a user gave it. */
@NullMarked
package highground.model.validation;

import org.jspecify.annotations.NullMarked;

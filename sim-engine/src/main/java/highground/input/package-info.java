/** How any part of Highground refuses what a user gave it. */
@NullMarked
package highground.input;

import org.jspecify.annotations.NullMarked;

/** An invented coastal town, generated from a seed. */
@NullMarked
package highground.example;

import org.jspecify.annotations.NullMarked;

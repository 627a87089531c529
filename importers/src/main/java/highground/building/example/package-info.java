/** An invented coastal town, generated from a seed. */
@NullMarked
package highground.building.example;

import org.jspecify.annotations.NullMarked;

/** Who has to leave, from where, how fast and how soon. */
@NullMarked
package highground.model.population;

import org.jspecify.annotations.NullMarked;

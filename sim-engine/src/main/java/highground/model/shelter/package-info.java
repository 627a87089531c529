/** The destinations of an evacuation: shelters and safe areas. */
@NullMarked
package highground.model.shelter;

import org.jspecify.annotations.NullMarked;

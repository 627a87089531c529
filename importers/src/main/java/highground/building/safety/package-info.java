/** The safe areas of a study, and the checks that people can reach safety and that it stays dry. */
@NullMarked
package highground.building.safety;

import org.jspecify.annotations.NullMarked;

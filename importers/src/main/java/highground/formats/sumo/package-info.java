/** Simulates a lane plan in SUMO, the microscopic traffic simulator. */
@NullMarked
package highground.formats.sumo;

import org.jspecify.annotations.NullMarked;

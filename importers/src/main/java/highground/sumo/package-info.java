/** Runs a lane plan in SUMO, the microscopic traffic simulator. */
@NullMarked
package highground.sumo;

import org.jspecify.annotations.NullMarked;

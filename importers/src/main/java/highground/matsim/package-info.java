/** MATSim's networks, plans and change events, in and out. */
@NullMarked
package highground.matsim;

import org.jspecify.annotations.NullMarked;

/** MATSim's networks, plans and change events, in and out. */
@NullMarked
package highground.formats.matsim;

import org.jspecify.annotations.NullMarked;

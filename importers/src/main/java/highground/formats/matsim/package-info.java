/** Reads and writes MATSim's networks, plans and network change events. */
@NullMarked
package highground.formats.matsim;

import org.jspecify.annotations.NullMarked;

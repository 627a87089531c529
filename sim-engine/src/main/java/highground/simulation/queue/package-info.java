/**
 * The queue simulation (Lämmel, Grether and Nagel 2010, section 2.3). It judges the routes of every
 * method by the same rules.
 */
@NullMarked
package highground.simulation.queue;

import org.jspecify.annotations.NullMarked;

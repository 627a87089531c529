/**
 * Lane plans for cars, after Kimms and Maassen (2011), "Extended cell-transmission-based evacuation
 * planning in urban areas". Numbers in brackets are that paper's equations. docs/lanes.md states
 * the model.
 *
 * <p>{@link highground.optimisation.lanes.LanePlanner} is the entry point. A <em>period</em> is one
 * time step of the model. A <em>turn</em> or <em>stream</em> is the traffic from one section into
 * the next. A <em>block</em> is the cars that start on one section.
 */
@NullMarked
package highground.optimisation.lanes;

import org.jspecify.annotations.NullMarked;

/**
 * The earliest-arrival flow: the flow over time that saves the most people, with the least total
 * arrival time. {@link highground.optimisation.earliestarrival.EarliestArrivalPlan} is the entry
 * point. docs/optimum.md explains the method.
 */
@NullMarked
package highground.optimisation.earliestarrival;

import org.jspecify.annotations.NullMarked;

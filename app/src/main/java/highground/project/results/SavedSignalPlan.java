package highground.project.results;

import highground.model.traffic.SignalSetup;
import highground.optimisation.signals.SignalPlan;

/**
 * A signal plan with what it was made from.
 *
 * @param basis see {@link TrafficWork#basis}
 */
public record SavedSignalPlan(String basis, SignalSetup setup, SignalPlan plan) {}

package highground.project;

import highground.signals.SignalPlan;
import highground.signals.SignalSetup;

/**
 * A signal plan with what it was made from.
 *
 * @param basis see {@link TrafficWork#basis}
 */
public record SavedSignalPlan(String basis, SignalSetup setup, SignalPlan plan) {}

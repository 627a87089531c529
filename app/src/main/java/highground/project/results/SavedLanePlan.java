package highground.project.results;

import highground.model.traffic.LaneSetup;
import highground.optimisation.lanes.LanePlan;

/**
 * A lane plan with what it was made from.
 *
 * @param basis see {@link TrafficWork#basis}
 */
public record SavedLanePlan(String basis, LaneSetup setup, LanePlan plan) {}

package highground.project;

import highground.lanes.LanePlan;
import highground.lanes.LaneSetup;

/**
 * A lane plan with what it was made from.
 *
 * @param basis see {@link TrafficWork#basis}
 */
public record SavedLanePlan(String basis, LaneSetup setup, LanePlan plan) {}

package highground.methods.closeup;

import highground.model.geometry.Bearings;
import highground.model.geometry.Point;
import highground.model.geometry.Ring;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.model.traffic.CloseUpSetup;
import highground.model.traffic.Movement;
import highground.optimisation.signals.SignalPlan;
import highground.simulation.automaton.CloseUpSite;
import java.util.List;

/**
 * Sets up a close-up from a signal plan, so that the cellular automaton can test one of its
 * signals.
 */
public final class SignalCloseUp {
  private SignalCloseUp() {}

  /**
   * The set-up for a close-up of one signal of a plan, with the plan's timings and mean flows. The
   * walkers of a crosswalk go from one pavement of its arm to the other.
   */
  public static CloseUpSetup setupOf(
      Study imported,
      Scenario scenario,
      CloseUpSetup before,
      SignalPlan plan,
      int signal,
      boolean leftHand) {
    SignalPlan.TimingSheet sheet = plan.signals().get(signal);
    Point centre = sheet.signal().place();
    Ring outline = CloseUpOutline.around(imported, scenario, centre);
    CloseUpSetup.Settings settings = before.settings();
    int seconds = plan.task().windowSeconds();
    CloseUpSetup setup =
        before
            .withNewOutline(outline)
            .withSignals(List.of(new CloseUpSetup.TimedSignal(sheet.signal(), sheet.timing())))
            .with(
                settings
                    .withLeftHandTraffic(leftHand)
                    .withArrivalPeriodSeconds(Math.max(10, seconds)));
    CloseUpSite site = new CloseUpSite(imported, scenario, setup);
    double radius = centre.distanceMetres(outline.corners().get(0));
    return setup.withDemands(
        sheet.volumes().stream()
            .map(
                volume -> {
                  Movement movement = volume.movement();
                  List<CloseUpSite.Gate> in =
                      CloseUpDemands.gatesOfNearestStreet(
                          site,
                          movement.onFoot(),
                          Bearings.pointAtBearing(centre, movement.fromDegrees(), radius));
                  List<CloseUpSite.Gate> out =
                      CloseUpDemands.gatesOfNearestStreet(
                          site,
                          movement.onFoot(),
                          Bearings.pointAtBearing(centre, movement.toDegrees(), radius));
                  return CloseUpDemands.demand(
                      in.get(0), out.get(out.size() - 1), volume.count() * 3600 / seconds);
                })
            .toList());
  }
}

package highground.simulation.automaton;

import static highground.testing.Town.town;

import highground.model.geometry.Bearings;
import highground.model.geometry.Point;
import highground.model.geometry.Ring;
import highground.model.scenario.Scenario;
import highground.model.traffic.AutomatonParameters;
import highground.model.traffic.CloseUpSetup;
import highground.model.traffic.Movement;
import highground.model.traffic.Phase;
import highground.model.traffic.Signal;
import highground.model.traffic.SignalSetup;
import highground.model.traffic.SignalTiming;
import highground.optimisation.signals.SignalZone;
import highground.testing.Town;
import java.util.List;
import java.util.SplittableRandom;

/** Builds close-ups of small invented towns for tests. */
public final class TestSites {
  private TestSites() {}

  public static CloseUpSetup setup(int seconds, double obeyingShare) {
    return CloseUpSetup.EMPTY
        .withNewOutline(Ring.around(new Point(0, 0), 1000))
        .with(
            new CloseUpSetup.Settings(
                false, obeyingShare, seconds, 4, AutomatonParameters.TABLE_5_9.name()));
  }

  public static AutomatonLayout layout(Town town, CloseUpSetup setup) {
    return new AutomatonLayout(new CloseUpSite(town.build(), Scenario.TODAY, setup));
  }

  static CloseUpSetup.Demand vehicles(Town town, String from, String to, double perHour) {
    return new CloseUpSetup.Demand(false, town.placeOf(from), town.placeOf(to), perHour);
  }

  public static CloseUpSetup.Demand walkers(Point from, Point to, double perHour) {
    return new CloseUpSetup.Demand(true, from, to, perHour);
  }

  static CloseUpSetup.TimedSignal signal(
      List<Integer> greens, int clearance, List<List<Movement>> phases) {
    return new CloseUpSetup.TimedSignal(
        Signal.at("Signal", new Point(0, 0))
            .with(
                phases.stream()
                    .map(movements -> new Phase(1, 1, movements, 1, 600, clearance))
                    .toList()),
        new SignalTiming(0, List.of(greens)));
  }

  /**
   * A random layout with two junctions, slanting streets and heavy demand. Some layouts have
   * footways or a signal.
   */
  static AutomatonLayout random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Town town =
        town()
            .at("a", -30, 0)
            .at("b", 30, random.nextInt(-15, 15))
            .lanes("a", "b", random.nextInt(1, 3), random.nextInt(1, 3));
    for (int i = 0; i < 6; i++) {
      String junction = i < 3 ? "a" : "b";
      Point end =
          Bearings.pointAtBearing(
              town.placeOf(junction),
              (i < 3 ? 180 : 0) + 90 * (i % 3) + random.nextInt(-20, 20),
              random.nextInt(35, 55));
      town.at("g" + i, end.x(), end.y());
      if (i % 3 == 1 && random.nextBoolean()) {
        town.footway("g" + i, junction, random.nextDouble(1, 4));
      } else {
        town.lanes("g" + i, junction, random.nextInt(1, 3), random.nextInt(1, 3));
      }
    }
    boolean leftHand = random.nextBoolean();
    CloseUpSetup setup =
        setup(90, 0)
            .with(
                new CloseUpSetup.Settings(
                    leftHand, 0.5, 90, 2, AutomatonParameters.TABLE_5_9.name()));
    if (random.nextBoolean()) {
      Signal signal = Signal.at("Signal", town.placeOf("a"));
      setup =
          setup.withSignals(
              List.of(
                  CloseUpSetup.TimedSignal.of(
                      SignalZone.of(
                              town.build(),
                              Scenario.TODAY,
                              SignalSetup.EMPTY
                                  .withLeftHandTraffic(leftHand)
                                  .with(List.of(), List.of(), List.of(signal)))
                          .signalWithPhases(0))));
    }
    List<CloseUpSite.Gate> gates = new CloseUpSite(town.build(), Scenario.TODAY, setup).gates();
    return layout(
        town,
        setup.withDemands(
            gates.stream()
                .flatMap(
                    from ->
                        gates.stream()
                            .filter(
                                to ->
                                    to.onFoot() == from.onFoot()
                                        && !to.equals(from)
                                        && random.nextInt(3) == 0)
                            .map(
                                to ->
                                    new CloseUpSetup.Demand(
                                        from.onFoot(),
                                        from.place(),
                                        to.place(),
                                        random.nextInt(50, 300))))
                .toList()));
  }
}

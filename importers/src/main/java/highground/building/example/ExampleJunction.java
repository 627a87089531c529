package highground.building.example;

import highground.model.geometry.Bearings;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.study.Study;
import highground.model.traffic.CloseUpSetup;
import highground.model.traffic.Movement;
import highground.model.traffic.Phase;
import highground.model.traffic.Signal;
import highground.model.traffic.SignalTiming;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Market Cross, the example for close-ups. It is an invented junction where turning vehicles and
 * walkers have green at the same time.
 */
public final class ExampleJunction {
  public static final String NAME = "Market Cross";

  private static final double ARM_METRES = 70;
  private static final double PAVEMENT_METRES = 11.3;
  private static final Point CENTRE = new Point(0, 0);

  /** The close-up, with a demand of 2,000 walkers and 1,500 vehicles an hour. */
  public static final CloseUpSetup SETUP =
      CloseUpSetup.EMPTY
          .withNewOutline(
              ExampleBuilder.ring(new Bounds(-ARM_METRES, -ARM_METRES, ARM_METRES, ARM_METRES)))
          .withSignals(
              List.of(
                  new CloseUpSetup.TimedSignal(
                      Signal.at("Signal 1", CENTRE)
                          .with(
                              List.of(
                                  leftTurnPhase(1, 0),
                                  throughPhase(1, 0),
                                  leftTurnPhase(2, 90),
                                  throughPhase(2, 90))),
                      new SignalTiming(0, List.of(List.of(8, 26, 8, 24))))))
          .withDemands(
              IntStream.of(0, 90, 180, 270).boxed().flatMap(ExampleJunction::demandsFrom).toList());

  private ExampleJunction() {}

  private static Phase leftTurnPhase(int barrier, int degrees) {
    return new Phase(barrier, 1, List.of(turn(degrees, 90), turn(degrees + 180, 90)), 5, 90, 4);
  }

  private static Phase throughPhase(int barrier, int degrees) {
    return new Phase(
        barrier,
        1,
        List.of(
            turn(degrees, 180),
            turn(degrees, 270),
            turn(degrees + 180, 180),
            turn(degrees + 180, 270),
            turn(degrees + 90, 0),
            turn(degrees + 270, 0)),
        10,
        90,
        6);
  }

  private static Movement turn(int from, int clockwise) {
    return new Movement(from % 360, (from + clockwise) % 360);
  }

  private static Point gate(int degrees, double sideMetres) {
    Point place =
        Bearings.pointAtBearing(
            Bearings.pointAtBearing(CENTRE, degrees, ARM_METRES), degrees + 90, sideMetres);
    return new Point(Math.round(place.x()), Math.round(place.y()));
  }

  private static Stream<CloseUpSetup.Demand> demandsFrom(int degrees) {
    return Stream.of(
        new CloseUpSetup.Demand(
            false, gate(degrees, 0), gate(degrees + 180, 0), degrees % 180 == 0 ? 270 : 210),
        new CloseUpSetup.Demand(false, gate(degrees, 0), gate(degrees + 90, 0), 60),
        new CloseUpSetup.Demand(false, gate(degrees, 0), gate(degrees + 270, 0), 75),
        new CloseUpSetup.Demand(
            true, gate(degrees, PAVEMENT_METRES), gate(degrees + 180, -PAVEMENT_METRES), 250),
        new CloseUpSetup.Demand(
            true, gate(degrees, -PAVEMENT_METRES), gate(degrees + 180, PAVEMENT_METRES), 250));
  }

  public static Study study() {
    ExampleBuilder town =
        new ExampleBuilder()
            .road("Market Street", 3, 3, 50, 6, new Point(0, -260), CENTRE, new Point(0, 260))
            .road("Cross Street", 3, 3, 50, 6, new Point(-260, 0), CENTRE, new Point(260, 0));
    IntStream.of(0, 90, 180, 270)
        .forEach(
            degrees -> town.people(Bearings.pointAtBearing(gate(degrees, 20), degrees, 30), 500));
    return town.study(
        NAME,
        NAME + " is invented, and so are its people and its signal.",
        new Bounds(-200, -200, 200, 200),
        100);
  }
}

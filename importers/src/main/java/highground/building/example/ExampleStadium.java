package highground.building.example;

import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.study.Study;
import highground.model.traffic.Movement;
import highground.model.traffic.Phase;
import highground.model.traffic.Signal;
import highground.model.traffic.SignalSetup;
import java.util.List;

/**
 * Harbour Stadium, the example for signal plans. Its streets are invented. Its crowd, connections
 * and the first signal's limits follow Zhang (2012), section 4.4.
 */
public final class ExampleStadium {
  public static final String NAME = "Harbour Stadium";

  private static final int PEOPLE = 20_000;
  private static final Point STADIUM = new Point(150, -190);
  private static final Bounds ZONE = new Bounds(-380, -420, 560, 480);

  public static final SignalSetup SETUP =
      SignalSetup.EMPTY
          .withZone(
              ExampleBuilder.ring(ZONE),
              List.of(at(0, 480), at(-380, 260), at(220, 480), at(0, -420), at(-200, -420)))
          .withVenues(List.of(new SignalSetup.Venue("Stadium", STADIUM, PEOPLE)))
          .withConnections(
              List.of(
                  carPark(101, 300, -220, 60, 4000),
                  carPark(102, -280, 0, 20, 1000),
                  carPark(103, 490, 0, 20, 2000),
                  carPark(104, 300, 150, 20, 500),
                  carPark(105, 210, 260, 60, 2500),
                  new SignalSetup.Connection(
                      "Stop 106", SignalSetup.ConnectionKind.STOP, at(-140, 10), 20, 20, 60, 60)))
          .withSignals(
              List.of(
                  Signal.at("Signal 1", at(0, 0))
                      .with(
                          List.of(
                              phase(10, 90, new Movement(90, 180), new Movement(90, 0)),
                              phase(10, 90, new Movement(0, 180), Movement.crosswalk(90)),
                              phase(5, 30, new Movement(270, 0), new Movement(270, 180)),
                              phase(5, 30, new Movement(90, 180), new Movement(270, 0)),
                              phase(
                                  5,
                                  30,
                                  Movement.crosswalk(0),
                                  Movement.crosswalk(180),
                                  Movement.crosswalk(270)),
                              phase(10, 90, new Movement(90, 0), new Movement(270, 180)))),
                  Signal.at("Signal 2", at(300, 0)),
                  Signal.at("Signal 3", at(0, 260))));

  private ExampleStadium() {}

  private static Point at(double x, double y) {
    return new Point(x, y);
  }

  private static SignalSetup.Connection carPark(
      int number, double x, double y, int accessSeconds, int vehicles) {
    return new SignalSetup.Connection(
        "Car park " + number,
        SignalSetup.ConnectionKind.CAR_PARK,
        at(x, y),
        2,
        accessSeconds,
        vehicles,
        2);
  }

  private static Phase phase(int minGreenSeconds, int maxGreenSeconds, Movement... movements) {
    return new Phase(1, 1, List.of(movements), minGreenSeconds, maxGreenSeconds, 4);
  }

  public static Study study() {
    return new ExampleBuilder()
        .road(
            "Harbour Avenue",
            1,
            1,
            50,
            6,
            at(0, -760),
            at(0, -640),
            at(0, -300),
            at(0, -190),
            at(0, 0),
            at(0, 260),
            at(0, 370),
            at(0, 680),
            at(0, 800))
        .road("Stadium Street", 1, 1, 40, 6, at(-280, 0), at(0, 0))
        .road("Stadium Street", 2, 2, 40, 6, at(0, 0), at(150, 0), at(300, 0))
        .road("Stadium Street", 1, 1, 30, 5, at(300, 0), at(490, 0))
        .road("Gate Road", 1, 1, 30, 5, at(300, -220), at(300, 0), at(300, 150))
        .road("Dock Road", 1, 1, 40, 5, at(210, 260), at(0, 260), at(-620, 260), at(-740, 260))
        .road("Hill Road", 1, 1, 50, 4, at(0, 370), at(620, 680))
        .road("Ferry Road", 1, 1, 50, 4, at(0, -300), at(-566.67, -640))
        .road(
            "Ring Road",
            1,
            1,
            60,
            4,
            at(620, 680),
            at(0, 680),
            at(-620, 680),
            at(-620, 260),
            at(-620, -560),
            at(-566.67, -640),
            at(0, -640))
        .footway("North Concourse", 6, STADIUM, at(150, 0))
        .footway("West Concourse", 6, STADIUM, at(0, -190))
        .footway("East Concourse", 4, STADIUM, at(300, -220))
        .footway("Dock Path", 2, at(300, 150), at(210, 260))
        .people(STADIUM, PEOPLE)
        .study(
            NAME,
            NAME
                + " is invented. Its crowd, car parks, stop and first signal are modelled on"
                + " section 4.4 of Zhang (2012), whose streets are not known.",
            new Bounds(-700, -720, 700, 760),
            80);
  }
}

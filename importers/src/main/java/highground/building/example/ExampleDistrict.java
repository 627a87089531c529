package highground.building.example;

import highground.model.geometry.Bearings;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.population.DepartureDelay;
import highground.model.population.Driving;
import highground.model.scenario.Behaviour;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.model.traffic.LaneSetup;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Elm Quarter, the example for lane plans. It is invented, with the 8,750 cars and eight exits of
 * Kimms and Maassen (2011), section 4.1.
 */
public final class ExampleDistrict {
  public static final String NAME = "Elm Quarter";

  private static final int COLUMNS = 8;
  private static final int ROWS = 7;
  private static final int CARS = 8_750;
  private static final int PERSONS_PER_CAR = 3;
  private static final double BLOCK_METRES = 235;
  private static final Bounds EDGE =
      new Bounds(0, 0, (COLUMNS - 1) * BLOCK_METRES, (ROWS - 1) * BLOCK_METRES).grownBy(140);
  private static final List<String> ROW_NAMES =
      List.of(
          "South Road",
          "Alder Street",
          "Birch Street",
          "High Street",
          "Cedar Street",
          "Hazel Street",
          "North Road");
  private static final List<String> COLUMN_NAMES =
      List.of(
          "West Road",
          "Ash Lane",
          "Station Avenue",
          "Larch Lane",
          "Maple Lane",
          "Park Avenue",
          "Rowan Lane",
          "East Road");

  /** An exit road. It leaves a corner of the street grid on a compass bearing. */
  private record Exit(int column, int row, int degrees, int lanesEachWay) {
    Point place() {
      Point start = corner(column, row);
      return degrees % 180 == 0
          ? new Point(start.x(), degrees == 0 ? EDGE.north() : EDGE.south())
          : new Point(degrees == 90 ? EDGE.east() : EDGE.west(), start.y());
    }
  }

  private static final List<Exit> EXITS =
      List.of(
          new Exit(0, 6, 270, 1),
          new Exit(2, 6, 0, 2),
          new Exit(7, 6, 0, 1),
          new Exit(7, 3, 90, 2),
          new Exit(7, 0, 90, 1),
          new Exit(5, 0, 180, 1),
          new Exit(0, 0, 180, 1),
          new Exit(0, 3, 270, 2));

  public static final LaneSetup SETUP =
      LaneSetup.DEFAULT
          .withDistrict(ExampleBuilder.ring(EDGE), EXITS.stream().map(Exit::place).toList())
          .withDrivers(LaneSetup.DEFAULT.drivers().withPersonsPerCar(PERSONS_PER_CAR));

  public static final Scenario SCENARIO =
      Scenario.TODAY.with(
          Behaviour.DEFAULT
              .withDelay(new DepartureDelay.Gamma(3, 60))
              .withDriving(Driving.NOBODY.withShare(1).withPersonsPerCar(PERSONS_PER_CAR)));

  private ExampleDistrict() {}

  private static Point corner(int column, int row) {
    ValueNoise noise = new ValueNoise(3);
    return new Point(
        Math.round(column * BLOCK_METRES + 70 * noise.at(column, row, 2.3)),
        Math.round(row * BLOCK_METRES + 70 * noise.at(column + 40, row, 2.3)));
  }

  public static Study study() {
    ExampleBuilder town = new ExampleBuilder();
    for (int row = 0; row < ROWS; row++) {
      int gridLine = row;
      addRoad(
          town,
          ROW_NAMES.get(row),
          row == 3,
          row % (ROWS - 1) == 0,
          row == 1 || row == 5,
          IntStream.range(0, COLUMNS)
              .mapToObj(column -> corner(gridLine == 5 ? COLUMNS - 1 - column : column, gridLine)));
    }
    for (int column = 0; column < COLUMNS; column++) {
      int gridLine = column;
      addRoad(
          town,
          COLUMN_NAMES.get(column),
          column == 2,
          column == 5 || column % (COLUMNS - 1) == 0,
          column == 4,
          IntStream.range(0, ROWS).mapToObj(row -> corner(gridLine, row)));
    }
    town.road("Mill Walk", 1, 1, 30, 4, corner(3, 1), corner(4, 2));
    EXITS.forEach(
        exit ->
            town.road(
                (exit.degrees() % 180 == 0
                    ? COLUMN_NAMES.get(exit.column())
                    : ROW_NAMES.get(exit.row())),
                exit.lanesEachWay(),
                exit.lanesEachWay(),
                50,
                6,
                corner(exit.column(), exit.row()),
                Bearings.pointAtBearing(exit.place(), exit.degrees(), 60)));
    SplittableRandom random = new SplittableRandom(3);
    for (int cars = 0; cars < CARS; ) {
      int column = random.nextInt(COLUMNS);
      int row = random.nextInt(ROWS);
      boolean runsEastWest = random.nextBoolean();
      // The south-west is the densest part, and the furthest from the wide exits.
      if ((runsEastWest ? column < COLUMNS - 1 : row < ROWS - 1)
          && random.nextDouble()
              < 0.2 + Math.exp(-Math.pow(Math.hypot(column - 2.5, row - 1.5) / 2.5, 2))) {
        Point door =
            corner(column, row)
                .towards(
                    corner(column + (runsEastWest ? 1 : 0), row + (runsEastWest ? 0 : 1)),
                    random.nextDouble(0.1, 0.9));
        town.people(
            Bearings.pointAtBearing(door, runsEastWest ? 0 : 90, random.nextBoolean() ? 14 : -14),
            2 * PERSONS_PER_CAR);
        cars += 2;
      }
    }
    return town.study(
        NAME,
        NAME
            + " is invented. It has the size of the district that Kimms and Maassen (2011) study,"
            + " and none of its streets.",
        EDGE,
        100);
  }

  private static void addRoad(
      ExampleBuilder town,
      String name,
      boolean wide,
      boolean fast,
      boolean oneWay,
      Stream<Point> corners) {
    town.road(
        name,
        wide ? 2 : 1,
        wide ? 2 : oneWay ? 0 : 1,
        wide || fast ? 50 : 30,
        wide ? 8 : 4,
        corners.toArray(Point[]::new));
  }
}

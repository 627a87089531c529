package highground.model.traffic;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.geometry.Point;
import highground.model.geometry.Ring;
import highground.model.validation.Ranges;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the user chooses for a lane plan: the district, its exits, the drivers, the rules
 * at junctions and the solver.
 *
 * @param outline the boundary of the district; null for the whole study
 * @param exits where cars leave the district; if empty, the exits are the study's places of safety
 *     that have no capacity limit
 * @param mainStreetsOnly true to plan only the main streets, which makes a large district solvable
 */
public record LaneSetup(
    @Nullable Ring outline,
    List<Point> exits,
    boolean mainStreetsOnly,
    Drivers drivers,
    Rules rules,
    CellSizing cellSizing,
    Solver solver) {
  public static final LaneSetup DEFAULT =
      new LaneSetup(
          null,
          List.of(),
          false,
          new Drivers(2, 0, 3, 60),
          new Rules(2, false),
          CellSizing.DEFAULT,
          Solver.FAST);

  /**
   * How people use their cars. Everyone in the district goes by car.
   *
   * @param enRouteShare the share of cars that are already on their street at the warning
   * @param shape the shape of the gamma distribution of the other cars' departure times in a
   *     simulation; equation (61) of Kimms and Maassen (2011)
   * @param scaleSeconds the scale of that distribution
   */
  public record Drivers(
      double personsPerCar, double enRouteShare, double shape, double scaleSeconds) {
    public Drivers {
      Ranges.require("The number of people per car", personsPerCar, 1, 100, "");
      Ranges.require("The share of cars already on the road", enRouteShare, 0, 1, "");
      Ranges.require("The shape of departures", shape, 0.1, 1000, "");
      Ranges.require("The scale of departures", scaleSeconds, 1, 7200, " s");
    }

    public Drivers withPersonsPerCar(double other) {
      return new Drivers(other, enRouteShare, shape, scaleSeconds);
    }

    public Drivers withEnRouteShare(double other) {
      return new Drivers(personsPerCar, other, shape, scaleSeconds);
    }

    public Drivers withShape(double other) {
      return new Drivers(personsPerCar, enRouteShare, other, scaleSeconds);
    }

    public Drivers withScaleSeconds(double other) {
      return new Drivers(personsPerCar, enRouteShare, shape, other);
    }
  }

  /**
   * The rules for streams at a junction. A stream is the traffic from one street into another.
   *
   * @param maxStreams the maximum number of streams into which one street may split; p in
   *     constraint (28) of Kimms and Maassen (2011)
   * @param noTouching true to forbid any two streams that share no street, even if they do not
   *     cross
   */
  public record Rules(int maxStreams, boolean noTouching) {
    public Rules {
      Ranges.require("The number of streams from one street", maxStreams, 1, 8, "");
    }

    public Rules withMaxStreams(int other) {
      return new Rules(other, noTouching);
    }

    public Rules withNoTouching(boolean other) {
      return new Rules(maxStreams, other);
    }
  }

  /**
   * How the plan is found. The two-stage and the exact solver start from the fast solver's plan.
   */
  public enum Solver {
    @JsonProperty("fast")
    FAST,
    @JsonProperty("two-stage")
    TWO_STAGE,
    @JsonProperty("exact")
    EXACT
  }

  public LaneSetup {
    exits = List.copyOf(exits);
  }

  public LaneSetup withDistrict(@Nullable Ring otherOutline, List<Point> otherExits) {
    return withOutline(otherOutline).withExits(otherExits);
  }

  public LaneSetup withOutline(@Nullable Ring other) {
    return new LaneSetup(other, exits, mainStreetsOnly, drivers, rules, cellSizing, solver);
  }

  public LaneSetup withExits(List<Point> other) {
    return new LaneSetup(outline, other, mainStreetsOnly, drivers, rules, cellSizing, solver);
  }

  public LaneSetup withMainStreetsOnly(boolean other) {
    return new LaneSetup(outline, exits, other, drivers, rules, cellSizing, solver);
  }

  public LaneSetup withDrivers(Drivers other) {
    return new LaneSetup(outline, exits, mainStreetsOnly, other, rules, cellSizing, solver);
  }

  public LaneSetup withRules(Rules other) {
    return new LaneSetup(outline, exits, mainStreetsOnly, drivers, other, cellSizing, solver);
  }

  public LaneSetup withCellSizing(CellSizing other) {
    return new LaneSetup(outline, exits, mainStreetsOnly, drivers, rules, other, solver);
  }

  public LaneSetup withSolver(Solver other) {
    return new LaneSetup(outline, exits, mainStreetsOnly, drivers, rules, cellSizing, other);
  }
}

package highground.model.traffic;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.geometry.Point;
import highground.model.geometry.Ring;
import highground.model.validation.Ranges;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a lane plan is made for.
 *
 * @param outline null for the whole study
 * @param exits none for the study's places of safety that have room for all
 */
public record LaneSetup(
    @JsonProperty("outline") @Nullable Ring outline,
    @JsonProperty("exits") List<Point> exits,
    @JsonProperty("mainStreetsOnly") boolean mainStreetsOnly,
    @JsonProperty("drivers") Drivers drivers,
    @JsonProperty("rules") Rules rules,
    @JsonProperty("cells") CellSizing cells,
    @JsonProperty("solver") Solver solver) {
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
   * Everyone in the district goes by car.
   *
   * @param enRouteShare of the cars, which are on their street at the warning
   * @param shape of the gamma distribution by which the others set out in a simulation
   */
  public record Drivers(
      @JsonProperty("personsPerCar") double personsPerCar,
      @JsonProperty("enRouteShare") double enRouteShare,
      @JsonProperty("shape") double shape,
      @JsonProperty("scaleSeconds") double scaleSeconds) {
    public Drivers {
      Ranges.require("The number of people per car", personsPerCar, 1, 100, "");
      Ranges.require("The share of cars already on the road", enRouteShare, 0, 1, "");
      Ranges.require("The shape of departures", shape, 0.1, 1000, "");
      Ranges.require("The scale of departures", scaleSeconds, 1, 7200, " s");
    }
  }

  /**
   * What may happen at a junction.
   *
   * @param mostStreams into which one street may split; the paper's p
   * @param noTouching true if two streams that share no street may not pass each other
   */
  public record Rules(
      @JsonProperty("mostStreams") int mostStreams,
      @JsonProperty("noTouching") boolean noTouching) {
    public Rules {
      Ranges.require("The number of streams from one street", mostStreams, 1, 8, "");
    }
  }

  /** Each starts from the fast plan. */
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

  public LaneSetup in(@Nullable Ring otherOutline, List<Point> otherExits) {
    return new LaneSetup(otherOutline, otherExits, mainStreetsOnly, drivers, rules, cells, solver);
  }
}

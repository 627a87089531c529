package highground.model.traffic;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.geometry.Point;
import highground.model.geometry.Ring;
import highground.model.validation.BadInputException;
import highground.model.validation.Ranges;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The input of a close-up: the place, the demand, the signals, and how it is simulated.
 *
 * @param outline the edge of the close-up; null until the user has picked a place
 * @param obstacles the centres of discs that nobody can enter, each with the radius {@link
 *     #OBSTACLE_RADIUS_METRES}
 * @param parameterSets the user's own parameter sets
 */
public record CloseUpSetup(
    @Nullable Ring outline,
    List<Point> obstacles,
    List<Demand> demands,
    List<TimedSignal> signals,
    Settings settings,
    List<AutomatonParameters> parameterSets) {
  public static final double OBSTACLE_RADIUS_METRES = 0.7;
  public static final CloseUpSetup EMPTY =
      new CloseUpSetup(
          null,
          List.of(),
          List.of(),
          List.of(),
          new Settings(false, 0.8, 900, 10, AutomatonParameters.TABLE_5_9.name()),
          List.of());

  /**
   * A stream of walkers or vehicles that arrive at random. They go from the gate at one place to
   * the gate at another place.
   */
  public record Demand(
      @JsonProperty("onFoot") boolean onFoot,
      @JsonProperty("from") Point from,
      @JsonProperty("to") Point to,
      @JsonProperty("perHour") double perHour) {
    public Demand {
      Ranges.require("A demand", perHour, 0, 200_000, " an hour");
    }
  }

  /** A signal with its phases and its timing, in seconds. */
  public record TimedSignal(
      @JsonProperty("signal") Signal signal, @JsonProperty("timing") SignalTiming timing) {
    public TimedSignal {
      if (signal.phases().isEmpty()
          || timing.offset() < 0
          || timing.greens().isEmpty()
          || timing.greens().stream()
              .anyMatch(
                  cycle ->
                      cycle.size() != signal.phases().size()
                          || cycle.stream().anyMatch(green -> green < 1 || green > 3600))) {
        throw new BadInputException(
            signal.name() + " needs phases, and for each a green of 1 to 3600 s. Give them.");
      }
    }

    /**
     * A signal with default greens: 20 s for a phase in which vehicles go straight on, and
     * otherwise 10 s.
     */
    public static TimedSignal of(Signal signal) {
      return new TimedSignal(
          signal,
          new SignalTiming(
              0,
              List.of(
                  signal.phases().stream()
                      .map(
                          phase ->
                              phase.movements().stream().anyMatch(Movement::goesStraight) ? 20 : 10)
                      .toList())));
    }
  }

  /**
   * How a close-up is simulated.
   *
   * @param leftHandTraffic true where traffic keeps left
   * @param obeyingShare the share of the walkers who obey signals
   * @param arrivalPeriodSeconds the length of the period in which walkers and vehicles arrive
   * @param seeds the number of replications, each with its own seed
   * @param parameterSetName the name of the parameter set to use
   */
  public record Settings(
      boolean leftHandTraffic,
      double obeyingShare,
      int arrivalPeriodSeconds,
      int seeds,
      String parameterSetName) {
    public Settings {
      Ranges.require("The share who obey signals", obeyingShare, 0, 1, "");
      Ranges.require("The time simulated", arrivalPeriodSeconds, 10, 21_600, " s");
      Ranges.require("The number of seeds", seeds, 2, 1000, "");
    }

    public Settings withLeftHandTraffic(boolean other) {
      return new Settings(other, obeyingShare, arrivalPeriodSeconds, seeds, parameterSetName);
    }

    public Settings withObeyingShare(double other) {
      return new Settings(leftHandTraffic, other, arrivalPeriodSeconds, seeds, parameterSetName);
    }

    public Settings withArrivalPeriodSeconds(int other) {
      return new Settings(leftHandTraffic, obeyingShare, other, seeds, parameterSetName);
    }

    public Settings withSeeds(int other) {
      return new Settings(
          leftHandTraffic, obeyingShare, arrivalPeriodSeconds, other, parameterSetName);
    }

    public Settings withParameterSetName(String other) {
      return new Settings(leftHandTraffic, obeyingShare, arrivalPeriodSeconds, seeds, other);
    }
  }

  public CloseUpSetup {
    obstacles = List.copyOf(obstacles);
    demands = List.copyOf(demands);
    signals = List.copyOf(signals);
    parameterSets = List.copyOf(parameterSets);
  }

  /** The preset, followed by the user's own parameter sets. */
  public List<AutomatonParameters> allParameterSets() {
    return Stream.concat(Stream.of(AutomatonParameters.TABLE_5_9), parameterSets.stream()).toList();
  }

  /** The parameter set that the settings name. */
  public AutomatonParameters parameters() {
    return allParameterSets().stream()
        .filter(set -> set.name().equalsIgnoreCase(settings.parameterSetName()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no parameter set \""
                        + settings.parameterSetName()
                        + "\". Pick one of: "
                        + allParameterSets().stream()
                            .map(AutomatonParameters::name)
                            .collect(Collectors.joining(", "))
                        + "."));
  }

  /**
   * A close-up of another place, without obstacles, demands or signals. The settings and the
   * parameter sets are kept.
   */
  public CloseUpSetup withNewOutline(Ring other) {
    return new CloseUpSetup(other, List.of(), List.of(), List.of(), settings, parameterSets);
  }

  public CloseUpSetup withObstacles(List<Point> others) {
    return new CloseUpSetup(outline, others, demands, signals, settings, parameterSets);
  }

  public CloseUpSetup withDemands(List<Demand> others) {
    return new CloseUpSetup(outline, obstacles, others, signals, settings, parameterSets);
  }

  public CloseUpSetup withSignals(List<TimedSignal> others) {
    return new CloseUpSetup(outline, obstacles, demands, others, settings, parameterSets);
  }

  public CloseUpSetup with(Settings other) {
    return new CloseUpSetup(outline, obstacles, demands, signals, other, parameterSets);
  }

  /** A name that no parameter set has yet: the wanted name, with a number added if it is taken. */
  public String unusedSetName(String wanted) {
    return Stream.iterate(1, number -> number + 1)
        .map(number -> wanted + (number == 1 ? "" : " " + number))
        .filter(
            name -> allParameterSets().stream().noneMatch(set -> set.name().equalsIgnoreCase(name)))
        .findFirst()
        .orElseThrow();
  }

  /** Adds a parameter set, and selects it. */
  public CloseUpSetup withParameterSet(AutomatonParameters set) {
    return with(settings.withParameterSetName(set.name())).withUnusedParameterSet(set);
  }

  /** With one more set to choose from. The set in use stays. */
  public CloseUpSetup withUnusedParameterSet(AutomatonParameters set) {
    return withParameterSets(Stream.concat(parameterSets.stream(), Stream.of(set)).toList());
  }

  public CloseUpSetup withOutline(@Nullable Ring other) {
    return new CloseUpSetup(other, obstacles, demands, signals, settings, parameterSets);
  }

  public CloseUpSetup withParameterSets(List<AutomatonParameters> other) {
    return new CloseUpSetup(outline, obstacles, demands, signals, settings, other);
  }
}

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
 *     #BRUSH_METRES}
 * @param sets the user's own parameter sets
 */
public record CrossingSetup(
    @Nullable Ring outline,
    List<Point> obstacles,
    List<Demand> demands,
    List<TimedSignal> signals,
    Settings settings,
    List<Parameters> sets) {
  public static final double BRUSH_METRES = 0.7;
  public static final CrossingSetup EMPTY =
      new CrossingSetup(
          null,
          List.of(),
          List.of(),
          List.of(),
          new Settings(false, 0.8, 900, 10, Parameters.TABLE_5_9.name()),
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
   * @param leftHand true where traffic keeps left
   * @param obeyingShare the share of the walkers who obey signals
   * @param seconds the length of the period in which walkers and vehicles arrive
   * @param seeds the number of replications, each with its own seed
   * @param parameters the name of the parameter set to use
   */
  public record Settings(
      boolean leftHand, double obeyingShare, int seconds, int seeds, String parameters) {
    public Settings {
      Ranges.require("The share who obey signals", obeyingShare, 0, 1, "");
      Ranges.require("The time simulated", seconds, 10, 21_600, " s");
      Ranges.require("The number of seeds", seeds, 2, 1000, "");
    }

    public Settings withLeftHand(boolean other) {
      return new Settings(other, obeyingShare, seconds, seeds, parameters);
    }

    public Settings withObeyingShare(double other) {
      return new Settings(leftHand, other, seconds, seeds, parameters);
    }

    public Settings withSeconds(int other) {
      return new Settings(leftHand, obeyingShare, other, seeds, parameters);
    }

    public Settings withSeeds(int other) {
      return new Settings(leftHand, obeyingShare, seconds, other, parameters);
    }

    public Settings withParameters(String other) {
      return new Settings(leftHand, obeyingShare, seconds, seeds, other);
    }
  }

  public CrossingSetup {
    obstacles = List.copyOf(obstacles);
    demands = List.copyOf(demands);
    signals = List.copyOf(signals);
    sets = List.copyOf(sets);
  }

  /** The preset, followed by the user's own parameter sets. */
  public List<Parameters> allSets() {
    return Stream.concat(Stream.of(Parameters.TABLE_5_9), sets.stream()).toList();
  }

  /** The parameter set that the settings name. */
  public Parameters parameters() {
    return allSets().stream()
        .filter(set -> set.name().equalsIgnoreCase(settings.parameters()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no parameter set \""
                        + settings.parameters()
                        + "\". Pick one of: "
                        + allSets().stream().map(Parameters::name).collect(Collectors.joining(", "))
                        + "."));
  }

  /**
   * A close-up of another place, without obstacles, demands or signals. The settings and the
   * parameter sets are kept.
   */
  public CrossingSetup in(Ring other) {
    return new CrossingSetup(other, List.of(), List.of(), List.of(), settings, sets);
  }

  public CrossingSetup withObstacles(List<Point> others) {
    return new CrossingSetup(outline, others, demands, signals, settings, sets);
  }

  public CrossingSetup withDemands(List<Demand> others) {
    return new CrossingSetup(outline, obstacles, others, signals, settings, sets);
  }

  public CrossingSetup withSignals(List<TimedSignal> others) {
    return new CrossingSetup(outline, obstacles, demands, others, settings, sets);
  }

  public CrossingSetup with(Settings other) {
    return new CrossingSetup(outline, obstacles, demands, signals, other, sets);
  }

  /** A name that no parameter set has yet: the wanted name, with a number added if it is taken. */
  public String freeName(String wanted) {
    return Stream.iterate(1, number -> number + 1)
        .map(number -> wanted + (number == 1 ? "" : " " + number))
        .filter(name -> allSets().stream().noneMatch(set -> set.name().equalsIgnoreCase(name)))
        .findFirst()
        .orElseThrow();
  }

  /** Adds a parameter set, and selects it. */
  public CrossingSetup plus(Parameters set) {
    return with(settings.withParameters(set.name())).knowing(set);
  }

  /** With one more set to choose from. The set in use stays. */
  public CrossingSetup knowing(Parameters set) {
    return withSets(Stream.concat(sets.stream(), Stream.of(set)).toList());
  }

  public CrossingSetup withOutline(@Nullable Ring other) {
    return new CrossingSetup(other, obstacles, demands, signals, settings, sets);
  }

  public CrossingSetup withSets(List<Parameters> other) {
    return new CrossingSetup(outline, obstacles, demands, signals, settings, other);
  }
}

package highground.cli;

import static highground.cli.Choices.or;

import highground.model.population.DelayKind;
import highground.model.population.DepartureDelay;
import highground.model.population.Driving;
import highground.model.population.WalkerGroup;
import highground.model.scenario.Behaviour;
import highground.model.scenario.FloodUse;
import highground.model.scenario.Method;
import highground.model.scenario.Optimising;
import highground.model.scenario.Routing;
import highground.model.scenario.Sampling;
import highground.model.scenario.Scenario;
import highground.model.scenario.Sheltering;
import highground.model.validation.BadInputException;
import highground.model.validation.Ranges;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that override a scenario's settings. */
final class ScenarioOptions {
  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "shortest, nash, system-optimum, earliest-arrival, signposts or given.")
  private @Nullable String method;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "How often to simulate when learning. Default: until settled.")
  private @Nullable Integer iterations;

  @Option(
      names = "--margin",
      paramLabel = "SECONDS",
      description = "How long before the water people want to be off a street. Default: 120.")
  private @Nullable Integer marginSeconds;

  @Option(
      names = "--population",
      paramLabel = "NAME",
      description = "Which of the project's populations.")
  private @Nullable String population;

  @Option(names = "--flood", paramLabel = "NAME", description = "Which of its floods.")
  private @Nullable String flood;

  @Option(names = "--flood-unaware", description = "Plan without the flood, then face it.")
  private boolean floodUnaware;

  @Option(names = "--no-flood", description = "Leave the flood out.")
  private boolean noFlood;

  @Option(
      names = "--speed",
      paramLabel = "M_PER_S",
      description = "Everyone's walking speed. Default: 1.66, or a MATSim link's own.")
  private @Nullable Double metresPerSecond;

  @Option(
      names = "--group",
      paramLabel = "SHARE:SPEED[:SPREAD]",
      description = "A group of walkers, such as 0.2:0.89. Repeat until the shares add up to 1.")
  private List<String> groups = new ArrayList<>();

  @Option(
      names = "--delay",
      paramLabel = "SECONDS",
      description =
          "When people set out: seconds, or rayleigh:OFFSET:SIGMA, gamma:SHAPE:SCALE or"
              + " log-normal:MEDIAN:P95.")
  private @Nullable String delay;

  @Option(names = "--drive", paramLabel = "SHARE", description = "The share who go by car.")
  private @Nullable Double driveShare;

  @Option(names = "--occupancy", paramLabel = "N", description = "People per car. Default: 2.")
  private @Nullable Double personsPerCar;

  @Option(
      names = "--stall-depth",
      paramLabel = "METRES",
      description = "Water this deep stops a car. Default: 0.3.")
  private @Nullable Double stallDepthMetres;

  @Option(
      names = "--sample",
      paramLabel = "SHARE",
      description = "Simulate this share of the people, and scale the results back.")
  private @Nullable Double sample;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of all random draws. Default: 1.")
  private @Nullable Long seed;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Run this many seeds, and report ranges.")
  private @Nullable Integer seedCount;

  @Option(
      names = "--horizon",
      paramLabel = "SECONDS",
      description = "Whoever is still on the way by then is stranded. Default: 86400.")
  private @Nullable Integer horizonSeconds;

  @Option(
      names = "--size-shelters",
      description = "Find the least capacities with which nobody is caught who could be saved.")
  private boolean sized;

  @Option(
      names = "--random-start",
      description = "Hand out the first places in shelters by lot, and not by least cost.")
  private boolean randomStart;

  @Option(
      names = "--floor-area",
      paramLabel = "M2",
      description = "Square metres per person in a shelter. Default: 0.93.")
  private @Nullable Double squareMetresPerPerson;

  @Option(
      names = "--step",
      paramLabel = "SECONDS",
      description = "The step of time of the earliest-arrival flow. Default: 10.")
  private @Nullable Integer stepSeconds;

  @Option(names = "--keep-order", description = "Replay that flow with its planned departures.")
  private boolean keepOrder;

  @Option(names = "--from-optimum", description = "Start learning from that flow's routes.")
  private boolean fromOptimum;

  Scenario over(Scenario scenario) {
    Sampling sampling = scenario.sampling();
    return new Scenario(
        scenario.name(),
        behaviour(scenario.behaviour()),
        routing(scenario.routing()),
        new Sampling(
            or(sample, sampling.share()),
            or(seed, sampling.seed()),
            or(seedCount, sampling.seedCount()),
            or(horizonSeconds, sampling.horizonSeconds())),
        scenario
            .situation()
            .withPopulation(or(population, scenario.situation().population()))
            .withFlood(or(flood, scenario.situation().flood())),
        scenario.note());
  }

  private Routing routing(Routing saved) {
    if (floodUnaware && noFlood) {
      throw new BadInputException(
          "--flood-unaware faces the flood, and --no-flood leaves it out. Give one of them.");
    }
    if (iterations != null) {
      Ranges.require("--iterations", iterations, 1, Routing.MOST_ITERATIONS, "");
    }
    return new Routing(
        method == null
            ? saved.method()
            : Choices.of(
                "--method",
                method,
                Stream.of(Method.values()).filter(each -> each != Method.LANES).toList(),
                Method::key),
        noFlood ? FloodUse.NONE : floodUnaware ? FloodUse.UNAWARE : saved.flood(),
        or(marginSeconds, saved.marginSeconds()),
        or(iterations, saved.iterations()),
        saved.rerouteShare(),
        new Sheltering(
            sized || saved.sheltering().sized(),
            randomStart || saved.sheltering().randomStart(),
            or(squareMetresPerPerson, saved.sheltering().squareMetresPerPerson())),
        new Optimising(
            or(stepSeconds, saved.optimising().stepSeconds()),
            keepOrder || saved.optimising().keepOrder(),
            fromOptimum || saved.optimising().startsLearning()));
  }

  private Behaviour behaviour(Behaviour saved) {
    if (metresPerSecond != null && !groups.isEmpty()) {
      throw new BadInputException(
          "--speed is for everyone, and --group for some. Give one of them.");
    }
    List<WalkerGroup> walkers =
        metresPerSecond != null
            ? List.of(WalkerGroup.everyoneAt(metresPerSecond))
            : groups.isEmpty()
                ? saved.groups()
                : groups.stream().map(ScenarioOptions::group).toList();
    Driving driving = saved.driving();
    return new Behaviour(
        walkers,
        delay == null ? saved.delay() : delay(delay),
        new Driving(
            or(driveShare, driving.share()),
            or(personsPerCar, driving.personsPerCar()),
            or(stallDepthMetres, driving.stallDepthMetres())));
  }

  private static WalkerGroup group(String given) {
    List<Double> values =
        numbers(
            "--group", given, given, 2, 3, "SHARE:SPEED or SHARE:SPEED:SPREAD, such as 0.2:0.89");
    return new WalkerGroup(
        Ranges.plain(values.get(1)) + " m/s",
        values.get(0),
        values.get(1),
        values.size() > 2 ? values.get(2) : 0);
  }

  private static DepartureDelay delay(String given) {
    int colon = given.indexOf(':');
    DelayKind kind =
        colon < 0
            ? DelayKind.FIXED
            : Choices.of(
                "--delay", given.substring(0, colon), List.of(DelayKind.values()), DelayKind::key);
    int count = kind.parameters().size();
    return kind.with(
        numbers(
            "--delay",
            given,
            given.substring(colon + 1),
            count,
            count,
            colon < 0
                ? "a number of seconds"
                : kind.key() + ":" + String.join(":", kind.parameters())));
  }

  private static List<Double> numbers(
      String flag, String given, String numbers, int least, int most, String form) {
    List<String> parts = List.of(numbers.split(":", -1));
    if (parts.size() < least
        || parts.size() > most
        || !parts.stream().allMatch(Choices::isNumber)) {
      throw new BadInputException(flag + " is \"" + given + "\". Write " + form + ".");
    }
    return parts.stream().map(Double::valueOf).toList();
  }
}

package highground.method;

import highground.editing.EditedStudy;
import highground.editing.StreetFinder;
import highground.geometry.Point;
import highground.input.BadInputException;
import highground.network.ChangeEvents;
import highground.network.Link;
import highground.network.Network;
import highground.network.Streets;
import highground.population.DepartureDelay;
import highground.population.Driving;
import highground.population.Population;
import highground.population.WalkerGroup;
import highground.run.Legs;
import highground.run.Run;
import highground.scenario.Behaviour;
import highground.scenario.Edit;
import highground.scenario.Method;
import highground.scenario.Routing;
import highground.scenario.Sampling;
import highground.scenario.Scenario;
import highground.scenario.Situation;
import highground.scenario.StreetLine;
import highground.study.Study;
import java.util.List;
import java.util.stream.IntStream;

/** The two questions that a trainer asks of a run. */
public final class Workshop {
  private Workshop() {}

  /** One walker from a place, who knows the flood and meets no queue and no full shelter. */
  public static Run race(Run run, Point home, int delaySeconds, double metresPerSecond) {
    Scenario scenario = run.scenario();
    Study empty =
        run.study().with(run.study().network(), new Population(List.of()), run.study().flood());
    Study study =
        EditedStudy.whole(
            empty, scenario.with(Situation.AS_IMPORTED.plus(new Edit.People(home, 1))));
    Scenario alone =
        scenario
            .with(
                new Behaviour(
                    List.of(WalkerGroup.everyoneAt(metresPerSecond)),
                    new DepartureDelay.Fixed(delaySeconds),
                    Driving.NOBODY))
            .with(
                Routing.DEFAULT
                    .withMethod(Method.SHORTEST)
                    .withFlood(scenario.routing().flood())
                    .withMarginSeconds(scenario.routing().marginSeconds()))
            .with(Sampling.DEFAULT)
            .with(scenario.situation().without(Edit.Stage.class::isInstance));
    try (SecondCore core = new SecondCore(1)) {
      return new SeedRun(study, alone, 1, RunListener.NONE).run(core);
    }
  }

  /**
   * The run with the street nearest to a place closed from this second on. People learn and draw as
   * they did, and no street is cut, so all that went before is the same.
   */
  public static Run closeNow(Run run, Point place, int seconds, int threads, RunListener listener) {
    Network network = run.study().network();
    int link = StreetFinder.nearest(network, place, 200);
    if (link == Link.NONE) {
      throw new BadInputException("There is no street there. Click on one.");
    }
    Scenario scenario = run.scenario();
    Scenario closed =
        scenario
            .with(scenario.sampling().withSeedCount(1))
            .plus(
                new Edit.Close(
                    StreetLine.of(network, new Streets(network).of(link)),
                    network.link(link).pointAt(0.5),
                    seconds,
                    ChangeEvents.NEVER,
                    false));
    try (SecondCore core = new SecondCore(threads)) {
      Run other = new SeedRun(run.study(), closed, 1, listener).run(core);
      if (past(other, seconds) != past(run, seconds)) {
        throw new BadInputException(
            "This run cannot be repeated exactly, as when another version of Highground made it."
                + " Run its scenario again.");
      }
      return other;
    }
  }

  /** A checksum of every move before a second. */
  private static long past(Run run, int seconds) {
    Legs legs = run.journeys().legs();
    return IntStream.range(0, legs.count())
        .filter(leg -> legs.exitSeconds(leg) < seconds)
        .mapToLong(leg -> (long) legs.link(leg) << 32 | legs.exitSeconds(leg))
        .reduce(0, (sum, move) -> 31 * sum + move);
  }
}

package highground.methods.evacuation;

import highground.model.editing.EditedStudy;
import highground.model.editing.StreetFinder;
import highground.model.geometry.Point;
import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.network.StreetIndex;
import highground.model.population.DepartureDelay;
import highground.model.population.Driving;
import highground.model.population.Population;
import highground.model.population.WalkerGroup;
import highground.model.scenario.Edit;
import highground.model.scenario.Method;
import highground.model.scenario.Routing;
import highground.model.scenario.Sampling;
import highground.model.scenario.Scenario;
import highground.model.scenario.Situation;
import highground.model.scenario.StreetLine;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import highground.results.run.Legs;
import highground.results.run.Run;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Answers two questions that a trainer asks about a run: would one person escape from here, and
 * what if this street closed at this moment?
 */
public final class Workshop {
  private Workshop() {}

  /**
   * Simulates a single walker from a place. The walker meets no queue and no full shelter, and
   * knows as much about the flood as the people of the run.
   */
  public static Run simulateOneWalker(
      Run run, Point home, int delaySeconds, double metresPerSecond) {
    Scenario scenario = run.scenario();
    Study empty =
        run.study().with(run.study().network(), new Population(List.of()), run.study().flood());
    Study study =
        EditedStudy.applyAllOrRefuse(
            empty, scenario.with(Situation.AS_IMPORTED.plus(new Edit.People(home, 1))));
    Scenario alone =
        scenario
            .with(
                scenario
                    .behaviour()
                    .withGroups(List.of(WalkerGroup.everyoneAt(metresPerSecond)))
                    .withDelay(new DepartureDelay.Fixed(delaySeconds))
                    .withDriving(Driving.NOBODY))
            .with(
                Routing.DEFAULT
                    .withMethod(Method.SHORTEST)
                    .withFlood(scenario.routing().flood())
                    .withSafetyMarginSeconds(scenario.routing().safetyMarginSeconds()))
            .with(Sampling.DEFAULT)
            .with(scenario.situation().without(Edit.Stage.class::isInstance));
    try (WorkerThread worker = new WorkerThread(1)) {
      return new SeedRun(study, alone, 1, RunListener.NONE).run(worker);
    }
  }

  /**
   * Repeats a run with the street nearest to a place closed from the given second on. Learning and
   * random draws are the same, and no street is cut. So everything before that second stays the
   * same.
   */
  public static Run closeStreetAt(
      Run run, Point place, int seconds, int threads, RunListener listener) {
    Network network = run.study().network();
    int link = StreetFinder.nearestLink(network, place, 200);
    if (link == Link.NONE) {
      throw new BadInputException("There is no street there. Click on one.");
    }
    Scenario scenario = run.scenario();
    Scenario closed =
        scenario
            .with(scenario.sampling().withSeedCount(1))
            .plus(
                new Edit.Close(
                    StreetLine.of(network, new StreetIndex(network).of(link)),
                    network.link(link).pointAt(0.5),
                    seconds,
                    ChangeEvents.NEVER,
                    false));
    try (WorkerThread worker = new WorkerThread(threads)) {
      Run other = new SeedRun(run.study(), closed, 1, listener).run(worker);
      if (checksumOfMovesBefore(other, seconds) != checksumOfMovesBefore(run, seconds)) {
        throw new BadInputException(
            "This run cannot be repeated exactly, as when another version of Highground made it."
                + " Run its scenario again.");
      }
      return other;
    }
  }

  /** A checksum of every move before a second. */
  private static long checksumOfMovesBefore(Run run, int seconds) {
    Legs legs = run.journeys().legs();
    return IntStream.range(0, legs.count())
        .filter(leg -> legs.exitSeconds(leg) < seconds)
        .mapToLong(leg -> (long) legs.link(leg) << 32 | legs.exitSeconds(leg))
        .reduce(0, (sum, move) -> 31 * sum + move);
  }
}

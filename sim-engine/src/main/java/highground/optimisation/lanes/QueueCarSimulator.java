package highground.optimisation.lanes;

import highground.model.study.Study;
import highground.results.run.Guidance;
import highground.results.run.Iteration;
import highground.results.run.JourneyRecorder;
import highground.results.run.Journeys;
import highground.results.run.Legs;
import highground.results.run.Run;
import highground.simulation.evacuation.EvacuationProblem;
import highground.simulation.evacuation.Fate;
import highground.simulation.evacuation.Start;
import highground.simulation.evacuation.Travellers;
import highground.simulation.queue.Outcomes;
import highground.simulation.queue.QueueSimulation;
import highground.simulation.routing.Routes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Simulates the cars in Highground's queue model. Cars keep to their routes, even if a route leads
 * into the water.
 */
final class QueueCarSimulator implements CarSimulator {
  private final Fleet fleet;

  QueueCarSimulator(Fleet fleet) {
    this.fleet = fleet;
  }

  @Override
  public String name() {
    return "queue";
  }

  @Override
  public Output simulate(CarSimulationInput input) {
    Run run = run(input);
    Legs legs = run.journeys().legs();
    List<List<Integer>> all = new ArrayList<>();
    Set<Integer> lastLinks =
        IntStream.range(0, input.roads().wayCount())
            .mapToObj(input.roads()::links)
            .map(links -> links.get(links.size() - 1))
            .collect(Collectors.toSet());
    for (int car = 0; car < input.trips().size(); car++) {
      boolean safe = run.journeys().all().get(car).fate() == Fate.SAFE;
      all.add(
          IntStream.range(legs.start(car), legs.end(car) - (safe ? 0 : 1))
              .filter(leg -> lastLinks.contains(legs.link(leg)))
              .mapToObj(legs::exitSeconds)
              .toList());
    }
    return new Output(all, run.squeezes());
  }

  Run run(CarSimulationInput input) {
    long started = System.nanoTime();
    // The queue model has lanes per street, not per turn. A street gets the sum of the lanes that
    // lead out of it.
    int[] leaving = new int[input.lanes().size()];
    input.streams().forEach(stream -> leaving[stream.from()] += stream.lanes());
    Study study = fleet.withLanes(way -> leaving[way] > 0 ? leaving[way] : input.lanes().get(way));
    EvacuationProblem streets = EvacuationProblem.of(study, fleet.scenario());
    Travellers travellers = fleet.travellers(car -> input.trips().get(car).departureSeconds());
    EvacuationProblem evacuation =
        new EvacuationProblem(
            streets.links(),
            streets.actualChanges(),
            streets.knownChanges(),
            false,
            streets.safetyMarginSeconds(),
            streets.sinks(),
            travellers,
            streets.horizonSeconds());
    Routes routes = new Routes(streets.links().count());
    int[] route = new int[travellers.count()];
    for (int car = 0; car < route.length; car++) {
      Start.OnLink start = (Start.OnLink) travellers.start(car);
      route[car] =
          routes.of(
              input.trips().get(car).ways().stream()
                  .flatMap(way -> input.roads().links(way).stream())
                  .mapToInt(link -> link + study.network().linkCount())
                  .dropWhile(link -> link != start.link() && link != start.reverse())
                  .toArray());
    }
    JourneyRecorder recorder = new JourneyRecorder(evacuation);
    Outcomes outcomes =
        new QueueSimulation(evacuation, routes)
            .run(car -> route[car], fleet.scenario().sampling().seed(), recorder);
    Journeys journeys = recorder.journeys(outcomes);
    return new Run(
        study,
        fleet.scenario(),
        journeys,
        List.of(Iteration.of(1, journeys.curve(), null, null, (System.nanoTime() - started) / 1e9)),
        List.of(),
        outcomes.squeezes(),
        0,
        List.of(),
        Guidance.NONE,
        true);
  }
}

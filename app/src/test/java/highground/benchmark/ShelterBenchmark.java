package highground.benchmark;

import highground.building.study.StudyImporter;
import highground.methods.evacuation.RunListener;
import highground.methods.evacuation.Runner;
import highground.model.population.DepartureDelay;
import highground.model.scenario.Behaviour;
import highground.model.scenario.Method;
import highground.model.scenario.Routing;
import highground.model.scenario.Scenario;
import highground.model.scenario.ShelterPolicy;
import highground.model.study.Study;
import highground.results.run.Iteration;
import highground.results.run.Run;
import highground.results.run.ShelterUse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Measures the assignment and sizing of shelters. */
final class ShelterBenchmark {
  private ShelterBenchmark() {}

  private static Scenario scenario(Method method, boolean sized, boolean randomStart) {
    return Scenario.TODAY.with(
        Routing.DEFAULT
            .withMethod(method)
            .with(ShelterPolicy.DEFAULT.withSizesShelters(sized).withRandomStart(randomStart)));
  }

  /**
   * Without {@code all}, only Nash with fixed capacities is run. With {@code all}, the other six
   * are run: the system optimum, shortest paths, and both learning methods with sized shelters and
   * from a random start.
   */
  static void city(boolean all) {
    Study study = GeneratedCity.withShelters();
    List<Scenario> scenarios =
        List.of(
            scenario(Method.NASH, false, false),
            scenario(Method.SYSTEM_OPTIMUM, false, false),
            scenario(Method.SHORTEST, false, false),
            scenario(Method.NASH, true, false),
            scenario(Method.SYSTEM_OPTIMUM, true, false),
            scenario(Method.NASH, false, true),
            scenario(Method.SYSTEM_OPTIMUM, false, true));
    for (Scenario scenario :
        all ? scenarios.subList(1, scenarios.size()) : scenarios.subList(0, 1)) {
      measure(study, scenario.with(Behaviour.DEFAULT.withDelay(new DepartureDelay.Fixed(600))));
    }
  }

  static void kochi(Path data) {
    if (data == null || !Files.isDirectory(data)) {
      System.out.println("Kochi: not measured, as its data is not beside grid-city");
      return;
    }
    Study study = StudyImporter.read(ImportBenchmark.kochiRequest(data, 700));
    Stream.of(Method.NASH, Method.SYSTEM_OPTIMUM)
        .forEach(method -> measure(study, scenario(method, false, false)));
  }

  private static void measure(Study study, Scenario scenario) {
    long started = System.nanoTime();
    Run run =
        new Runner(study, Runtime.getRuntime().availableProcessors(), RunListener.NONE)
            .run(scenario);
    Iteration first = run.iterations().get(0);
    Iteration last = run.iterations().get(run.iterations().size() - 1);
    ShelterPolicy policy = scenario.routing().shelters();
    System.out.printf(
        "%s, %s%s%s: %d iterations in %.0f s, in a heap of %,d MB; mean %.1f s (first %.1f), %,d"
            + " not safe (first %,d), %,d in shelters, %,d of them in need%n",
        study.name(),
        scenario.routing().method().key(),
        policy.sizesShelters() ? ", sized" : "",
        policy.randomStart() ? ", random start" : "",
        last.number(),
        (System.nanoTime() - started) / 1e9,
        Runtime.getRuntime().maxMemory() >> 20,
        last.meanSeconds(),
        first.meanSeconds(),
        last.notSafe(),
        first.notSafe(),
        last.sheltered(),
        run.shelterUse().stream().mapToInt(ShelterUse::inNeed).sum());
  }
}

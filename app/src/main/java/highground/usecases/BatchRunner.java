package highground.usecases;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import highground.methods.evacuation.RunListener;
import highground.methods.evacuation.Runner;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.model.traffic.TrafficSetup;
import highground.model.validation.BadInputException;
import highground.model.validation.Cancellation;
import highground.project.columns.ColumnReader;
import highground.project.json.SavedJson;
import highground.project.json.ScenarioJson;
import highground.project.storage.Build;
import highground.project.storage.Staging;
import highground.results.analysis.RunFigure;
import highground.results.analysis.RunFigures;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs many scenarios in parallel and keeps only their figures. Each result is saved at once, so an
 * interrupted batch continues where it stopped.
 *
 * @param studyFingerprint the study's fingerprint
 * @param folder where the figures are saved; null if they are not saved
 */
public record BatchRunner(
    Study study, String studyFingerprint, @Nullable Path folder, int threads) {
  /** Receives each result when it is ready, on the thread that called {@link BatchRunner#run}. */
  public interface Listener {
    void done(int index, RunFigures figures, boolean fromBefore);
  }

  public Map<Integer, RunFigures> run(List<Scenario> scenarios, Listener listener) {
    // Refuse a wrong name of a population or flood now, and not after hours of runs.
    scenarios.stream()
        .map(Scenario::situation)
        .forEach(situation -> study.select(situation.population(), situation.flood()));
    Map<Integer, RunFigures> results = new TreeMap<>();
    ExecutorService pool =
        Executors.newFixedThreadPool(Math.max(1, Math.min(threads, scenarios.size())));
    try {
      CompletionService<Map.Entry<Integer, RunFigures>> running =
          new ExecutorCompletionService<>(pool);
      List<Future<Map.Entry<Integer, RunFigures>>> started = new ArrayList<>();
      for (int i = 0; i < scenarios.size(); i++) {
        int index = i;
        Optional<RunFigures> saved = saved(scenarios.get(i));
        if (saved.isPresent()) {
          results.put(i, saved.get());
          listener.done(i, saved.get(), true);
        } else {
          started.add(running.submit(() -> Map.entry(index, compute(scenarios.get(index)))));
        }
      }
      for (int pending = started.size(); pending > 0; pending--) {
        Map.Entry<Integer, RunFigures> result = Cancellation.await(running.take());
        results.put(result.getKey(), result.getValue());
        listener.done(result.getKey(), result.getValue(), false);
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      pool.shutdownNow();
    }
  }

  /**
   * The file name is a hash of everything that could change the figures. So the figures of one run
   * are never mistaken for another's.
   */
  private String nameOf(Scenario scenario) {
    return UUID.nameUUIDFromBytes(
            (engineFingerprint()
                    + studyFingerprint
                    + ScenarioJson.of(scenario.withNameAndNote("", "").with(TrafficSetup.NONE)))
                .getBytes(UTF_8))
        + ".json";
  }

  /** A text that changes with the engine's jar, even if the version stays the same. */
  private static String engineFingerprint() {
    try {
      Path engine =
          Path.of(Runner.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return Build.version()
          + (Files.isRegularFile(engine)
              ? ColumnReader.read(
                  engine, "Install Highground again.", jar -> jar.checksumWithout(""))
              : "");
    } catch (URISyntaxException e) {
      return Build.version();
    }
  }

  private Optional<RunFigures> saved(Scenario scenario) {
    try {
      return folder == null
          ? Optional.empty()
          : Optional.of(SavedJson.read(folder.resolve(nameOf(scenario)), BatchRunner::figures));
    } catch (BadInputException e) {
      // The file is missing or damaged, so the scenario is run again.
      return Optional.empty();
    }
  }

  private static RunFigures figures(JsonNode json) {
    Map<RunFigure, Double> values = new EnumMap<>(RunFigure.class);
    for (RunFigure figure : RunFigure.values()) {
      if (!json.path(figure.key()).isNull()) {
        values.put(figure, SavedJson.value(json.path(figure.key()), Double.class));
      }
    }
    return new RunFigures(values);
  }

  private RunFigures compute(Scenario scenario) {
    RunFigures figures =
        RunFigures.of(new Runner(study, 1, RunListener.NONE).run(scenario).curve());
    if (folder != null) {
      ObjectNode json = SavedJson.versioned(Map.of());
      Stream.of(RunFigure.values()).forEach(figure -> json.put(figure.key(), figures.get(figure)));
      Staging.write(
          folder,
          List.of(nameOf(scenario)),
          stage -> SavedJson.write(stage.resolve(nameOf(scenario)), json));
    }
    return figures;
  }
}

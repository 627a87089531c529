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
 * Runs many scenarios side by side, for their figures. Each result is saved as it comes, so a batch
 * that was interrupted goes on where it stopped.
 *
 * @param imported the study's fingerprint
 * @param folder where results are kept; null if nowhere
 */
public record Batch(Study study, String imported, @Nullable Path folder, int threads) {
  /** Told of each result as it comes, on the thread that called. */
  public interface Listener {
    void done(int index, RunFigures figures, boolean fromBefore);
  }

  public Map<Integer, RunFigures> run(List<Scenario> scenarios, Listener listener) {
    // So that a wrong name is said before any run, and not after hours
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
      for (int left = started.size(); left > 0; left--) {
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
   * The file's name covers all that could change the figures, so none are taken for another run's.
   */
  private String nameOf(Scenario scenario) {
    return UUID.nameUUIDFromBytes(
            (engineFingerprint()
                    + imported
                    + ScenarioJson.of(scenario.titled("", "").with(TrafficSetup.NONE)))
                .getBytes(UTF_8))
        + ".json";
  }

  /** Changes with the engine's jar, even where the version does not. */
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
          : Optional.of(SavedJson.read(folder.resolve(nameOf(scenario)), Batch::figures));
    } catch (BadInputException e) {
      // Not there, or damaged: it is run again.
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

package highground.ui.session;

import highground.methods.evacuation.RunListener;
import highground.model.study.ImportNote;
import highground.model.study.Study;
import highground.model.traffic.AutomatonParameters;
import highground.optimisation.lanes.LanePlan;
import highground.optimisation.signals.SignalPlan;
import highground.rendering.text.Formatting;
import highground.results.run.Iteration;
import highground.results.run.Run;
import highground.ui.jobs.JobQueue;
import highground.usecases.SolveListener;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/**
 * What the views show of a result while it is being computed. Its properties change only on the
 * JavaFX thread.
 */
public final class SolvePreview {
  /**
   * Above this population the preview is updated less often. For a city, recording a replay takes
   * as long as an iteration.
   */
  private static final int LARGE_POPULATION = 60_000;

  private static final long LARGE_PREVIEW_NANOS = 3_000_000_000L;

  /**
   * Even a small town needs a pause between previews, because its iterations are faster than
   * drawing the map.
   */
  private static final long SMALL_PREVIEW_NANOS = 700_000_000L;

  private final JobQueue jobs;
  private final ResultList results;
  private final long previewNanos;
  private final BooleanProperty following = new SimpleBooleanProperty();
  private final ObjectProperty<@Nullable LanePlan> lanePlan = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable SignalPlan> signalPlan = new SimpleObjectProperty<>();
  private final ObjectProperty<List<Double>> calibrationErrors =
      new SimpleObjectProperty<>(List.of());
  private volatile boolean previewWanted;

  SolvePreview(Study study, JobQueue jobs, ResultList results) {
    this.jobs = jobs;
    this.results = results;
    previewNanos =
        study.population().size() > LARGE_POPULATION ? LARGE_PREVIEW_NANOS : SMALL_PREVIEW_NANOS;
    following.subscribe(now -> previewWanted = now);
  }

  void clearPlans() {
    lanePlan.set(null);
    signalPlan.set(null);
    calibrationErrors.set(List.of());
  }

  /**
   * The listener for the job's thread. {@code progressBar} shows the progress, and {@code
   * calibrated} gets the calibrated parameters.
   */
  SolveListener listener(RunListener progressBar, Consumer<AutomatonParameters> calibrated) {
    return new SolveListener() {
      @Override
      public RunListener iterations() {
        return iterationListener(progressBar);
      }

      @Override
      public void improved(LanePlan plan) {
        jobs.runLaterUnlessCancelled(() -> lanePlan.set(plan));
      }

      @Override
      public void improved(SignalPlan plan) {
        jobs.runLaterUnlessCancelled(() -> signalPlan.set(plan));
      }

      @Override
      public void observationsRead(List<ImportNote> notes) {
        jobs.runLaterUnlessCancelled(
            () ->
                jobs.showMessage(
                    notes.stream()
                        .filter(ImportNote::warning)
                        .map(note -> Formatting.withoutFlags(note.text()))
                        .collect(Collectors.joining(" "))));
      }

      @Override
      public void calibrating(List<Double> errors) {
        jobs.runLaterUnlessCancelled(() -> calibrationErrors.set(errors));
      }

      @Override
      public void calibrated(AutomatonParameters set) {
        jobs.runLaterUnlessCancelled(() -> calibrated.accept(set));
      }
    };
  }

  private RunListener iterationListener(RunListener progressBar) {
    return new RunListener() {
      private final List<Iteration> history = new ArrayList<>();
      private long previewedNanos = System.nanoTime() - LARGE_PREVIEW_NANOS;

      @Override
      public void progressed(Progress progress) {
        progressBar.progressed(progress);
        if (progress.seed() == 1) {
          history.add(progress.iteration());
          List<Iteration> soFar = List.copyOf(history);
          ifFollowing(() -> results.showIterations(soFar));
        }
      }

      @Override
      public void solving(double share) {
        progressBar.solving(share);
      }

      @Override
      public boolean wantsPreview() {
        return previewWanted && System.nanoTime() - previewedNanos >= previewNanos;
      }

      @Override
      public void preview(Run soFar) {
        previewedNanos = System.nanoTime();
        ifFollowing(() -> results.preview(soFar));
      }
    };
  }

  private void ifFollowing(Runnable action) {
    jobs.runLaterUnlessCancelled(
        () -> {
          if (following.get()) {
            action.run();
          }
        });
  }

  /** True while the views show an evacuation that is under way. */
  BooleanProperty following() {
    return following;
  }

  /** The best lane plan of the search under way; null if there is none. */
  public ReadOnlyObjectProperty<@Nullable LanePlan> lanePlan() {
    return lanePlan;
  }

  /** The best signal plan of the search under way; null if there is none. */
  public ReadOnlyObjectProperty<@Nullable SignalPlan> signalPlan() {
    return signalPlan;
  }

  /** The error in each generation of the calibration under way. */
  public ReadOnlyObjectProperty<List<Double>> calibrationErrors() {
    return calibrationErrors;
  }
}

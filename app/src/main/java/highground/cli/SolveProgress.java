package highground.cli;

import highground.model.study.ImportNote;
import highground.model.traffic.AutomatonParameters;
import highground.optimisation.lanes.LanePlan;
import highground.optimisation.signals.SignalPlan;
import highground.optimisation.solver.SolverClock;
import highground.rendering.text.TrafficDescriptions;
import highground.usecases.SolveListener;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Prints the progress of a traffic solver to standard error, with the elapsed time. */
final class SolveProgress implements SolveListener {
  private final Console console;
  private final SolverClock clock;
  private final Consumer<AutomatonParameters> calibrated;
  private String lastLine = "";

  SolveProgress(Console console, SolverClock clock, Consumer<AutomatonParameters> calibrated) {
    this.console = console;
    this.clock = clock;
    this.calibrated = calibrated;
  }

  private void print(String line) {
    if (!line.equals(lastLine)) {
      console.err().printf(Locale.ROOT, "%.0f s: %s%n", clock.elapsedSeconds(), line);
    }
    lastLine = line;
  }

  @Override
  public void improved(LanePlan plan) {
    print(
        (plan.rounds().isEmpty() ? "" : "round " + (plan.rounds().size() - 1) + ": ")
            + TrafficDescriptions.objectiveAndBound(plan));
  }

  @Override
  public void improved(SignalPlan plan) {
    print(TrafficDescriptions.objectiveAndBound(plan));
  }

  @Override
  public void observationsRead(List<ImportNote> notes) {
    console.notes(notes);
  }

  @Override
  public void calibrating(List<Double> rmspeByGeneration) {
    print(
        String.format(
            Locale.ROOT,
            "generations %d to %d: RMSPE %.1f%%",
            (rmspeByGeneration.size() - 1) / 10 * 10 + 1,
            (rmspeByGeneration.size() + 9) / 10 * 10,
            100 * rmspeByGeneration.get(rmspeByGeneration.size() - 1)));
  }

  @Override
  public void calibrated(AutomatonParameters set) {
    calibrated.accept(set);
  }
}

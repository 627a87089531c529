package highground.usecases;

import highground.methods.evacuation.RunListener;
import highground.model.study.ImportNote;
import highground.model.traffic.AutomatonParameters;
import highground.optimisation.lanes.LanePlan;
import highground.optimisation.signals.SignalPlan;
import java.util.List;

/** Is told how the work on a result goes, on the thread that does the work. */
public interface SolveListener {
  /** The listener for an evacuation's iterations. */
  default RunListener iterations() {
    return RunListener.NONE;
  }

  /** The best lane plan so far. */
  default void improved(LanePlan plan) {}

  /** The best signal plan so far. */
  default void improved(SignalPlan plan) {}

  /** What the reader of a calibration's observations assumed or left out. */
  default void observationsRead(List<ImportNote> notes) {}

  /** The error of the best parameters in each generation so far. */
  default void calibrating(List<Double> rmspeByGeneration) {}

  /** The fitted parameters, before the close-up is simulated with them. */
  default void calibrated(AutomatonParameters set) {}
}

package highground.project.folder;

import com.fasterxml.jackson.databind.JsonNode;
import highground.model.scenario.Scenario;
import highground.model.traffic.CrossingSetup;
import highground.model.traffic.LaneSetup;
import highground.model.traffic.SignalSetup;
import highground.model.validation.BadInputException;
import highground.project.json.ProjectFile;
import highground.project.json.ScenarioJson;
import highground.project.results.SavedLanePlan;
import highground.project.results.SavedSignalPlan;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A project's district, zone and close-up, with the last plans for them. */
public record TrafficWork(
    LaneSetup lanes,
    @Nullable SavedLanePlan lanePlan,
    SignalSetup signals,
    @Nullable SavedSignalPlan signalPlan,
    CrossingSetup crossing) {
  public static final TrafficWork NONE =
      new TrafficWork(LaneSetup.DEFAULT, null, SignalSetup.EMPTY, null, CrossingSetup.EMPTY);

  /** It changes with the imported study, and with all of a scenario that a plan depends on. */
  public static String basis(String fingerprint, Scenario scenario) {
    JsonNode bearing =
        ScenarioJson.of(scenario)
            .retain("population", "floodName", "flood", "marginSeconds", "edits");
    return fingerprint + "-" + Integer.toHexString(bearing.toString().hashCode());
  }

  /** A file that cannot be read is reported, and does not hide the others. */
  public static TrafficWork read(Path project, Consumer<BadInputException> damaged) {
    return new TrafficWork(
        read(ProjectFile.LANES, project, damaged).orElse(NONE.lanes),
        read(ProjectFile.LANE_PLAN, project, damaged).orElse(null),
        read(ProjectFile.SIGNALS, project, damaged).orElse(NONE.signals),
        read(ProjectFile.SIGNAL_PLAN, project, damaged).orElse(null),
        read(ProjectFile.CROSSING, project, damaged).orElse(NONE.crossing));
  }

  private static <T> Optional<T> read(
      ProjectFile<T> file, Path project, Consumer<BadInputException> damaged) {
    try {
      return file.read(project);
    } catch (BadInputException e) {
      damaged.accept(e);
      return Optional.empty();
    }
  }

  /** Only what differs from that which is there. */
  public void save(Path project, TrafficWork there) {
    save(ProjectFile.LANES, project, lanes, there.lanes);
    save(ProjectFile.LANE_PLAN, project, lanePlan, there.lanePlan);
    save(ProjectFile.SIGNALS, project, signals, there.signals);
    save(ProjectFile.SIGNAL_PLAN, project, signalPlan, there.signalPlan);
    save(ProjectFile.CROSSING, project, crossing, there.crossing);
  }

  private static <T> void save(
      ProjectFile<T> file, Path project, @Nullable T value, @Nullable T there) {
    if (value != null && !value.equals(there)) {
      file.save(project, value);
    }
  }

  public TrafficWork with(LaneSetup other) {
    return new TrafficWork(other, lanePlan, signals, signalPlan, crossing);
  }

  public TrafficWork with(SavedLanePlan other) {
    return new TrafficWork(lanes, other, signals, signalPlan, crossing);
  }

  public TrafficWork with(SignalSetup other) {
    return new TrafficWork(lanes, lanePlan, other, signalPlan, crossing);
  }

  public TrafficWork with(SavedSignalPlan other) {
    return new TrafficWork(lanes, lanePlan, signals, other, crossing);
  }

  public TrafficWork with(CrossingSetup other) {
    return new TrafficWork(lanes, lanePlan, signals, signalPlan, other);
  }
}

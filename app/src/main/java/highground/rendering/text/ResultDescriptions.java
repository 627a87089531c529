package highground.rendering.text;

import static highground.rendering.text.Texts.text;

import highground.methods.result.ResultFigure;
import highground.methods.result.ResultStatus;
import highground.methods.result.ResultSummary;
import highground.model.settings.ResultKind;
import org.jspecify.annotations.Nullable;

/** A result of any kind in a planner's words. */
public final class ResultDescriptions {
  private ResultDescriptions() {}

  /** What was done, in two or three words. */
  public static String kind(ResultSummary summary) {
    return summary.kind() != ResultKind.EVACUATION
        ? kind(summary.kind())
        : summary.followsLanePlan()
            ? text("result.laneReplay")
            : text("method.short." + summary.scenario().routing().method().key());
  }

  public static String kind(ResultKind kind) {
    return text("result.kind." + kind.key());
  }

  /** The outcome in one short line, for a list. */
  public static String outcome(ResultSummary summary) {
    return switch (summary.kind()) {
      case EVACUATION ->
          text(
              "run.outcome",
              summary.figure(ResultFigure.SAFE),
              summary.figure(ResultFigure.NOT_SAFE));
      case LANE_PLAN ->
          summary.figure(ResultFigure.CARS_NOT_OUT) > 0
              ? text(
                  "result.carsNotOut",
                  summary.figure(ResultFigure.CARS_NOT_OUT),
                  summary.figure(ResultFigure.CARS))
              : text(
                  "result.carsOut",
                  summary.figure(ResultFigure.CARS),
                  Formatting.clock(summary.figure(ResultFigure.CLEARANCE)));
      case SIGNAL_PLAN ->
          text(
              "result.peopleOut",
              summary.figure(ResultFigure.PEOPLE_OUT),
              summary.figure(ResultFigure.PEOPLE));
      case CLOSE_UP ->
          text(
              "result.flows",
              summary.figure(ResultFigure.VEHICLE_FLOW) + summary.figure(ResultFigure.WALKER_FLOW),
              summary.figure(ResultFigure.VEHICLE_DEMAND)
                  + summary.figure(ResultFigure.WALKER_DEMAND));
    };
  }

  /** Why a result is outdated; empty for a current one. */
  public static String outdated(ResultStatus status) {
    return switch (status) {
      case CURRENT -> "";
      case SCENARIO_CHANGED -> text("result.scenarioChanged");
      case STUDY_CHANGED -> text("result.studyChanged");
    };
  }

  /** A title that says so if its result is outdated. */
  public static String marked(String title, ResultStatus status) {
    return status == ResultStatus.CURRENT ? title : text("result.outdatedTitle", title);
  }

  public static String figure(ResultFigure figure, @Nullable Double value) {
    return value == null
        ? "–"
        : figure.isTime()
            ? Formatting.clock((double) Math.round(value))
            : Formatting.number(Math.round(value));
  }

  /** A difference with its sign; empty if one result lacks the figure. */
  public static String difference(ResultFigure figure, @Nullable Double value) {
    return value == null ? "" : Formatting.signed(value, figure(figure, Math.abs(value)));
  }
}

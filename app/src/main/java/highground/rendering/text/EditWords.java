package highground.rendering.text;

import static highground.rendering.text.Texts.text;

import highground.model.editing.EditedStudy;
import highground.model.network.ChangeEvents;
import highground.model.scenario.Edit;
import highground.model.scenario.Scenario;
import highground.model.scenario.StreetLine;
import highground.model.shelter.Destination;
import highground.model.shelter.Door;
import highground.model.study.ImportNote;
import highground.model.study.Study;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scenario's edits in a planner's words. */
public final class EditWords {
  private EditWords() {}

  public static String of(Edit edit) {
    if (edit instanceof Edit.Close closure) {
      return closure(closure);
    } else if (edit instanceof Edit.Widen widen) {
      return text("edit.widen", street(widen.street()), widen.widthMetres());
    } else if (edit instanceof Edit.Events events) {
      return events.steps().isEmpty()
          ? text("edit.dry", street(events.street()))
          : text(
              "edit.events",
              street(events.street()),
              events.steps().stream().map(EditWords::step).collect(Collectors.joining(", ")));
    } else if (edit instanceof Edit.Footpath path) {
      return text(
              path.bridge() ? "edit.footbridge" : "edit.footpath",
              path.line().lengthMetres(),
              path.widthMetres())
          + (path.raised() ? text("edit.raised") : "");
    } else if (edit instanceof Edit.NewShelter shelter) {
      return text(
          "edit.newShelter", shelter.name(), room(shelter.capacity()) + door(shelter.door()));
    } else if (edit instanceof Edit.ChangeShelter shelter) {
      return shelter.moves()
          ? text(
              "edit.moveShelter",
              shelter.name(),
              shelter.before().distanceMetres(shelter.place()),
              room(shelter.capacity()) + door(shelter.door()))
          : text(
              "edit.resizeShelter",
              shelter.name(),
              room(shelter.capacity()) + door(shelter.door()));
    } else if (edit instanceof Edit.SafeArea area) {
      return text("edit.safeArea", area.name());
    } else if (edit instanceof Edit.People people) {
      return text("edit.people", people.count());
    } else if (edit instanceof Edit.Outflow outflow) {
      return text("edit.outflow", outflow.people());
    }
    Edit.Stage stage = (Edit.Stage) edit;
    return text(
        stage.plusUsualDelay() ? "edit.stageLater" : "edit.stage", Words.clock(stage.seconds()));
  }

  public static String misfit(Scenario scenario, EditedStudy.Misfit misfit) {
    Edit edit = misfit.edit();
    return edit == null
        ? text("edit.misfitChoice", scenario.name(), misfit.why())
        : text("edit.misfit", scenario.name(), of(edit), misfit.why());
  }

  /** Slow: what of these scenarios does not fit a study. */
  public static List<ImportNote> misfits(Study study, List<Scenario> scenarios) {
    return scenarios.stream()
        .flatMap(
            scenario ->
                EditedStudy.of(study, scenario.situation()).misfits().stream()
                    .map(
                        misfit ->
                            new ImportNote(
                                true,
                                misfit(scenario, misfit),
                                Stream.ofNullable(misfit.edit()).map(Edit::place).toList())))
        .toList();
  }

  private static String street(StreetLine street) {
    return street.name().startsWith("#")
        ? Words.unnamed(street.name().substring(1))
        : street.name();
  }

  private static String room(int capacity) {
    return capacity == Destination.UNLIMITED
        ? text("edit.roomForAll")
        : text("edit.room", capacity);
  }

  /** What follows a shelter's capacity. */
  public static String door(Door door) {
    return (door.entryOrNull() == null ? "" : text("edit.entry", 60 * door.entryPerSecond()))
        + (door.climbSeconds() == 0 ? "" : text("edit.climb", Words.duration(door.climbSeconds())));
  }

  private static String closure(Edit.Close closure) {
    return text("edit.close", street(closure.street()))
        + (closure.fromSeconds() > 0 ? text("edit.from", Words.clock(closure.fromSeconds())) : "")
        + (closure.untilSeconds() != ChangeEvents.NEVER
            ? text("edit.until", Words.clock(closure.untilSeconds()))
            : "")
        + (closure.announced() ? "" : text("edit.unannounced"));
  }

  public static String step(Edit.Step step) {
    return text(
        step.flooded()
            ? "edit.floods"
            : step.speedShare() == 1 && step.flowShare() == 1 ? "edit.clear" : "edit.hindered",
        Words.clock(step.seconds()),
        100 * step.speedShare(),
        100 * step.flowShare());
  }
}

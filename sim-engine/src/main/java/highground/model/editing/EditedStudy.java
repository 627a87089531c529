package highground.model.editing;

import highground.model.scenario.Edit;
import highground.model.scenario.Scenario;
import highground.model.scenario.Situation;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import highground.model.validation.Cancellation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A study with a scenario's population, flood and edits applied.
 *
 * @param study has one population, at most one flood, and all the edits that fit
 * @param rejectedEdits the parts of the scenario that were left out
 */
public record EditedStudy(Study study, List<EditedStudy.RejectedEdit> rejectedEdits) {
  /**
   * A part of a scenario that does not fit the study.
   *
   * @param edit null if the study lacks the scenario's population or flood
   * @param why the reason, as a sentence for the user
   */
  public record RejectedEdit(@Nullable Edit edit, String why) {}

  public static EditedStudy of(Study imported, Situation situation) {
    List<RejectedEdit> rejectedEdits = new ArrayList<>();
    Study study;
    try {
      study = imported.select(situation.population(), situation.flood());
    } catch (BadInputException e) {
      rejectedEdits.add(new RejectedEdit(null, String.valueOf(e.getMessage())));
      study = imported.select("", "");
    }
    for (Edit edit : situation.edits()) {
      Cancellation.check();
      try {
        study = edit.accept(new EditApplier(study));
      } catch (BadInputException e) {
        rejectedEdits.add(new RejectedEdit(edit, String.valueOf(e.getMessage())));
      }
    }
    return new EditedStudy(study, List.copyOf(rejectedEdits));
  }

  /**
   * The edited study for a result. Throws if an edit does not fit, so none is left out silently.
   */
  public static Study applyAllOrRefuse(Study imported, Scenario scenario) {
    EditedStudy edited = of(imported, scenario.situation());
    for (RejectedEdit rejected : edited.rejectedEdits()) {
      Edit edit = rejected.edit();
      throw new BadInputException(
          edit == null
              ? rejected.why()
              : "Edit "
                  + (scenario.situation().edits().indexOf(edit) + 1)
                  + " of the scenario \""
                  + scenario.name()
                  + "\" does not fit. "
                  + rejected.why()
                  + " Remove that edit, or make it again.");
    }
    return edited.study();
  }

  /** Adds many shelters at once, which is faster than one edit for each. */
  public static Study withShelters(Study study, List<Edit.NewShelter> shelters) {
    return PlaceEdits.newShelters(study, shelters);
  }
}

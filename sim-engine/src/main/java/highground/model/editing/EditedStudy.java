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
 * A study with a scenario's population, flood and edits.
 *
 * @param study with one population, at most one flood, and the edits that fit
 */
public record EditedStudy(Study study, List<EditedStudy.Misfit> misfits) {
  /**
   * A part of a scenario that does not fit the study.
   *
   * @param edit null if it is the choice of population or flood
   */
  public record Misfit(@Nullable Edit edit, String why) {}

  public static EditedStudy of(Study imported, Situation situation) {
    List<Misfit> misfits = new ArrayList<>();
    Study study;
    try {
      study = imported.only(situation.population(), situation.flood());
    } catch (BadInputException e) {
      misfits.add(new Misfit(null, String.valueOf(e.getMessage())));
      study = imported.only("", "");
    }
    for (Edit edit : situation.edits()) {
      Cancellation.check();
      try {
        study = edit.accept(new EditApplier(study));
      } catch (BadInputException e) {
        misfits.add(new Misfit(edit, String.valueOf(e.getMessage())));
      }
    }
    return new EditedStudy(study, List.copyOf(misfits));
  }

  /**
   * The edited study for a result. Throws if an edit does not fit, so none is left out silently.
   */
  public static Study whole(Study imported, Scenario scenario) {
    EditedStudy edited = of(imported, scenario.situation());
    for (Misfit misfit : edited.misfits()) {
      Edit edit = misfit.edit();
      throw new BadInputException(
          edit == null
              ? misfit.why()
              : "Edit "
                  + (scenario.situation().edits().indexOf(edit) + 1)
                  + " of the scenario \""
                  + scenario.name()
                  + "\" does not fit. "
                  + misfit.why()
                  + " Remove that edit, or make it again.");
    }
    return edited.study();
  }

  /** Adds many shelters at once, which is faster than one edit for each. */
  public static Study withShelters(Study study, List<Edit.NewShelter> shelters) {
    return PlaceEdits.newShelters(study, shelters);
  }
}

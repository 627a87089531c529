package highground.model.editing;

import highground.model.geometry.Ring;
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
 * A study as a scenario has it.
 *
 * @param study with one population, at most one flood, and the edits that fit
 */
public record EditedStudy(Study study, List<EditedStudy.Misfit> misfits) {
  /**
   * Something of a scenario that its study cannot take.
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
        study = make(study, edit);
      } catch (BadInputException e) {
        misfits.add(new Misfit(edit, String.valueOf(e.getMessage())));
      }
    }
    return new EditedStudy(study, List.copyOf(misfits));
  }

  /** For a run, which must never leave an edit out in silence. */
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

  /** As that many edits would, but at the cost of one. */
  public static Study withShelters(Study study, List<Edit.NewShelter> shelters) {
    return PlaceEdits.newShelters(study, shelters);
  }

  private static Study make(Study study, Edit edit) {
    if (edit instanceof Edit.Close closure) {
      return StreetEdits.close(study, closure);
    } else if (edit instanceof Edit.Widen widen) {
      return StreetEdits.widen(study, widen);
    } else if (edit instanceof Edit.Events events) {
      return StreetEdits.events(study, events);
    } else if (edit instanceof Edit.Footpath path) {
      return StreetEdits.footpath(study, path);
    } else if (edit instanceof Edit.NewShelter shelter) {
      return withShelters(study, List.of(shelter));
    } else if (edit instanceof Edit.ChangeShelter shelter) {
      return PlaceEdits.changeShelter(study, shelter);
    } else if (edit instanceof Edit.SafeArea area) {
      return PlaceEdits.safeArea(study, area);
    } else if (edit instanceof Edit.People people) {
      return PlaceEdits.people(study, people);
    } else if (edit instanceof Edit.Outflow outflow) {
      return PlaceEdits.outflow(study, outflow);
    }
    // A zone changes nothing in the study: the simulation asks for each person's time.
    Ring zone = ((Edit.Stage) edit).zone();
    if (!zone.line().bounds().overlaps(study.bounds())) {
      throw new BadInputException("It lies outside the study.");
    }
    return study;
  }
}

package highground.model.editing;

import highground.model.scenario.Edit;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import java.util.List;

/** Applies one edit to a study. It throws a {@link BadInputException} if the edit does not fit. */
record EditApplier(Study study) implements Edit.Visitor<Study> {
  @Override
  public Study close(Edit.Close edit) {
    return StreetEdits.close(study, edit);
  }

  @Override
  public Study open(Edit.Open edit) {
    return StreetEdits.open(study, edit);
  }

  @Override
  public Study widen(Edit.Widen edit) {
    return StreetEdits.widen(study, edit);
  }

  @Override
  public Study events(Edit.Events edit) {
    return StreetEdits.events(study, edit);
  }

  @Override
  public Study footpath(Edit.Footpath edit) {
    return StreetEdits.footpath(study, edit);
  }

  @Override
  public Study newShelter(Edit.NewShelter edit) {
    return PlaceEdits.newShelters(study, List.of(edit));
  }

  @Override
  public Study changeShelter(Edit.ChangeShelter edit) {
    return PlaceEdits.changeShelter(study, edit);
  }

  @Override
  public Study safeArea(Edit.SafeArea edit) {
    return PlaceEdits.safeArea(study, edit);
  }

  @Override
  public Study people(Edit.People edit) {
    return PlaceEdits.people(study, edit);
  }

  @Override
  public Study outflow(Edit.Outflow edit) {
    return PlaceEdits.outflow(study, edit);
  }

  /**
   * A zone changes nothing in the study. The simulation asks the scenario when each person leaves.
   */
  @Override
  public Study stage(Edit.Stage edit) {
    if (!edit.zone().line().bounds().overlaps(study.bounds())) {
      throw new BadInputException("It lies outside the study.");
    }
    return study;
  }
}

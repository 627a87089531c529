package highground.ui.wizard;

import highground.building.request.ImportRequest;
import highground.model.study.Remedy;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds the pages of the wizard, and builds the import request from them. */
final class ImportForms {
  private final StreetsPage streets;
  private final MultiFormPage<PeopleForm> people;
  private final SheltersPage shelters;
  private final MultiFormPage<FloodForm> floods;
  private final SafeAreaPage safeArea;
  private String coordinateSystem = "";

  ImportForms(Runnable onChange) {
    streets = new StreetsPage(onChange);
    people = new MultiFormPage<>("people", () -> new PeopleForm(onChange), onChange);
    shelters = new SheltersPage(onChange);
    floods = new MultiFormPage<>("flood", () -> new FloodForm(onChange), onChange);
    safeArea = new SafeAreaPage(onChange);
  }

  void set(ImportRequest request) {
    coordinateSystem = request.fallbackSystem();
    streets.set(request.streets());
    request.people().forEach(each -> people.add(each.name()).set(each));
    Optional.ofNullable(request.shelters()).ifPresent(shelters::set);
    request.floods().forEach(each -> floods.add(each.name()).set(each));
    safeArea.set(request.safeGround());
    people.showFirst();
    floods.showFirst();
  }

  /** The page of a step; null for the last step. */
  @Nullable WizardPage page(ImportStep step) {
    return switch (step) {
      case STREETS -> streets;
      case PEOPLE -> people;
      case SHELTERS -> shelters;
      case FLOOD -> floods;
      case SAFE_AREA -> safeArea;
      case FINISH -> null;
    };
  }

  FloodForm shownFlood() {
    return floods.shown();
  }

  /** Sets the option that mends a warning, on whichever page holds it. */
  void apply(Remedy remedy) {
    for (WizardPage page : List.of(streets, people, shelters, floods, safeArea)) {
      if (page.apply(remedy)) {
        return;
      }
    }
  }

  /**
   * Builds a request with only the layers that a step needs, so that no step waits for a flood that
   * it does not show.
   */
  ImportRequest request(String name, ImportStep step) {
    boolean allLayers = step == ImportStep.FINISH;
    boolean withDestinations =
        allLayers || step == ImportStep.SHELTERS || step == ImportStep.SAFE_AREA;
    boolean allFloods = allLayers || (step == ImportStep.SAFE_AREA && safeArea.needsFloods());
    return new ImportRequest(
        name,
        streets.streets(),
        withDestinations || step == ImportStep.PEOPLE
            ? people.read(allLayers, PeopleForm::people)
            : List.of(),
        withDestinations ? shelters.shelters() : null,
        withDestinations ? safeArea.safeGround(allFloods) : ImportRequest.SafeGround.NONE,
        allFloods || step == ImportStep.FLOOD
            ? floods.read(allFloods, FloodForm::flood)
            : List.of(),
        coordinateSystem);
  }

  SafeAreaPage safeArea() {
    return safeArea;
  }
}

package highground.ui.wizard;

import highground.building.study.ImportRequest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The forms of all layers, and the request that they make together. */
final class Forms {
  private final StreetsPage streets;
  private final SeveralPage<PeopleForm> people;
  private final SheltersPage shelters;
  private final SeveralPage<FloodForm> floods;
  private final SafeAreaPage safeArea;
  private String system = "";

  Forms(Runnable changed) {
    streets = new StreetsPage(changed);
    people = new SeveralPage<>("people", () -> new PeopleForm(changed), changed);
    shelters = new SheltersPage(changed);
    floods = new SeveralPage<>("flood", () -> new FloodForm(changed), changed);
    safeArea = new SafeAreaPage(changed);
  }

  void set(ImportRequest request) {
    system = request.system();
    streets.set(request.streets());
    request.people().forEach(each -> people.add(each.name()).set(each));
    Optional.ofNullable(request.shelters()).ifPresent(shelters::set);
    request.floods().forEach(each -> floods.add(each.name()).set(each));
    safeArea.set(request.safeGround());
    people.showFirst();
    floods.showFirst();
  }

  /** Null for the last step. */
  @Nullable Page page(Step step) {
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

  /** By the flag that a warning names. */
  Map<String, Runnable> remedies() {
    return Map.of(
        "join-crossings",
        streets::joinCrossings,
        "raise-bridges",
        () -> shownFlood().raiseBridges());
  }

  /**
   * As much as a step needs to show its layer, so that no step waits for a flood that it does not
   * show.
   */
  ImportRequest request(String name, Step step) {
    boolean all = step == Step.FINISH;
    boolean withSafety = all || step == Step.SHELTERS || step == Step.SAFE_AREA;
    boolean allFloods = all || (step == Step.SAFE_AREA && safeArea.needsFloods());
    return new ImportRequest(
        name,
        streets.streets(),
        withSafety || step == Step.PEOPLE ? people.read(all, PeopleForm::people) : List.of(),
        withSafety ? shelters.shelters() : null,
        withSafety ? safeArea.safeGround(allFloods) : ImportRequest.SafeGround.NONE,
        allFloods || step == Step.FLOOD ? floods.read(allFloods, FloodForm::flood) : List.of(),
        system);
  }
}

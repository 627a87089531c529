package highground.simulation.evacuation;

import highground.model.flood.Flood;
import highground.model.network.ChangeEvent;
import highground.model.network.ChangeEvents;
import highground.model.scenario.Edit;
import highground.model.scenario.FloodUse;
import highground.model.scenario.Method;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * One evacuation problem.
 *
 * @param changes what happens to the links
 * @param knownChanges what people expect to happen to them
 * @param avoidsWater true if people turn back at a flooded street; otherwise they walk into it
 */
public record Evacuation(
    Links links,
    ChangeEvents changes,
    ChangeEvents knownChanges,
    boolean avoidsWater,
    int marginSeconds,
    Exits exits,
    Travellers travellers,
    int horizonSeconds) {

  /** The study is the one on which the scenario's edits have been made. */
  public static Evacuation of(Study study, Scenario scenario) {
    return of(study, scenario, traveller -> 0);
  }

  /** With each traveller held back at home for some seconds. */
  public static Evacuation of(Study study, Scenario scenario, IntUnaryOperator heldBackSeconds) {
    Links links = new Links(study.network(), scenario);
    FloodUse use = scenario.routing().flood();
    Flood flood = use == FloodUse.NONE ? null : study.flood();
    List<ChangeEvent> events = flood == null ? List.of() : links.translate(flood);
    List<Edit.Close> closures = scenario.situation().all(Edit.Close.class);
    List<Edit.Close> announced = closures.stream().filter(Edit.Close::announced).toList();
    ChangeEvents changes = Closures.actual(events, closures, study.network(), links);
    Exits exits = new Exits(study.destinations(), links);
    return new Evacuation(
        links,
        changes,
        use == FloodUse.KNOWN && closures.isEmpty()
            ? changes
            : Closures.expected(
                use == FloodUse.KNOWN ? events : List.of(), announced, study.network(), links),
        use == FloodUse.KNOWN && scenario.routing().method() != Method.GIVEN,
        scenario.routing().marginSeconds(),
        exits,
        new Muster(study, scenario, flood, links, exits).travellers(heldBackSeconds),
        scenario.sampling().horizonSeconds());
  }

  /** The links and the doors. */
  public int queueCount() {
    return exits.queueOf(exits.count());
  }
}

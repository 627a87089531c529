package highground.ui.workshop;

import static highground.rendering.text.Texts.text;

import highground.model.geometry.Point;
import highground.model.network.ChangeEvents;
import highground.rendering.map.scene.Sketch;
import highground.rendering.text.Formatting;
import highground.rendering.theme.evacuation.RunAnalyser;
import highground.results.analysis.CrowdPositions;
import highground.results.run.Journey;
import highground.results.run.Run;
import highground.simulation.evacuation.Fate;
import java.util.List;

/**
 * The replay of one person who walks from a chosen home while the flood comes. It gives the
 * person's position and a caption for any time.
 */
final class WalkerReplay {
  private final Journey journey;
  private final CrowdPositions crowd;
  private final List<Point> route;
  private final String outcomeText;

  /** Takes a run with one journey. This is slow, so it must not be called on the JavaFX thread. */
  WalkerReplay(Run run) {
    RunAnalyser analyser = new RunAnalyser(run);
    journey = run.journeys().all().get(0);
    crowd = new CrowdPositions(run);
    route = analyser.tracks().route(0).points();
    int marginSeconds = analyser.exposure().marginSeconds(0);
    outcomeText =
        journey.fate() != Fate.SAFE
            ? text(
                "race.lost",
                text("ending." + journey.reason().key()),
                Formatting.clock(journey.endSeconds()))
            : text(
                marginSeconds == ChangeEvents.NEVER ? "race.safe" : "race.safeBy",
                Formatting.clock(journey.endSeconds()),
                Formatting.duration(marginSeconds));
  }

  List<Sketch.Element> sketchAt(double seconds) {
    crowd.moveTo(seconds, 0);
    Point place =
        seconds >= journey.endSeconds()
            ? route.get(route.size() - 1)
            : new Point(crowd.x(0), crowd.y(0));
    return List.of(
        new Sketch.Element(Sketch.Style.ROUTE, route),
        new Sketch.Element(Sketch.Style.RACER, List.of(place), text("race.you")));
  }

  /** The caption at a time. It does not tell the outcome before the journey has ended. */
  String captionAt(double seconds) {
    return seconds >= journey.endSeconds()
        ? outcomeText
        : text(
            seconds < journey.departureSeconds() ? "race.waits" : "race.walks",
            Formatting.clock(journey.departureSeconds()));
  }
}

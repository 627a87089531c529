package highground.workshop;

import static highground.text.Texts.text;

import highground.analysis.Crowd;
import highground.evacuation.Fate;
import highground.geometry.Point;
import highground.map.Sketch;
import highground.network.ChangeEvents;
import highground.run.Journey;
import highground.run.Run;
import highground.text.Words;
import highground.theme.Findings;
import java.util.List;

/** One person against the water, at any moment. */
final class Race {
  private final Journey journey;
  private final Crowd crowd;
  private final List<Point> route;
  private final String ending;

  /** Slow. */
  Race(Run run) {
    Findings findings = new Findings(run);
    journey = run.journeys().all().get(0);
    crowd = new Crowd(run);
    route = findings.tracks().route(0).points();
    int margin = findings.exposure().marginSeconds(0);
    ending =
        journey.fate() != Fate.SAFE
            ? text(
                "race.lost",
                text("ending." + journey.ending().key()),
                Words.clock(journey.endSeconds()))
            : text(
                margin == ChangeEvents.NEVER ? "race.safe" : "race.safeBy",
                Words.clock(journey.endSeconds()),
                Words.duration(margin));
  }

  List<Sketch.Figure> figures(double seconds) {
    crowd.moveTo(seconds, 0);
    Point place =
        seconds >= journey.endSeconds()
            ? route.get(route.size() - 1)
            : new Point(crowd.x(0), crowd.y(0));
    return List.of(
        new Sketch.Figure(Sketch.Style.ROUTE, route),
        new Sketch.Figure(Sketch.Style.RACER, List.of(place), text("race.you")));
  }

  /** How it ends is not given away. */
  String words(double seconds) {
    return seconds >= journey.endSeconds()
        ? ending
        : text(
            seconds < journey.departureSeconds() ? "race.waits" : "race.walks",
            Words.clock(journey.departureSeconds()));
  }
}

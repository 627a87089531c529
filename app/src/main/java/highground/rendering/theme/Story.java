package highground.rendering.theme;

import static highground.rendering.text.Texts.text;

import highground.model.geometry.Polyline;
import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.rendering.text.Words;
import highground.results.analysis.Tracks;
import highground.results.run.Journey;
import highground.results.run.Legs;
import highground.results.run.Run;
import highground.simulation.evacuation.Fate;
import java.util.ArrayList;
import java.util.List;

/** One person's evacuation in words. */
public record Story(String title, List<String> lines, Polyline route) {
  /** A shorter wait is not worth telling. */
  private static final int NOTABLE_WAIT_SECONDS = 15;

  public static Story of(Findings findings, int journey) {
    Run run = findings.run();
    Tracks tracks = findings.tracks();
    Journey who = run.journeys().all().get(journey);
    Legs legs = run.journeys().legs();
    Polyline route = tracks.route(journey);
    List<String> lines = new ArrayList<>();
    if (route.lengthMetres() > 0) {
      lines.add(
          line(
              who.departureSeconds(),
              who.drives()
                  ? text("story.drives")
                  : Float.isFinite(who.metresPerSecond())
                      ? text("story.walksAt", who.metresPerSecond())
                      : text("story.walks")));
    }
    int waited = tracks.roadsideSeconds(journey);
    int from = legs.start(journey);
    for (int leg = from; leg < legs.end(journey); leg++) {
      String name = nameOf(run, leg);
      waited += Math.max(0, legs.exitSeconds(leg) - tracks.dueSeconds(journey, leg));
      if (leg + 1 == legs.end(journey) || !nameOf(run, leg + 1).equals(name)) {
        lines.add(
            line(
                tracks.enteredSeconds(journey, from),
                waited < NOTABLE_WAIT_SECONDS
                    ? name
                    : text("story.heldUp", name, Words.duration(waited))));
        from = leg + 1;
        waited = 0;
      }
    }
    lines.add(
        line(
            who.endSeconds(),
            who.fate() == Fate.SAFE
                ? text(
                    "story.safe",
                    run.study().destinations().get(who.destination()).name(),
                    route.lengthMetres())
                : text("story.ends", text("ending." + who.ending().key()))));
    int margin = findings.exposure().marginSeconds(journey);
    if (who.fate() == Fate.SAFE && margin != ChangeEvents.NEVER) {
      lines.add(text("story.margin", Words.duration(margin)));
    }
    return new Story(text("story.title", who.persons(), tracks.home(journey).id()), lines, route);
  }

  private static String nameOf(Run run, int leg) {
    Link link = run.study().network().link(run.journeys().legs().link(leg));
    return link.entrance() || !link.name().isEmpty() ? Words.street(link) : text("story.unnamed");
  }

  private static String line(int seconds, String words) {
    return text("street.change", Words.clock(seconds), words);
  }
}

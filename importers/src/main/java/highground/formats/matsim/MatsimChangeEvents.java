package highground.formats.matsim;

import highground.formats.source.Notes;
import highground.formats.source.XmlFile;
import highground.model.flood.Flood;
import highground.model.network.ChangeEvent;
import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.model.network.LinkState;
import highground.model.network.Network;
import highground.model.network.Passage;
import highground.model.validation.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * Reads MATSim's network change events as a flood (Lämmel, Grether and Nagel 2010, section 2.2). A
 * scale factor or an offset applies to the value that the link has at that time.
 */
public final class MatsimChangeEvents {
  private static final List<String> QUANTITIES = List.of("freespeed", "flowCapacity", "lanes");
  private static final int LATE_SECONDS = 2 * 3600;

  /** A change to one link attribute. {@code quantity} is an index into {@link #QUANTITIES}. */
  private record Change(int quantity, DoubleUnaryOperator apply) {}

  /** One event of the file: its clock time, its line in the file, its links and its changes. */
  private record Event(double seconds, int line, List<Integer> links, List<Change> changes) {}

  private MatsimChangeEvents() {}

  /** {@code warningSeconds} is the clock time of the warning. */
  public static Flood read(
      Path file, MatsimNetwork matsimNetwork, Network network, double warningSeconds, Notes notes) {
    List<Event> events = events(file, matsimNetwork);
    events.sort(Comparator.comparingDouble(Event::seconds));
    Map<Integer, double[]> values = new HashMap<>();
    List<ChangeEvent> changes = new ArrayList<>();
    for (Event event : events) {
      for (int link : event.links()) {
        Link street = network.link(link);
        LinkState original = street.state();
        double[] current =
            values.computeIfAbsent(
                link,
                unused ->
                    new double[] {
                      original.freeSpeedMetresPerSecond(),
                      original.flowCapacityPerSecond(),
                      matsimNetwork.lanes(link)
                    });
        for (Change change : event.changes()) {
          double value =
              Math.min(
                  MatsimNetwork.UNBOUNDED,
                  change.apply().applyAsDouble(current[change.quantity()]));
          if (!(value > -1e-9)) {
            throw new BadInputException(
                file
                    + ", line "
                    + event.line()
                    + ": the event makes the "
                    + QUANTITIES.get(change.quantity())
                    + " of link \""
                    + street.id()
                    + "\" negative. Correct its value.");
          }
          current[change.quantity()] = value < 1e-9 ? 0 : value;
        }
        LinkState state =
            new LinkState(
                current[0] == 0 ? Passage.FLOODED : Passage.OPEN,
                current[0] == 0 ? original.freeSpeedMetresPerSecond() : current[0],
                current[1],
                street.lengthMetres() * current[2] / matsimNetwork.effectiveCellSizeMetres());
        changes.add(
            new ChangeEvent(
                (int) Math.max(0, Math.ceil(event.seconds() - warningSeconds)), link, state));
      }
    }
    notes.info(
        file.getFileName()
            + ": "
            + Notes.count(changes.size(), "change")
            + " on "
            + Notes.count(values.size(), "link")
            + ".");
    if (!events.isEmpty()) {
      double first = events.get(0).seconds() - warningSeconds;
      if (first < 0) {
        notes.warn(
            file.getFileName()
                + ": some events come before the first departure, and hold from the start.");
      } else if (first > LATE_SECONDS) {
        notes.warn(
            file.getFileName()
                + ": the first event comes "
                + Math.round(first / 60)
                + " minutes after the warning. Check that its times and the people's are on one"
                + " clock.");
      }
    }
    return new Flood(
        String.valueOf(file.getFileName()), new ChangeEvents(network.linkCount(), changes), null);
  }

  private static List<Event> events(Path file, MatsimNetwork network) {
    List<Event> events = new ArrayList<>();
    try (XmlFile xml =
        XmlFile.open(file, "a file of MATSim change events", "networkChangeEvents")) {
      while (xml.next()) {
        if (!xml.atStart()) {
          continue;
        }
        if (xml.name().equals("networkChangeEvent")) {
          events.add(
              new Event(
                  xml.seconds("startTime")
                      .orElseThrow(() -> xml.badInput("the event has no startTime. Add it.")),
                  xml.line(),
                  new ArrayList<>(),
                  new ArrayList<>()));
        } else if (events.isEmpty()
            || !(xml.name().equals("link") || QUANTITIES.contains(xml.name()))) {
          throw xml.badInput(
              "<"
                  + xml.name()
                  + "> is not known here. An event holds <link>, <freespeed>, <flowCapacity> and"
                  + " <lanes>.");
        } else if (!xml.name().equals("link")) {
          events.get(events.size() - 1).changes().add(change(xml));
        } else if (!network.isTransitOnly(xml.required("refId"))) {
          events.get(events.size() - 1).links().add(network.link(xml, xml.required("refId")));
        }
      }
    }
    return events;
  }

  private static Change change(XmlFile xml) {
    double value = xml.number("value");
    return new Change(
        QUANTITIES.indexOf(xml.name()),
        switch (xml.required("type").toLowerCase(Locale.ROOT)) {
          case "absolute" -> old -> value;
          case "scalefactor" -> old -> old * value;
          case "offset" -> old -> old + value;
          default ->
              throw xml.badInput(
                  "the type \""
                      + xml.required("type")
                      + "\" is not known. Write absolute, scaleFactor or offset.");
        });
  }
}

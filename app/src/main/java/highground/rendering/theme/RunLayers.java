package highground.rendering.theme;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.model.flood.Flood;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.ChangeEvents;
import highground.model.network.Network;
import highground.model.network.Streets;
import highground.model.network.WholeStreet;
import highground.model.population.Household;
import highground.model.study.Study;
import highground.model.validation.Cancellation;
import highground.rendering.text.Words;
import highground.results.analysis.Crowd;
import highground.results.analysis.Figure;
import highground.results.analysis.Figures;
import highground.results.analysis.Traffic;
import highground.results.run.Journey;
import highground.results.run.Run;
import highground.simulation.evacuation.Ending;
import highground.simulation.evacuation.Fate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run's streets and people as GIS layers. */
public final class RunLayers {
  /** Routes and tracks are of so many journeys at most, spread evenly over the town. */
  private static final Map<String, Integer> MOST_JOURNEYS =
      Map.of("routes", 5_000, "tracks", 1_000);

  private static final int TRACK_SECONDS = 30;

  private final Findings findings;
  private final Run run;
  private final List<Journey> journeys;

  private final List<String> ids = new ArrayList<>();

  private final int[] firstPersonOf;

  public RunLayers(Findings findings) {
    this.findings = findings;
    run = findings.run();
    journeys = run.journeys().all();
    run.study()
        .population()
        .households()
        .forEach(
            home ->
                IntStream.range(0, home.count()).forEach(member -> ids.add(home.personId(member))));
    firstPersonOf = new int[journeys.size()];
    for (int person = ids.size() - 1; person >= 0; person--) {
      firstPersonOf[run.journeys().indexOfPerson(person)] = person;
    }
  }

  private static List<Theme.Shade> fates() {
    return List.of(
        Theme.Shade.of(0x0b7a5c, text("figure.safe")),
        Theme.Shade.of(Scale.NOT_SAFE, text("figure.caught")),
        Theme.Shade.of(Scale.STRANDED, text("figure.stranded")));
  }

  private static int shadeOf(Fate fate) {
    return fate == Fate.SAFE ? 0 : fate == Fate.CAUGHT ? 1 : 2;
  }

  private @Nullable String destinationOf(Journey who) {
    return who.fate() == Fate.SAFE
        ? run.study().destinations().get(who.destination()).name()
        : null;
  }

  public Theme streets() {
    Network network = run.study().network();
    Traffic traffic = findings.traffic();
    Flood flood = run.flood();
    Scale scale =
        Scale.ofAmounts(
            Scale.MORE,
            IntStream.range(0, traffic.streets().count()).map(traffic::people).max().orElse(0));
    Rows rows =
        new Rows(
            Table.Form.LINE,
            Column.text("street"),
            Column.decimal("length_m"),
            Column.decimal("width_m"),
            Column.whole("flood_s"),
            Column.whole("people"),
            Column.decimal("delay_person_min"));
    for (int number = 0; number < traffic.streets().count(); number++) {
      WholeStreet street = traffic.streets().get(number);
      int floods =
          flood == null
              ? ChangeEvents.NEVER
              : street
                  .bothWays(network)
                  .map(link -> flood.events().floodedFromSeconds(link, 0))
                  .min()
                  .orElseThrow();
      rows.add(
          0,
          Theme.Mark.at(scale.shadeOf(traffic.people(number)), street.middle()),
          street.line().points(),
          Words.street(street.first(network)),
          street.links().stream().mapToDouble(link -> network.link(link).lengthMetres()).sum(),
          street.first(network).entrance()
              ? null
              : Double.valueOf(street.first(network).widthMetres()),
          floods == ChangeEvents.NEVER ? null : Integer.valueOf(floods),
          traffic.people(number),
          traffic.delayPersonMinutes(number));
    }
    return rows.theme("streets", text("exhibit.streets"), "", scale.shades());
  }

  /** Everyone, at home. */
  public Theme people() {
    Rows rows =
        new Rows(
            Table.Form.POINT,
            Column.text("id"),
            Column.whole("departure_s"),
            Column.whole("end_s"),
            Column.text("fate"),
            Column.text("reason"),
            Column.text("destination"));
    int person = 0;
    for (Household home : run.study().population().households()) {
      for (int member = 0; member < home.count(); member++, person++) {
        Journey who = run.journeys().ofPerson(person);
        rows.add(
            0,
            Theme.Mark.at(shadeOf(who.fate()), home.place()),
            List.of(home.place()),
            ids.get(person),
            who.departureSeconds(),
            who.endSeconds(),
            who.fate().key(),
            who.ending() == Ending.ARRIVED ? null : who.ending().key(),
            destinationOf(who));
      }
    }
    return rows.theme("people", text("exhibit.people"), "", fates());
  }

  /** Says so if the layer of this name holds only some of a run's journeys. */
  public static Optional<String> sampling(String layer, Run run) {
    return Optional.ofNullable(MOST_JOURNEYS.get(layer))
        .filter(most -> most < run.journeys().all().size())
        .map(most -> text("export.sampled", layer, most, run.journeys().all().size()));
  }

  private int[] some(String layer) {
    int count = Math.min(requireNonNull(MOST_JOURNEYS.get(layer)), journeys.size());
    return IntStream.range(0, count).map(i -> (int) ((long) i * journeys.size() / count)).toArray();
  }

  public Theme routes() {
    Rows rows =
        new Rows(
            Table.Form.LINE,
            Column.text("id"),
            Column.whole("people"),
            Column.whole("departure_s"),
            Column.whole("end_s"),
            Column.text("fate"),
            Column.text("destination"));
    for (int journey : some("routes")) {
      Journey who = journeys.get(journey);
      Polyline route = findings.tracks().route(journey);
      if (route.lengthMetres() > 0) {
        rows.add(
            0,
            Theme.Mark.at(shadeOf(who.fate()), route.first()),
            route.points(),
            ids.get(firstPersonOf[journey]),
            who.persons(),
            who.departureSeconds(),
            who.endSeconds(),
            who.fate().key(),
            destinationOf(who));
      }
    }
    return rows.theme("routes", text("exhibit.routes"), "", fates());
  }

  /** Those who are not yet safe. */
  public Theme moment(int seconds) {
    return positions(
        "moment", IntStream.of(seconds), IntStream.range(0, journeys.size()).toArray());
  }

  /** A point for each half minute, until a journey is safe. */
  public Theme tracks() {
    return positions(
        "tracks",
        IntStream.iterate(
            0, at -> at < run.curve().endSeconds() + TRACK_SECONDS, at -> at + TRACK_SECONDS),
        some("tracks"));
  }

  private Theme positions(String name, IntStream moments, int[] who) {
    Rows rows =
        new Rows(
            Table.Form.POINT,
            Column.text("id"),
            Column.whole("people"),
            Column.whole("seconds"),
            new Column("time", Column.Kind.MOMENT),
            Column.text("doing"));
    Crowd crowd = new Crowd(run);
    moments.forEach(
        at -> {
          Cancellation.check();
          crowd.moveTo(at, 0);
          // GIS programs want a date. The warning is at its midnight.
          String time =
              String.format(
                  Locale.ROOT,
                  "2000-01-%02dT%02d:%02d:%02d.000Z",
                  1 + at / 86_400,
                  at / 3600 % 24,
                  at / 60 % 60,
                  at % 60);
          for (int journey : who) {
            Crowd.Doing doing = crowd.doing(journey);
            if (doing != Crowd.Doing.SAFE) {
              Point place = new Point(crowd.x(journey), crowd.y(journey));
              rows.add(
                  0,
                  Theme.Mark.at(
                      doing == Crowd.Doing.CAUGHT ? 1 : doing == Crowd.Doing.STRANDED ? 2 : 0,
                      place),
                  List.of(place),
                  ids.get(firstPersonOf[journey]),
                  journeys.get(journey).persons(),
                  at,
                  time,
                  doing.name().toLowerCase(Locale.ROOT).intern());
            }
          }
        });
    List<Theme.Shade> shades = new ArrayList<>(fates());
    shades.set(0, Theme.Shade.of(0x2166ac, text("exhibit.underWay")));
    return rows.theme(name, name, "", shades);
  }

  public static Table figures(Run run) {
    return new Table(
        "figures",
        Table.Form.NONE,
        List.of(Column.text("figure"), Column.decimal("value")),
        Stream.concat(
                Stream.of(Table.Row.of(List.of(), "people", (double) run.curve().people())),
                Stream.of(Figure.values())
                    .map(
                        figure ->
                            Table.Row.of(
                                List.of(), figure.key(), Figures.of(run.curve()).get(figure))))
            .toList());
  }

  /** An event that does the same to both directions of a street is listed for each. */
  public static Table events(Study study) {
    Streets streets = new Streets(study.network());
    return new Table(
        "events",
        Table.Form.NONE,
        List.of(
            Column.whole("seconds"),
            Column.text("street"),
            Column.text("link"),
            Column.text("change")),
        Stream.ofNullable(study.flood())
            .flatMap(
                flood ->
                    flood.events().inTimeOrder().stream()
                        .map(
                            event ->
                                Table.Row.of(
                                    List.of(),
                                    event.seconds(),
                                    Words.street(streets.namesake(event.link())),
                                    study.network().link(event.link()).id(),
                                    Words.change(
                                        flood
                                            .events()
                                            .stateAt(
                                                event.link(),
                                                event.seconds() - 1,
                                                study.network().link(event.link()).state()),
                                        event.state()))))
            .toList());
  }

  public static Table notes(Study study) {
    return new Table(
        "notes",
        Table.Form.NONE,
        List.of(Column.text("kind"), Column.text("text")),
        study.notes().stream()
            .map(note -> Table.Row.of(List.of(), note.warning() ? "warning" : "note", note.text()))
            .toList());
  }
}

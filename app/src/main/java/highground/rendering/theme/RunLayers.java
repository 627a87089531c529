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

/** Turns the streets and people of a run into GIS layers and tables for export. */
public final class RunLayers {
  /**
   * The greatest number of journeys in a layer, by the name of the layer. A larger run is sampled
   * evenly.
   */
  private static final Map<String, Integer> MAX_JOURNEYS_BY_LAYER =
      Map.of("routes", 5_000, "tracks", 1_000);

  private static final int TRACK_INTERVAL_SECONDS = 30;

  private final Findings analyser;
  private final Run run;
  private final List<Journey> journeys;

  private final List<String> personIds = new ArrayList<>();

  private final int[] firstPersonOf;

  public RunLayers(Findings analyser) {
    this.analyser = analyser;
    run = analyser.run();
    journeys = run.journeys().all();
    run.study()
        .population()
        .households()
        .forEach(
            home ->
                IntStream.range(0, home.count())
                    .forEach(member -> personIds.add(home.personId(member))));
    firstPersonOf = new int[journeys.size()];
    for (int person = personIds.size() - 1; person >= 0; person--) {
      firstPersonOf[run.journeys().indexOfPerson(person)] = person;
    }
  }

  private static List<Theme.Shade> fateClasses() {
    return List.of(
        Theme.Shade.of(0x0b7a5c, text("figure.safe")),
        Theme.Shade.of(Scale.NOT_SAFE, text("figure.caught")),
        Theme.Shade.of(Scale.STRANDED, text("figure.stranded")));
  }

  private static int classOf(Fate fate) {
    return fate == Fate.SAFE ? 0 : fate == Fate.CAUGHT ? 1 : 2;
  }

  private @Nullable String destinationOf(Journey traveller) {
    return traveller.fate() == Fate.SAFE
        ? run.study().destinations().get(traveller.destination()).name()
        : null;
  }

  public Theme streets() {
    Network network = run.study().network();
    Traffic traffic = analyser.traffic();
    Flood flood = run.flood();
    Scale classification =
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
    for (int streetIndex = 0; streetIndex < traffic.streets().count(); streetIndex++) {
      WholeStreet street = traffic.streets().get(streetIndex);
      int floodSeconds =
          flood == null
              ? ChangeEvents.NEVER
              : street
                  .bothWays(network)
                  .map(link -> flood.events().floodedFromSeconds(link, 0))
                  .min()
                  .orElseThrow();
      rows.add(
          0,
          Theme.Mark.at(classification.shadeOf(traffic.people(streetIndex)), street.middle()),
          street.line().points(),
          Words.street(street.first(network)),
          street.links().stream().mapToDouble(link -> network.link(link).lengthMetres()).sum(),
          street.first(network).entrance()
              ? null
              : Double.valueOf(street.first(network).widthMetres()),
          floodSeconds == ChangeEvents.NEVER ? null : Integer.valueOf(floodSeconds),
          traffic.people(streetIndex),
          traffic.delayPersonMinutes(streetIndex));
    }
    return rows.theme("streets", text("exhibit.streets"), "", classification.shades());
  }

  /** One point for each person, at home. */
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
        Journey traveller = run.journeys().ofPerson(person);
        rows.add(
            0,
            Theme.Mark.at(classOf(traveller.fate()), home.place()),
            List.of(home.place()),
            personIds.get(person),
            traveller.departureSeconds(),
            traveller.endSeconds(),
            traveller.fate().key(),
            traveller.ending() == Ending.ARRIVED ? null : traveller.ending().key(),
            destinationOf(traveller));
      }
    }
    return rows.theme("people", text("exhibit.people"), "", fateClasses());
  }

  /** A note for the user if the named layer holds only a sample of the journeys. */
  public static Optional<String> sampling(String layer, Run run) {
    return Optional.ofNullable(MAX_JOURNEYS_BY_LAYER.get(layer))
        .filter(maxJourneys -> maxJourneys < run.journeys().all().size())
        .map(
            maxJourneys -> text("export.sampled", layer, maxJourneys, run.journeys().all().size()));
  }

  private int[] sampleJourneys(String layer) {
    int count = Math.min(requireNonNull(MAX_JOURNEYS_BY_LAYER.get(layer)), journeys.size());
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
    for (int journey : sampleJourneys("routes")) {
      Journey traveller = journeys.get(journey);
      Polyline route = analyser.tracks().route(journey);
      if (route.lengthMetres() > 0) {
        rows.add(
            0,
            Theme.Mark.at(classOf(traveller.fate()), route.first()),
            route.points(),
            personIds.get(firstPersonOf[journey]),
            traveller.persons(),
            traveller.departureSeconds(),
            traveller.endSeconds(),
            traveller.fate().key(),
            destinationOf(traveller));
      }
    }
    return rows.theme("routes", text("exhibit.routes"), "", fateClasses());
  }

  /** The positions of the people who are not safe at a time. */
  public Theme moment(int seconds) {
    return positions(
        "moment", IntStream.of(seconds), IntStream.range(0, journeys.size()).toArray());
  }

  /** The position of each sampled journey every 30 seconds, until the journey is safe. */
  public Theme tracks() {
    return positions(
        "tracks",
        IntStream.iterate(
            0,
            second -> second < run.curve().endSeconds() + TRACK_INTERVAL_SECONDS,
            second -> second + TRACK_INTERVAL_SECONDS),
        sampleJourneys("tracks"));
  }

  private Theme positions(String name, IntStream times, int[] traveller) {
    Rows rows =
        new Rows(
            Table.Form.POINT,
            Column.text("id"),
            Column.whole("people"),
            Column.whole("seconds"),
            new Column("time", Column.Kind.MOMENT),
            Column.text("doing"));
    Crowd crowd = new Crowd(run);
    times.forEach(
        second -> {
          Cancellation.check();
          crowd.moveTo(second, 0);
          // GIS programs need a date. The warning is put at midnight on 1 January 2000.
          String time =
              String.format(
                  Locale.ROOT,
                  "2000-01-%02dT%02d:%02d:%02d.000Z",
                  1 + second / 86_400,
                  second / 3600 % 24,
                  second / 60 % 60,
                  second % 60);
          for (int journey : traveller) {
            Crowd.Doing state = crowd.doing(journey);
            if (state != Crowd.Doing.SAFE) {
              Point place = new Point(crowd.x(journey), crowd.y(journey));
              rows.add(
                  0,
                  Theme.Mark.at(
                      state == Crowd.Doing.CAUGHT ? 1 : state == Crowd.Doing.STRANDED ? 2 : 0,
                      place),
                  List.of(place),
                  personIds.get(firstPersonOf[journey]),
                  journeys.get(journey).persons(),
                  second,
                  time,
                  state.name().toLowerCase(Locale.ROOT).intern());
            }
          }
        });
    List<Theme.Shade> legendClasses = new ArrayList<>(fateClasses());
    legendClasses.set(0, Theme.Shade.of(0x2166ac, text("exhibit.underWay")));
    return rows.theme(name, name, "", legendClasses);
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

  /**
   * The network change events. An event that applies to both directions of a street is listed once
   * for each direction.
   */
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

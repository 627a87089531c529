package highground.rendering.theme;

import static highground.rendering.text.Texts.text;

import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.model.network.Streets;
import highground.model.population.Household;
import highground.rendering.text.Words;
import highground.results.analysis.Catchment;
import highground.results.analysis.Tracks;
import highground.results.run.Journey;
import highground.results.run.Legs;
import highground.results.run.Optimum;
import highground.results.run.Run;
import highground.simulation.evacuation.Ending;
import highground.simulation.evacuation.Fate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Analyses by the place where people start or end. In a sample, each place stands for its pool. */
final class PlaceThemes {

  /** People who are caught within this distance of each other share a mark. */
  private static final double GATHERING_METRES = 20;

  private final Findings findings;
  private final Run run;
  private final List<Journey> journeys;
  private final Streets streets;

  PlaceThemes(Findings findings) {
    this.findings = findings;
    run = findings.run();
    journeys = run.journeys().all();
    streets = new Streets(run.study().network());
  }

  private Household home(int journey) {
    return findings.tracks().home(journey);
  }

  private Collection<List<Integer>> byHome(IntPredicate wanted) {
    return grouped(wanted, journey -> journeys.get(journey).household());
  }

  private Collection<List<Integer>> grouped(IntPredicate wanted, Function<Integer, Object> key) {
    return IntStream.range(0, journeys.size())
        .filter(wanted)
        .boxed()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private int people(List<Integer> some) {
    return some.stream().mapToInt(journey -> journeys.get(journey).persons()).sum();
  }

  private int people(List<Integer> some, Fate fate) {
    return people(some.stream().filter(journey -> journeys.get(journey).fate() == fate).toList());
  }

  private Theme.Mark mark(int shade, float weight, int journey) {
    return new Theme.Mark(shade, weight, home(journey).place(), "", Theme.NONE, journey);
  }

  private boolean hasToLeave(int journey) {
    return journeys.get(journey).ending() != Ending.STARTED_SAFE;
  }

  private boolean isCaught(int journey) {
    return journeys.get(journey).fate() == Fate.CAUGHT;
  }

  /** Worst is caught, then stranded, then late. */
  private double badness(int journey) {
    Journey who = journeys.get(journey);
    return who.endSeconds() + (who.fate() == Fate.SAFE ? 0 : who.fate() == Fate.CAUGHT ? 2e7 : 1e7);
  }

  Theme time() {
    Scale scale =
        Scale.ofSeconds(
            journeys.stream()
                .filter(who -> who.ending() == Ending.ARRIVED)
                .mapToInt(Journey::endSeconds)
                .summaryStatistics());
    Rows rows =
        new Rows(
            Table.Form.POINT,
            Column.text("place"),
            Column.whole("last_s"),
            Column.whole("people"),
            Column.whole("caught"),
            Column.whole("stranded"));
    for (List<Integer> own : byHome(this::hasToLeave)) {
      int worst = Collections.max(own, Comparator.comparingDouble(this::badness));
      Journey who = journeys.get(worst);
      boolean safe = who.fate() == Fate.SAFE;
      rows.add(
          badness(worst),
          mark(
              safe ? scale.shadeOf(who.endSeconds()) : scale.count() + (isCaught(worst) ? 0 : 1),
              0,
              worst),
          List.of(home(worst).place()),
          home(worst).id(),
          safe ? Integer.valueOf(who.endSeconds()) : null,
          people(own),
          people(own, Fate.CAUGHT),
          people(own, Fate.STRANDED));
    }
    return Analysis.TIME.buildTheme(
        rows,
        scale.and(
            new Theme.Shade(Scale.NOT_SAFE, Theme.Fill.CROSSED, text("figure.caught")),
            new Theme.Shade(Scale.STRANDED, Theme.Fill.EMPTY, text("figure.stranded"))));
  }

  Theme margin() {
    List<Integer> colours = new ArrayList<>(Scale.WORSE.subList(0, 5));
    Collections.reverse(colours);
    Scale scale = Scale.of(colours, Words::duration, 60, 120, 300, 600);
    int[] margins =
        IntStream.range(0, journeys.size()).map(findings.exposure()::marginSeconds).toArray();
    Rows rows =
        new Rows(
            Table.Form.POINT,
            Column.text("place"),
            Column.whole("margin_s"),
            Column.whole("people"),
            Column.whole("caught"),
            Column.whole("stranded"));
    for (List<Integer> own : byHome(this::hasToLeave)) {
      int worst =
          Collections.min(
              own, Comparator.comparingInt(journey -> isCaught(journey) ? -1 : margins[journey]));
      boolean never = margins[worst] == ChangeEvents.NEVER;
      boolean stranded = people(own, Fate.STRANDED) > 0;
      rows.add(
          isCaught(worst) ? 2 : stranded ? 1 : -margins[worst],
          mark(
              isCaught(worst)
                  ? scale.count() + 1
                  : stranded
                      ? scale.count() + 2
                      : never ? scale.count() : scale.shadeOf(margins[worst]),
              0,
              worst),
          List.of(home(worst).place()),
          home(worst).id(),
          never ? null : Integer.valueOf(margins[worst]),
          people(own),
          people(own, Fate.CAUGHT),
          people(own, Fate.STRANDED));
    }
    return Analysis.MARGIN.buildTheme(
        rows,
        scale.and(
            Theme.Shade.of(Scale.PLAIN, text("theme.neverNear")),
            new Theme.Shade(Scale.NOT_SAFE, Theme.Fill.CROSSED, text("figure.caught")),
            new Theme.Shade(Scale.STRANDED, Theme.Fill.EMPTY, text("figure.stranded"))));
  }

  private static float weight(int people) {
    return (float) Math.min(1, 0.15 + Math.sqrt(people) / 20);
  }

  Theme caughtFrom() {
    Rows rows =
        new Rows(
            Table.Form.POINT,
            Column.text("place"),
            Column.whole("caught"),
            Column.whole("first_caught_s"));
    for (List<Integer> own : byHome(this::isCaught)) {
      int first = Collections.min(own, Comparator.comparingDouble(this::badness));
      rows.add(
          people(own),
          mark(0, weight(people(own)), first),
          List.of(home(first).place()),
          home(first).id(),
          people(own),
          journeys.get(first).endSeconds());
    }
    return Analysis.CAUGHT_FROM.buildTheme(
        rows, List.of(Theme.Shade.of(Scale.NOT_SAFE, text("theme.larger"))), run.curve().caught());
  }

  Theme caughtAt() {
    Tracks tracks = findings.tracks();
    Legs legs = run.journeys().legs();
    Scale scale =
        Scale.ofSeconds(
            journeys.stream()
                .filter(who -> who.fate() == Fate.CAUGHT)
                .mapToInt(Journey::endSeconds)
                .summaryStatistics());
    Rows rows =
        new Rows(
            Table.Form.POINT,
            Column.text("street"),
            Column.whole("caught"),
            Column.whole("first_caught_s"));
    for (List<Integer> own :
        grouped(
            this::isCaught,
            journey ->
                List.of(
                    Math.floor(tracks.endPlace(journey).x() / GATHERING_METRES),
                    Math.floor(tracks.endPlace(journey).y() / GATHERING_METRES)))) {
      int first = Collections.min(own, Comparator.comparingDouble(this::badness));
      int link =
          legs.start(first) < legs.end(first) ? legs.link(legs.end(first) - 1) : home(first).link();
      int seconds = journeys.get(first).endSeconds();
      rows.add(
          people(own),
          new Theme.Mark(
              scale.shadeOf(seconds),
              weight(people(own)),
              tracks.endPlace(first),
              "",
              Theme.NONE,
              first),
          List.of(tracks.endPlace(first)),
          Words.street(streets.namesake(link)),
          people(own),
          seconds);
    }
    return Analysis.CAUGHT_AT.buildTheme(rows, scale.shades(), run.curve().caught());
  }

  Theme noEscape() {
    BitSet late = findings.exposure().withoutEscape();
    Rows rows =
        new Rows(
            Table.Form.POINT,
            Column.text("place"),
            Column.whole("no_escape"),
            Column.whole("caught"));
    int all = 0;
    // Someone who is safe after waiting for the water to fall did have a way.
    for (List<Integer> own :
        byHome(journey -> late.get(journey) && journeys.get(journey).fate() != Fate.SAFE)) {
      all += people(own);
      rows.add(
          people(own),
          mark(0, weight(people(own)), own.get(0)),
          List.of(home(own.get(0)).place()),
          home(own.get(0)).id(),
          people(own),
          people(own, Fate.CAUGHT));
    }
    return Analysis.NO_ESCAPE.buildTheme(
        rows,
        List.of(Theme.Shade.of(Scale.NOT_SAFE, text("theme.larger"))),
        all,
        run.curve().notSafe() - all);
  }

  Theme left(Optimum optimum) {
    Rows rows = new Rows(Table.Form.POINT, Column.text("place"), Column.whole("people"));
    for (List<Integer> own : byHome(new HashSet<>(optimum.left())::contains)) {
      rows.add(
          people(own),
          mark(0, weight(people(own)), own.get(0)),
          List.of(home(own.get(0)).place()),
          home(own.get(0)).id(),
          people(own));
    }
    return Analysis.LEFT.buildTheme(
        rows,
        List.of(Theme.Shade.of(Scale.NOT_SAFE, text("theme.larger"))),
        optimum.curve().notSafe());
  }

  Theme catchments() {
    List<Catchment> all = Catchment.of(run);
    List<Integer> colours = Scale.apart(all.stream().map(Catchment::place).toList());
    List<Theme.Shade> shades = new ArrayList<>();
    Rows rows =
        new Rows(
            Table.Form.POINTS,
            Column.text("destination"),
            Column.text("street"),
            Column.whole("people"),
            Column.whole("mean_s"),
            Column.whole("last_s"));
    for (Catchment each : all) {

      String destination = run.study().destinations().get(each.destination()).name();
      String street = each.link() == Link.NONE ? null : Words.street(streets.namesake(each.link()));
      String name = street == null ? destination : street;
      rows.add(
          each.people(),
          new Theme.Mark(
              shades.size(),
              0,
              each.place(),
              text("map.admitted", name, each.people()),
              Theme.NONE,
              Theme.NONE),
          each.journeys().stream().map(journey -> home(journey).place()).distinct().toList(),
          destination,
          street,
          each.people(),
          (int) Math.round(each.meanSeconds()),
          each.lastSeconds());
      shades.add(
          Theme.Shade.of(
              colours.get(shades.size()), shades.size() < Scale.DISTINCT.size() ? name : ""));
    }
    return Analysis.CATCHMENTS.buildTheme(rows, shades);
  }
}

package highground.rendering.theme.evacuation;

import static highground.rendering.text.Texts.text;

import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.model.network.StreetIndex;
import highground.model.population.Household;
import highground.rendering.text.Formatting;
import highground.rendering.theme.Classification;
import highground.rendering.theme.Theme;
import highground.rendering.theme.ThemeBuilder;
import highground.results.analysis.Catchment;
import highground.results.analysis.Trajectories;
import highground.results.run.Journey;
import highground.results.run.Legs;
import highground.results.run.Optimum;
import highground.results.run.Run;
import highground.simulation.evacuation.Fate;
import highground.simulation.evacuation.FateReason;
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

/**
 * Analyses of a run by the place where people start or end. In a sampled run, one place stands for
 * all the people that its travellers represent.
 */
final class PlaceThemes {

  /** People who are caught in the same square of this size share one symbol. */
  private static final double CLUSTER_SIZE_METRES = 20;

  private final RunAnalyser analyser;
  private final Run run;
  private final List<Journey> journeys;
  private final StreetIndex streets;

  PlaceThemes(RunAnalyser analyser) {
    this.analyser = analyser;
    run = analyser.run();
    journeys = run.journeys().all();
    streets = new StreetIndex(run.study().network());
  }

  private Household home(int journey) {
    return analyser.tracks().home(journey);
  }

  private Collection<List<Integer>> groupByHome(IntPredicate include) {
    return groupBy(include, journey -> journeys.get(journey).household());
  }

  private Collection<List<Integer>> groupBy(IntPredicate include, Function<Integer, Object> key) {
    return IntStream.range(0, journeys.size())
        .filter(include)
        .boxed()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private int countPeople(List<Integer> journeyIndices) {
    return journeyIndices.stream().mapToInt(journey -> journeys.get(journey).persons()).sum();
  }

  private int countPeople(List<Integer> journeyIndices, Fate fate) {
    return countPeople(
        journeyIndices.stream().filter(journey -> journeys.get(journey).fate() == fate).toList());
  }

  private Theme.Symbol symbolAtHome(int classIndex, float weight, int journey) {
    return new Theme.Symbol(classIndex, weight, home(journey).place(), "", Theme.NONE, journey);
  }

  private boolean hasToLeave(int journey) {
    return journeys.get(journey).reason() != FateReason.STARTED_SAFE;
  }

  private boolean isCaught(int journey) {
    return journeys.get(journey).fate() == Fate.CAUGHT;
  }

  /**
   * Ranks a journey by its outcome. Caught ranks highest, then stranded, then safe. Within each
   * fate, a later end ranks higher.
   */
  private double severity(int journey) {
    Journey traveller = journeys.get(journey);
    return traveller.endSeconds()
        + (traveller.fate() == Fate.SAFE ? 0 : traveller.fate() == Fate.CAUGHT ? 2e7 : 1e7);
  }

  Theme evacuationTime() {
    Classification classification =
        Classification.ofSeconds(
            journeys.stream()
                .filter(traveller -> traveller.reason() == FateReason.ARRIVED)
                .mapToInt(Journey::endSeconds)
                .summaryStatistics());
    ThemeBuilder rows =
        new ThemeBuilder(
            Table.GeometryType.POINT,
            Column.text("place"),
            Column.integer("last_s"),
            Column.integer("people"),
            Column.integer("caught"),
            Column.integer("stranded"));
    for (List<Integer> group : groupByHome(this::hasToLeave)) {
      int worst = Collections.max(group, Comparator.comparingDouble(this::severity));
      Journey traveller = journeys.get(worst);
      boolean safe = traveller.fate() == Fate.SAFE;
      rows.add(
          severity(worst),
          symbolAtHome(
              safe
                  ? classification.classOf(traveller.endSeconds())
                  : classification.classCount() + (isCaught(worst) ? 0 : 1),
              0,
              worst),
          List.of(home(worst).place()),
          home(worst).id(),
          safe ? Integer.valueOf(traveller.endSeconds()) : null,
          countPeople(group),
          countPeople(group, Fate.CAUGHT),
          countPeople(group, Fate.STRANDED));
    }
    return Analysis.TIME.buildTheme(
        rows,
        classification.classesPlus(
            new Theme.LegendClass(
                Classification.NOT_SAFE_COLOUR, Theme.Fill.CROSSED, text("figure.caught")),
            new Theme.LegendClass(
                Classification.STRANDED_COLOUR, Theme.Fill.EMPTY, text("figure.stranded"))));
  }

  Theme safetyMargin() {
    List<Integer> colours = new ArrayList<>(Classification.SEVERITY_COLOURS.subList(0, 5));
    Collections.reverse(colours);
    Classification classification =
        Classification.of(colours, Formatting::duration, 60, 120, 300, 600);
    int[] marginSeconds =
        IntStream.range(0, journeys.size()).map(analyser.exposure()::marginSeconds).toArray();
    ThemeBuilder rows =
        new ThemeBuilder(
            Table.GeometryType.POINT,
            Column.text("place"),
            Column.integer("margin_s"),
            Column.integer("people"),
            Column.integer("caught"),
            Column.integer("stranded"));
    for (List<Integer> group : groupByHome(this::hasToLeave)) {
      int worst =
          Collections.min(
              group,
              Comparator.comparingInt(journey -> isCaught(journey) ? -1 : marginSeconds[journey]));
      boolean neverNearWater = marginSeconds[worst] == ChangeEvents.NEVER;
      boolean stranded = countPeople(group, Fate.STRANDED) > 0;
      rows.add(
          isCaught(worst) ? 2 : stranded ? 1 : -marginSeconds[worst],
          symbolAtHome(
              isCaught(worst)
                  ? classification.classCount() + 1
                  : stranded
                      ? classification.classCount() + 2
                      : neverNearWater
                          ? classification.classCount()
                          : classification.classOf(marginSeconds[worst]),
              0,
              worst),
          List.of(home(worst).place()),
          home(worst).id(),
          neverNearWater ? null : Integer.valueOf(marginSeconds[worst]),
          countPeople(group),
          countPeople(group, Fate.CAUGHT),
          countPeople(group, Fate.STRANDED));
    }
    return Analysis.MARGIN.buildTheme(
        rows,
        classification.classesPlus(
            Theme.LegendClass.of(Classification.UNAFFECTED_COLOUR, text("theme.neverNear")),
            new Theme.LegendClass(
                Classification.NOT_SAFE_COLOUR, Theme.Fill.CROSSED, text("figure.caught")),
            new Theme.LegendClass(
                Classification.STRANDED_COLOUR, Theme.Fill.EMPTY, text("figure.stranded"))));
  }

  private static float dotSize(int people) {
    return (float) Math.min(1, 0.15 + Math.sqrt(people) / 20);
  }

  Theme caughtFrom() {
    ThemeBuilder rows =
        new ThemeBuilder(
            Table.GeometryType.POINT,
            Column.text("place"),
            Column.integer("caught"),
            Column.integer("first_caught_s"));
    for (List<Integer> group : groupByHome(this::isCaught)) {
      int first = Collections.min(group, Comparator.comparingDouble(this::severity));
      rows.add(
          countPeople(group),
          symbolAtHome(0, dotSize(countPeople(group)), first),
          List.of(home(first).place()),
          home(first).id(),
          countPeople(group),
          journeys.get(first).endSeconds());
    }
    return Analysis.CAUGHT_FROM.buildTheme(
        rows,
        List.of(Theme.LegendClass.of(Classification.NOT_SAFE_COLOUR, text("theme.larger"))),
        run.curve().caught());
  }

  Theme caughtAt() {
    Trajectories tracks = analyser.tracks();
    Legs legs = run.journeys().legs();
    Classification classification =
        Classification.ofSeconds(
            journeys.stream()
                .filter(traveller -> traveller.fate() == Fate.CAUGHT)
                .mapToInt(Journey::endSeconds)
                .summaryStatistics());
    ThemeBuilder rows =
        new ThemeBuilder(
            Table.GeometryType.POINT,
            Column.text("street"),
            Column.integer("caught"),
            Column.integer("first_caught_s"));
    for (List<Integer> group :
        groupBy(
            this::isCaught,
            journey ->
                List.of(
                    Math.floor(tracks.endPlace(journey).x() / CLUSTER_SIZE_METRES),
                    Math.floor(tracks.endPlace(journey).y() / CLUSTER_SIZE_METRES)))) {
      int first = Collections.min(group, Comparator.comparingDouble(this::severity));
      int link =
          legs.start(first) < legs.end(first) ? legs.link(legs.end(first) - 1) : home(first).link();
      int seconds = journeys.get(first).endSeconds();
      rows.add(
          countPeople(group),
          new Theme.Symbol(
              classification.classOf(seconds),
              dotSize(countPeople(group)),
              tracks.endPlace(first),
              "",
              Theme.NONE,
              first),
          List.of(tracks.endPlace(first)),
          Formatting.street(streets.firstLinkOfStreet(link)),
          countPeople(group),
          seconds);
    }
    return Analysis.CAUGHT_AT.buildTheme(rows, classification.classes(), run.curve().caught());
  }

  Theme noEscape() {
    BitSet withoutEscape = analyser.exposure().withoutEscape();
    ThemeBuilder rows =
        new ThemeBuilder(
            Table.GeometryType.POINT,
            Column.text("place"),
            Column.integer("no_escape"),
            Column.integer("caught"));
    int all = 0;
    // Safe people are left out: someone who waited for the water to fall did have a way to escape.
    for (List<Integer> group :
        groupByHome(
            journey -> withoutEscape.get(journey) && journeys.get(journey).fate() != Fate.SAFE)) {
      all += countPeople(group);
      rows.add(
          countPeople(group),
          symbolAtHome(0, dotSize(countPeople(group)), group.get(0)),
          List.of(home(group.get(0)).place()),
          home(group.get(0)).id(),
          countPeople(group),
          countPeople(group, Fate.CAUGHT));
    }
    return Analysis.NO_ESCAPE.buildTheme(
        rows,
        List.of(Theme.LegendClass.of(Classification.NOT_SAFE_COLOUR, text("theme.larger"))),
        all,
        run.curve().notSafe() - all);
  }

  /** The starting places of the people whom even the optimum does not bring to safety. */
  Theme notSavedByOptimum(Optimum optimum) {
    ThemeBuilder rows =
        new ThemeBuilder(Table.GeometryType.POINT, Column.text("place"), Column.integer("people"));
    for (List<Integer> group : groupByHome(new HashSet<>(optimum.unsavedJourneys())::contains)) {
      rows.add(
          countPeople(group),
          symbolAtHome(0, dotSize(countPeople(group)), group.get(0)),
          List.of(home(group.get(0)).place()),
          home(group.get(0)).id(),
          countPeople(group));
    }
    return Analysis.LEFT.buildTheme(
        rows,
        List.of(Theme.LegendClass.of(Classification.NOT_SAFE_COLOUR, text("theme.larger"))),
        optimum.curve().notSafe());
  }

  Theme catchments() {
    List<Catchment> all = Catchment.of(run);
    List<Integer> colours =
        Classification.distinctColours(all.stream().map(Catchment::place).toList());
    List<Theme.LegendClass> legendClasses = new ArrayList<>();
    ThemeBuilder rows =
        new ThemeBuilder(
            Table.GeometryType.POINTS,
            Column.text("destination"),
            Column.text("street"),
            Column.integer("people"),
            Column.integer("mean_s"),
            Column.integer("last_s"));
    for (Catchment catchment : all) {

      String destination = run.study().destinations().get(catchment.destination()).name();
      String street =
          catchment.link() == Link.NONE
              ? null
              : Formatting.street(streets.firstLinkOfStreet(catchment.link()));
      String name = street == null ? destination : street;
      rows.add(
          catchment.people(),
          new Theme.Symbol(
              legendClasses.size(),
              0,
              catchment.place(),
              text("map.admitted", name, catchment.people()),
              Theme.NONE,
              Theme.NONE),
          catchment.journeys().stream().map(journey -> home(journey).place()).distinct().toList(),
          destination,
          street,
          catchment.people(),
          (int) Math.round(catchment.meanSeconds()),
          catchment.lastSeconds());
      legendClasses.add(
          Theme.LegendClass.of(
              colours.get(legendClasses.size()),
              legendClasses.size() < Classification.CATEGORY_COLOURS.size() ? name : ""));
    }
    return Analysis.CATCHMENTS.buildTheme(rows, legendClasses);
  }
}

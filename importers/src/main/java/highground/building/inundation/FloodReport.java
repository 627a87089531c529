package highground.building.inundation;

import static java.util.Objects.requireNonNull;

import highground.formats.source.LengthUnit;
import highground.formats.source.Notes;
import highground.model.flood.Depth;
import highground.model.flood.Flood;
import highground.model.flood.FloodDepths;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.network.ChangeEvents;
import highground.model.network.Network;
import highground.model.study.Remedy;
import highground.model.validation.Ranges;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Writes the notes on an imported flood: a summary, and warnings about depths, times or coverage
 * that look wrong.
 */
record FloodReport(
    DepthSeries series, FloodExtent extent, Network network, Flood flood, Notes notes) {
  private static final int LONG_FRAME_GAP_SECONDS = 300;

  private static final int LATE_SECONDS = 4 * 3600;
  private static final double LONG_BRIDGE_METRES = 300;

  /** A greater depth on a street is rare in metres, but common if feet were read as metres. */
  private static final double DOUBTFUL_METRES = 12;

  /** In a great tsunami, this share of the flooded streets may really be that deep. */
  private static final double DOUBTFUL_SHARE = 0.02;

  private static final double IMPLAUSIBLE_METRES = 40;
  private static final double STEEP_EDGE_METRES = 2;

  private FloodDepths water() {
    return requireNonNull(flood.depths());
  }

  private List<Point> places(List<Integer> links) {
    return links.stream().map(link -> network.link(link).pointAt(0.5)).toList();
  }

  /** Warns of a matter that affects those who use these links, or everyone if there are none. */
  private void warnOfSafety(String text, List<Integer> links, Remedy... remedies) {
    notes.warnOfSafety(series.title() + ": " + text, places(links), remedies);
  }

  private void warnOfSafety(String text, Remedy... remedies) {
    warnOfSafety(text, List.of(), remedies);
  }

  private List<Integer> streets(IntPredicate test) {
    return IntStream.range(0, network.linkCount())
        .filter(network::representsStreet)
        .filter(test)
        .boxed()
        .toList();
  }

  /**
   * Summarises the flood, and warns of doubtful values. {@code deepestMetres} is the greatest depth
   * on any street.
   */
  void reportDepths(double deepestMetres) {

    List<Integer> flooded =
        streets(link -> flood.events().firstChangeSeconds(link) != ChangeEvents.NEVER);
    List<Integer> seconds = series.frameSeconds();
    boolean hasDepths = series.detail() != FloodDepths.Detail.NONE;
    int first = flooded.stream().mapToInt(flood.events()::firstChangeSeconds).min().orElse(0);
    notes.info(
        series.title()
            + ": "
            + (series.detail() == FloodDepths.Detail.OVER_TIME
                ? Notes.count(seconds.size(), "frame")
                    + " from "
                    + seconds.get(0)
                    + " to "
                    + seconds.get(seconds.size() - 1)
                    + " s; "
                : "the water comes once and stays; ")
            + (hasDepths
                ? String.format(Locale.ROOT, "up to %.1f m deep on the streets; ", deepestMetres)
                : "it has no depths, and stops everyone; ")
            + Notes.count(flooded.size(), "stretch of street floods", "stretches of street flood")
            + (hasDepths ? " at " + Ranges.plain(water().closingDepthMetres()) + " m" : "")
            + (flooded.isEmpty()
                ? "."
                : String.format(
                    Locale.ROOT, ", the first after %d:%02d min.", first / 60, first % 60)));
    if (flooded.isEmpty()) {
      warnOfSafety(
          "the water never closes a street. Check its place"
              + (hasDepths
                  ? ", its unit (--flood-unit) and the closing depth (--closing-depth)."
                  : "."));
    } else if (first > LATE_SECONDS) {
      warnOfSafety(
          "the first street floods "
              + first / 3600
              + " hours after the warning. If its clock starts before the warning, say so"
              + " (--flood-start).");
    }
    if (hasDepths) {
      checkDepths(deepestMetres, flooded.size());
    }
    if (series.detail() == FloodDepths.Detail.OVER_TIME) {
      checkTimes(flooded);
    }
  }

  private void checkDepths(double deepestMetres, int floodedCount) {
    String deepest =
        String.format(
            Locale.ROOT, "the water is up to %.1f m deep on the streets. ", deepestMetres);
    if (series.assumptions().contains(DepthSeries.Assumption.IN_METRES)
        && (deepestMetres > IMPLAUSIBLE_METRES
            || streets(link -> isEverDeeper(link, DOUBTFUL_METRES)).size()
                > DOUBTFUL_SHARE * floodedCount)) {
      warnOfSafety(
          deepest
              + "The file names no unit. Say whether it holds metres, feet or centimetres"
              + " (--flood-unit).",
          DepthDoubts.unitRemedy(LengthUnit.M),
          DepthDoubts.unitRemedy(LengthUnit.FT),
          DepthDoubts.unitRemedy(LengthUnit.CM));
    } else if (deepestMetres > IMPLAUSIBLE_METRES) {
      warnOfSafety(
          deepest
              + "Check that those streets are not in the sea"
              + (series instanceof MeshDepths
                  ? "."
                  : ", and that the depths are not in feet or centimetres (--flood-unit)."),
          streets(link -> isEverDeeper(link, IMPLAUSIBLE_METRES)));
    }
    if (series.assumptions().contains(DepthSeries.Assumption.ABOVE_GROUND)) {
      String ifLevels =
          "If the rasters hold water levels and not depths, give the ground (--flood-kind"
              + " water-level, --ground).";
      Remedy levels = Remedy.of("flood-kind", FloodKind.WATER_LEVEL.key());
      double edgeMetres = extent.edgeDepthMetres();
      if (edgeMetres > STEEP_EDGE_METRES) {
        warnOfSafety(
            String.format(Locale.ROOT, "even at its edge the water is %.1f m deep. ", edgeMetres)
                + ifLevels,
            levels);
      } else if (floodedCount > 0.95 * streets(link -> true).size()) {
        warnOfSafety("nearly every street floods. " + ifLevels, levels);
      }
    }
  }

  private boolean isEverDeeper(int link, double metres) {
    return IntStream.range(0, series.frameSeconds().size())
        .anyMatch(
            frame -> water().linkDepths().millimetres(link, frame) > Depth.millimetres(metres));
  }

  private void checkTimes(List<Integer> flooded) {
    List<Integer> seconds = series.frameSeconds();
    List<Integer> wetInFirstFrame =
        flooded.stream()
            .filter(link -> flood.events().firstChangeSeconds(link) == seconds.get(0))
            .toList();
    if (!wetInFirstFrame.isEmpty()) {
      boolean hasBridges = wetInFirstFrame.stream().anyMatch(link -> network.link(link).bridge());
      warnOfSafety(
          Notes.count(wetInFirstFrame.size(), "stretch of street is", "stretches of street are")
              + " under water in the first frame already"
              + (seconds.get(0) > 0 ? ", and may flood before its " + seconds.get(0) + " s" : "")
              + ". If they are bridges over a river, raise them (--raise-bridges).",
          wetInFirstFrame,
          hasBridges ? new Remedy[] {Remedy.of("raise-bridges")} : new Remedy[0]);
    }
    // A long gap matters only if a street floods at its end.
    IntUnaryOperator gapSeconds =
        link -> {
          int frame = Collections.binarySearch(seconds, flood.events().firstChangeSeconds(link));
          return frame > 0 ? seconds.get(frame) - seconds.get(frame - 1) : 0;
        };
    List<Integer> afterGap =
        flooded.stream()
            .filter(link -> gapSeconds.applyAsInt(link) > LONG_FRAME_GAP_SECONDS)
            .toList();
    if (!afterGap.isEmpty()) {
      warnOfSafety(
          "frames are up to "
              + afterGap.stream().mapToInt(gapSeconds::applyAsInt).max().orElseThrow()
              + " s apart, so the water may come that much sooner than they show. Allow for it with"
              + " the safety margin.",
          afterGap);
    }
  }

  /**
   * Warns of streets that the flood's files do not cover. {@code hasData} is true for a cell that
   * is known to be wet or dry.
   */
  void reportCoverage(IntPredicate hasData) {
    double[] uncoveredAndTotalMetres = new double[2];
    Set<Integer> uncoveredLinks = new TreeSet<>();
    for (int link : streets(each -> true)) {
      series
          .grid()
          .traceWithoutSlivers(
              network.link(link).shape(),
              (cell, from, to) -> {
                uncoveredAndTotalMetres[1] += to - from;
                if (cell == Grid.OUTSIDE || !hasData.test(cell)) {
                  uncoveredAndTotalMetres[0] += to - from;
                  uncoveredLinks.add(link);
                }
              });
    }
    if (uncoveredAndTotalMetres[0] > 0.005 * uncoveredAndTotalMetres[1]) {
      warnOfSafety(
          String.format(
              Locale.ROOT,
              "%.0f%% of the streets' length lies outside the flood's files or has no data, and is"
                  + " taken to stay dry.",
              100 * uncoveredAndTotalMetres[0] / uncoveredAndTotalMetres[1]),
          List.copyOf(uncoveredLinks));
    }
  }

  void reportRaisedBridges() {
    List<Integer> bridges = streets(link -> network.link(link).bridge());
    if (bridges.isEmpty()) {
      notes.warn(
          series.title()
              + ": no bridge is raised, since no street is marked as one. Choose the field that"
              + " marks them (--bridge-field), or raise them one by one in a scenario.");
      return;
    }
    List<Integer> overWater =
        bridges.stream()
            .filter(
                link ->
                    water().arrivalTimes().secondsAlong(network.link(link).shape())
                        != ChangeEvents.NEVER)
            .toList();
    double metres = overWater.stream().mapToDouble(link -> network.link(link).lengthMetres()).sum();
    String text =
        "raised bridges keep "
            + Notes.distance(metres)
            + " of street dry, however high the water gets.";
    if (metres > LONG_BRIDGE_METRES) {
      warnOfSafety(text + " Check that all of that is bridge, and high enough.", overWater);
    } else {
      notes.info(series.title() + ": " + text, places(overWater));
    }
  }
}

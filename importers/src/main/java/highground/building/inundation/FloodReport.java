package highground.building.inundation;

import static java.util.Objects.requireNonNull;

import highground.formats.source.Notes;
import highground.model.flood.Flood;
import highground.model.flood.FloodDepths;
import highground.model.geometry.Grid;
import highground.model.network.ChangeEvents;
import highground.model.network.Network;
import highground.model.validation.Ranges;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Writes the notes on an imported flood: a summary, and warnings about depths, times or coverage
 * that look wrong.
 */
record FloodReport(
    DepthSeries series, FloodExtent extent, Network network, Flood flood, Notes notes) {
  private static final int LONG_FRAME_GAP_SECONDS = 300;

  /** If a flood ends before this time, its times are probably minutes that were read as seconds. */
  private static final int SUSPICIOUSLY_FAST_SECONDS = 240;

  private static final int LATE_SECONDS = 4 * 3600;
  private static final double LONG_BRIDGE_METRES = 300;

  /** A greater depth on a street is rare in metres, but common if feet were read as metres. */
  private static final double DOUBTFUL_METRES = 12;

  private static final double IMPLAUSIBLE_METRES = 40;
  private static final double STEEP_EDGE_METRES = 2;

  private FloodDepths water() {
    return requireNonNull(flood.depths());
  }

  private void warn(String text, List<Integer> links) {
    notes.warn(
        series.title() + ": " + text,
        links.stream().map(link -> network.link(link).pointAt(0.5)).toList());
  }

  private void warn(String text) {
    warn(text, List.of());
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
      warn(
          "the water never closes a street. Check its place"
              + (hasDepths
                  ? ", its unit (--flood-unit) and the closing depth (--closing-depth)."
                  : "."));
    } else if (first > LATE_SECONDS) {
      warn(
          "the first street floods "
              + first / 3600
              + " hours after the warning. If its clock starts before the warning, say so"
              + " (--flood-start).");
    }
    int last = Math.max(seconds.get(seconds.size() - 1), flood.events().lastChangeSeconds());
    if (last > 0 && last < SUSPICIOUSLY_FAST_SECONDS) {
      warn(
          "all of it comes within "
              + last
              + " s of the warning. If its times count minutes, hours or frames, say so"
              + " (--time-unit).");
    } else if (seconds.size() > 2 && last - seconds.get(0) == seconds.size() - 1) {
      warn(
          "its times are read as seconds. If they only count the frames, say how far apart those"
              + " are (--time-unit).");
    }
    if (hasDepths) {
      checkDepths(deepestMetres, flooded.size() > 0.95 * streets(link -> true).size());
    }
    if (series.detail() == FloodDepths.Detail.OVER_TIME) {
      checkTimes(flooded);
    }
  }

  private void checkDepths(double deepestMetres, boolean floodsAll) {
    String deepest =
        String.format(
            Locale.ROOT, "the water is up to %.1f m deep on the streets. ", deepestMetres);
    if (deepestMetres
        > (series.assumptions().contains(DepthSeries.Assumption.IN_METRES)
            ? DOUBTFUL_METRES
            : IMPLAUSIBLE_METRES)) {
      warn(deepest + "If the rasters are in feet or centimetres, say so (--flood-unit).");
    }
    if (series.assumptions().contains(DepthSeries.Assumption.ABOVE_GROUND)) {
      String ifLevels =
          "If the rasters hold water levels and not depths, give the ground (--flood-kind"
              + " water-level, --ground).";
      double edgeMetres = extent.edgeDepthMetres();
      if (deepestMetres == 1 && extent.isBinaryMask()) {
        warn(
            "holds only 0 and 1, so it seems to mark where the water is, and not how deep. Each 1"
                + " is read as 1 m. Check that this closes the streets that it should"
                + " (--closing-depth).");
      } else if (edgeMetres > STEEP_EDGE_METRES) {
        warn(
            String.format(Locale.ROOT, "even at its edge the water is %.1f m deep. ", edgeMetres)
                + ifLevels);
      } else if (floodsAll) {
        warn("nearly every street floods. " + ifLevels);
      }
    }
  }

  private void checkTimes(List<Integer> flooded) {
    List<Integer> seconds = series.frameSeconds();
    List<Integer> wetInFirstFrame =
        flooded.stream()
            .filter(link -> flood.events().firstChangeSeconds(link) == seconds.get(0))
            .toList();
    if (!wetInFirstFrame.isEmpty()) {
      warn(
          Notes.count(wetInFirstFrame.size(), "stretch of street is", "stretches of street are")
              + " under water in the first frame already. If they are bridges over a river, raise"
              + " them (--raise-bridges).",
          wetInFirstFrame);
    }
    int gap =
        IntStream.range(1, seconds.size())
            .map(i -> seconds.get(i) - seconds.get(i - 1))
            .max()
            .orElse(0);
    if (gap > LONG_FRAME_GAP_SECONDS) {
      warn(
          "frames are up to "
              + gap
              + " s apart, so the water may come that much sooner than they show. Allow for it with"
              + " the safety margin.");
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
      warn(
          String.format(
              Locale.ROOT,
              "%.0f%% of the streets' length lies outside the rasters or has no data, and is taken"
                  + " to stay dry.",
              100 * uncoveredAndTotalMetres[0] / uncoveredAndTotalMetres[1]),
          List.copyOf(uncoveredLinks));
    }
  }

  void reportRaisedBridges() {
    List<Integer> bridges = streets(link -> network.link(link).bridge());
    if (bridges.isEmpty()) {
      warn(
          "no bridge is raised, since no street is marked as one. Choose the field that marks them"
              + " (--bridge-field), or raise them one by one in a scenario.");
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
      warn(text + " Check that all of that is bridge, and high enough.", overWater);
    } else {
      notes.info(
          series.title() + ": " + text,
          overWater.stream().map(link -> network.link(link).pointAt(0.5)).toList());
    }
  }
}

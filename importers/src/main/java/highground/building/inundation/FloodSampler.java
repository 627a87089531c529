package highground.building.inundation;

import highground.formats.source.Notes;
import highground.model.flood.Depth;
import highground.model.flood.Flood;
import highground.model.flood.FloodArrivalTimes;
import highground.model.flood.FloodDepths;
import highground.model.flood.LinkDepths;
import highground.model.geometry.Grid;
import highground.model.geometry.Polyline;
import highground.model.network.ChangeEvent;
import highground.model.network.ChangeEvents;
import highground.model.network.Network;
import highground.model.validation.BadInputException;
import highground.model.validation.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Samples a depth series along the streets, and turns it into a flood on the network. This is the
 * time-dependent network of Lämmel, Grether and Nagel (2010), section 2.2.
 *
 * <p>Each frame is read once. Only the depths on streets, the arrival times, the extent and small
 * pictures for the map are kept.
 */
public final class FloodSampler {
  /** A street is cut where the arrival times along it differ by more than this. */
  private static final int SAME_ARRIVAL_SECONDS = 10;

  private static final double SHORTEST_PIECE_METRES = 10;

  /**
   * A street is also cut into pieces of this length wherever its depths differ at all. Cars stall
   * in shallower water, and later waves may differ from the first.
   */
  private static final double UNEVEN_PIECE_METRES = 50;

  private final DepthSeries series;
  private final Grid grid;
  private final double closingDepthMetres;
  private final int[] arrivalSeconds;
  private final int[] streetCells;

  /** For each frame, the depth in millimetres of each cell that a street crosses. */
  private final List<char[]> streetDepths = new ArrayList<>();

  private final DepthPictureBuilder pictures;
  private final FloodExtent extent;
  private final List<FrameSummary> frames = new ArrayList<>();
  private double deepestMetres;

  /** The minimum and maximum depth of a frame's wet cells, and their total area. */
  public record FrameSummary(
      int seconds, double minDepthMetres, double maxDepthMetres, double wetSquareMetres) {}

  public FloodSampler(DepthSeries series, List<Polyline> streets, double closingDepthMetres) {
    this.series = series;
    this.closingDepthMetres = closingDepthMetres;
    grid = series.grid();
    BitSet crossed = new BitSet();
    streets.forEach(
        street ->
            grid.traceWithoutSlivers(
                street,
                (cell, from, to) -> {
                  if (cell != Grid.OUTSIDE) {
                    crossed.set(cell);
                  }
                }));
    streetCells = crossed.stream().toArray();
    if (Arrays.stream(streetCells).noneMatch(series::covers)) {
      throw new BadInputException(
          series.title()
              + ": the flood does not overlap any street. Check that it is for this town, and its"
              + " coordinate system.");
    }
    extent = new FloodExtent(series);
    arrivalSeconds = new int[grid.cellCount()];
    Arrays.fill(arrivalSeconds, ChangeEvents.NEVER);
    pictures = new DepthPictureBuilder(grid, series.frameSeconds().size());
    for (int frame = 0; frame < series.frameSeconds().size(); frame++) {
      Cancellation.check();
      addFrame(frame, series.depthsMetres(frame));
    }
    DepthDoubts.requirePlausible(series, deepestMetres);
  }

  private void addFrame(int frame, IntToDoubleFunction metres) {
    int closingMillimetres = Depth.closingMillimetres(closingDepthMetres);
    double minDepth = Double.POSITIVE_INFINITY;
    double maxDepth = 0;
    int wet = 0;
    for (int cell = 0; cell < arrivalSeconds.length; cell++) {
      double depth = metres.applyAsDouble(cell);
      extent.add(cell, depth);
      if (depth > 0) {
        wet++;
        minDepth = depth < minDepth ? depth : minDepth;
        maxDepth = depth > maxDepth ? depth : maxDepth;
        if (arrivalSeconds[cell] == ChangeEvents.NEVER
            && Depth.millimetres(depth) >= closingMillimetres) {
          arrivalSeconds[cell] = series.arrivalSeconds(frame, cell);
        }
      }
    }
    frames.add(
        new FrameSummary(
            series.frameSeconds().get(frame),
            Math.min(minDepth, maxDepth),
            maxDepth,
            wet * grid.cellWidth() * grid.cellHeight()));
    char[] depths = new char[streetCells.length];
    for (int i = 0; i < depths.length; i++) {
      double depth = metres.applyAsDouble(streetCells[i]);
      depths[i] = Depth.millimetres(depth);
      deepestMetres = depth > deepestMetres ? depth : deepestMetres;
    }
    streetDepths.add(depths);
    pictures.add(frame, metres);
  }

  public List<FrameSummary> frames() {
    return List.copyOf(frames);
  }

  public FloodExtent extent() {
    return extent;
  }

  public boolean endsWhileSpreading() {
    return frames.size() > 1
        && frames.subList(0, frames.size() - 1).stream()
            .allMatch(
                frame -> frame.wetSquareMetres() < frames.get(frames.size() - 1).wetSquareMetres());
  }

  /**
   * The distances along a street at which to cut it, so that water at one end does not catch a
   * walker at the other end.
   */
  public List<Double> cutsAlong(Polyline street) {
    List<Double> cuts = new ArrayList<>();
    LongSummaryStatistics[] piece = {new LongSummaryStatistics(), new LongSummaryStatistics()};
    grid.traceWithoutSlivers(
        street,
        (cell, from, to) -> {
          long seconds = cell == Grid.OUTSIDE ? ChangeEvents.NEVER : arrivalSeconds[cell];
          long history = depthHistoryHash(cell);
          piece[0].accept(seconds);
          piece[1].accept(history);
          boolean arrivalsDiffer = piece[0].getMax() - piece[0].getMin() > SAME_ARRIVAL_SECONDS;
          double pieceStart = cuts.isEmpty() ? 0 : cuts.get(cuts.size() - 1);
          // If a piece would be too short, the cut moves on until the piece is long enough.
          double at =
              Math.max(
                  from,
                  pieceStart + (arrivalsDiffer ? SHORTEST_PIECE_METRES : UNEVEN_PIECE_METRES));
          if (piece[1].getMax() != piece[1].getMin()
              && at < to
              && at <= street.lengthMetres() - SHORTEST_PIECE_METRES / 10) {
            cuts.add(at);
            piece[0] = LongStream.of(seconds).summaryStatistics();
            piece[1] = LongStream.of(history).summaryStatistics();
          }
        });
    return cuts;
  }

  /** A hash of a street cell's depths; 0 if it stays dry. */
  private long depthHistoryHash(int cell) {
    int index = Arrays.binarySearch(streetCells, cell);
    long hash = index < 0 || arrivalSeconds[cell] == ChangeEvents.NEVER ? 0 : arrivalSeconds[cell];
    for (int frame = 0; index >= 0 && frame < streetDepths.size(); frame++) {
      hash = hash * 65_599 + streetDepths.get(frame)[index];
    }
    return hash;
  }

  /** Builds the flood for a network whose links lie along the sampled streets. */
  public Flood toFlood(Network network, String name, boolean raiseBridges, Notes notes) {
    int frameCount = streetDepths.size();
    boolean comesOnce = series.detail() != FloodDepths.Detail.OVER_TIME;
    char[] millimetres = new char[Math.multiplyExact(network.linkCount(), frameCount)];
    int[] wetSeconds = new int[network.linkCount()];
    Arrays.fill(wetSeconds, ChangeEvents.NEVER);
    int[] floodableLinks =
        IntStream.range(0, network.linkCount())
            .filter(link -> !raiseBridges || !network.link(link).bridge())
            .toArray();
    for (int link : floodableLinks) {
      grid.traceWithoutSlivers(
          network.link(link).shape(),
          (cell, from, to) -> {
            int index = Arrays.binarySearch(streetCells, cell);
            for (int frame = 0; index >= 0 && frame < frameCount; frame++) {
              char depth = streetDepths.get(frame)[index];
              millimetres[link * frameCount + frame] =
                  (char) Math.max(millimetres[link * frameCount + frame], depth);
              if (comesOnce && depth > 0) {
                wetSeconds[link] = Math.min(wetSeconds[link], series.arrivalSeconds(frame, cell));
              }
            }
          });
    }
    LinkDepths depths =
        new LinkDepths(
            series.frameSeconds().stream().mapToInt(Integer::intValue).toArray(),
            millimetres,
            comesOnce ? wetSeconds : null);
    FloodArrivalTimes arrivals = new FloodArrivalTimes(grid, arrivalSeconds);
    List<ChangeEvent> events =
        comesOnce
            ? Arrays.stream(floodableLinks)
                .boxed()
                .flatMap(link -> arrivals.floodEventOf(link, network.link(link)).stream())
                .toList()
            : depths.events(network, closingDepthMetres);
    Flood flood =
        new Flood(
            name,
            new ChangeEvents(network.linkCount(), events),
            new FloodDepths(
                closingDepthMetres, arrivals, depths, pictures.pictures(), series.detail()));
    FloodReport report = new FloodReport(series, extent, network, flood, notes);
    report.reportDepths(deepestMetres);
    report.reportCoverage(
        cell ->
            extent.stateOf(cell) != FloodExtent.CellState.UNCOVERED
                && extent.stateOf(cell) != FloodExtent.CellState.MASKED);
    if (raiseBridges) {
      report.reportRaisedBridges();
    }
    return flood;
  }
}

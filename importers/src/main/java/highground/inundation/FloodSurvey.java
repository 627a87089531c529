package highground.inundation;

import highground.flood.Arrivals;
import highground.flood.Depth;
import highground.flood.Flood;
import highground.flood.StreetDepths;
import highground.flood.Water;
import highground.geometry.Grid;
import highground.geometry.Polyline;
import highground.input.BadInputException;
import highground.input.Cancellation;
import highground.input.Ranges;
import highground.network.ChangeEvents;
import highground.network.Network;
import highground.source.Notes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Reads a depth series once, frame by frame, and keeps what the streets, people and map need. */
public final class FloodSurvey {
  /** A street is cut where the water reaches its parts further apart in time than this. */
  private static final int SAME_ARRIVAL_SECONDS = 10;

  private static final double SHORTEST_PIECE_METRES = 10;

  /**
   * It is also cut this often wherever its depths differ at all, for the sake of cars and later
   * waves.
   */
  private static final double UNEVEN_PIECE_METRES = 50;

  /** A line that ends on a cell's edge does not enter it. */
  private static final double SLIVER_METRES = 1e-3;

  private static final int LONG_FRAME_GAP_SECONDS = 300;

  private final DepthSeries series;
  private final Grid grid;
  private final double closingDepthMetres;
  private final int[] arrivalSeconds;
  private final int[] streetCells;

  /** Per frame, the depth of each street cell. */
  private final List<char[]> streetDepths = new ArrayList<>();

  private final PictureMaker pictures;
  private double deepestMetres;

  public FloodSurvey(DepthSeries series, List<Polyline> streets, double closingDepthMetres) {
    this.series = series;
    this.closingDepthMetres = closingDepthMetres;
    grid = series.grid();
    BitSet crossed = new BitSet();
    streets.forEach(
        street ->
            trace(
                street,
                (cell, from, to) -> {
                  if (cell != Grid.OUTSIDE) {
                    crossed.set(cell);
                  }
                }));
    streetCells = crossed.stream().toArray();
    arrivalSeconds = new int[grid.cellCount()];
    Arrays.fill(arrivalSeconds, ChangeEvents.NEVER);
    pictures = new PictureMaker(grid, series.frameSeconds().size());
    for (int frame = 0; frame < series.frameSeconds().size(); frame++) {
      Cancellation.check();
      take(frame, series.frame(frame));
    }
  }

  private void take(int frame, IntToDoubleFunction metres) {
    int seconds = series.frameSeconds().get(frame);
    int closing = Depth.closingMillimetres(closingDepthMetres);
    for (int cell = 0; cell < arrivalSeconds.length; cell++) {
      if (arrivalSeconds[cell] == ChangeEvents.NEVER
          && Depth.millimetres(metres.applyAsDouble(cell)) >= closing) {
        arrivalSeconds[cell] = seconds;
      }
    }
    char[] depths = new char[streetCells.length];
    for (int i = 0; i < depths.length; i++) {
      double depth = metres.applyAsDouble(streetCells[i]);
      depths[i] = Depth.millimetres(depth);
      deepestMetres = depth > deepestMetres ? depth : deepestMetres;
    }
    streetDepths.add(depths);
    pictures.add(frame, metres);
  }

  private void trace(Polyline line, Grid.Crossing crossing) {
    grid.trace(
        line,
        (cell, from, to) -> {
          if (to - from > Math.min(SLIVER_METRES, line.lengthMetres() / 4)) {
            crossing.accept(cell, from, to);
          }
        });
  }

  /** Where to cut a street so that water at one end does not catch a walker at the other. */
  public List<Double> cutsAlong(Polyline street) {
    List<Double> cuts = new ArrayList<>();
    LongSummaryStatistics[] piece = {new LongSummaryStatistics(), new LongSummaryStatistics()};
    trace(
        street,
        (cell, from, to) -> {
          long seconds = cell == Grid.OUTSIDE ? ChangeEvents.NEVER : arrivalSeconds[cell];
          long history = historyOf(cell);
          piece[0].accept(seconds);
          piece[1].accept(history);
          boolean arrivalsDiffer = piece[0].getMax() - piece[0].getMin() > SAME_ARRIVAL_SECONDS;
          double pieceStart = cuts.isEmpty() ? 0 : cuts.get(cuts.size() - 1);
          // A piece that is too short to stand alone is closed as soon as it is long enough.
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
  private long historyOf(int cell) {
    int index = Arrays.binarySearch(streetCells, cell);
    long hash = 0;
    for (int frame = 0; index >= 0 && frame < streetDepths.size(); frame++) {
      hash = hash * 65_599 + streetDepths.get(frame)[index];
    }
    return hash;
  }

  /** The flood on a network whose links lie along the surveyed streets. */
  public Flood on(Network network, Notes notes) {
    int frames = streetDepths.size();
    char[] millimetres = new char[Math.multiplyExact(network.linkCount(), frames)];
    double[] insideAndAll = new double[2];
    for (int link = 0; link < network.linkCount(); link++) {
      int first = link * frames;
      trace(
          network.link(link).shape(),
          (cell, from, to) -> {
            int index = Arrays.binarySearch(streetCells, cell);
            for (int frame = 0; index >= 0 && frame < frames; frame++) {
              millimetres[first + frame] =
                  (char) Math.max(millimetres[first + frame], streetDepths.get(frame)[index]);
            }
            insideAndAll[0] += cell == Grid.OUTSIDE ? 0 : to - from;
            insideAndAll[1] += to - from;
          });
    }
    StreetDepths depths =
        new StreetDepths(
            series.frameSeconds().stream().mapToInt(Integer::intValue).toArray(), millimetres);
    ChangeEvents events =
        new ChangeEvents(network.linkCount(), depths.events(network, closingDepthMetres));
    report(network, events, insideAndAll[0] / insideAndAll[1], notes);
    return new Flood(
        series.source(),
        events,
        new Water(
            closingDepthMetres, new Arrivals(grid, arrivalSeconds), depths, pictures.pictures()));
  }

  private void report(Network network, ChangeEvents events, double coveredShare, Notes notes) {
    String source = series.source();
    if (streetCells.length == 0) {
      throw new BadInputException(
          source
              + ": the flood rasters do not overlap any street. Check that they are for this town,"
              + " and their coordinate system.");
    }
    List<Integer> seconds = series.frameSeconds();
    List<Integer> flooded =
        IntStream.range(0, network.linkCount())
            .filter(
                link ->
                    network.standsForStreet(link)
                        && events.firstChangeSeconds(link) != ChangeEvents.NEVER)
            .boxed()
            .toList();
    notes.info(
        String.format(
            Locale.ROOT,
            "%s: %s from %d to %d s; up to %.1f m deep on the streets; %s at %s m.",
            source,
            Notes.count(seconds.size(), "frame"),
            seconds.get(0),
            seconds.get(seconds.size() - 1),
            deepestMetres,
            Notes.count(flooded.size(), "stretch of street floods", "stretches of street flood"),
            Ranges.plain(closingDepthMetres)));
    if (flooded.isEmpty()) {
      notes.warn(
          source
              + ": the water never closes a street. Check the unit (--flood-unit) and the closing"
              + " depth (--closing-depth).");
    }
    if (deepestMetres > 40) {
      notes.warn(
          source
              + ": the water is over 40 m deep on the streets. If the rasters are in centimetres or"
              + " feet, give --flood-unit; if they hold water levels, subtract the ground.");
    }
    if (coveredShare < 0.995) {
      notes.warn(
          String.format(
              Locale.ROOT,
              "%s: %.0f%% of the streets' length lies outside the rasters, and is taken to stay"
                  + " dry.",
              source,
              100 * (1 - coveredShare)));
    }
    List<Integer> wetAtOnce =
        flooded.stream().filter(link -> events.firstChangeSeconds(link) == seconds.get(0)).toList();
    if (!wetAtOnce.isEmpty()) {
      notes.warn(
          source
              + ": "
              + Notes.count(wetAtOnce.size(), "stretch of street is", "stretches of street are")
              + " under water in the first frame already. A bridge over a river counts as flooded"
              + " if the rasters hold the river's own depth.",
          network.link(wetAtOnce.get(0)).pointAt(0.5));
    }
    int gap =
        IntStream.range(1, seconds.size())
            .map(i -> seconds.get(i) - seconds.get(i - 1))
            .max()
            .orElse(0);
    if (gap > LONG_FRAME_GAP_SECONDS) {
      notes.warn(
          source
              + ": frames are up to "
              + gap
              + " s apart, so the water may come that much sooner than they show. Allow for it with"
              + " the safety margin.");
    }
    if (seconds.size() > 2 && gap == 1) {
      notes.warn(
          source
              + ": the rasters' names are read as seconds. If they only count the frames, rename"
              + " them by their seconds after the warning.");
    }
  }
}

package highground.project.columns;

import highground.model.flood.DisplayDepths;
import highground.model.flood.Flood;
import highground.model.flood.FloodArrivalTimes;
import highground.model.flood.FloodDepths;
import highground.model.flood.LinkDepths;
import highground.model.study.Terrain;
import java.io.IOException;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;

/** Writes and reads the columns of a flood and of the terrain. */
final class FloodColumns {
  private FloodColumns() {}

  /** Writes a flood's columns, and returns its entry for the study's header. */
  static StudyHeader.FloodEntry write(ColumnWriter out, Flood flood, int linkCount)
      throws IOException {

    NetworkColumns.write(out, flood.events());
    FloodDepths depths = flood.depths();
    if (depths != null) {

      if (depths.detail() != FloodDepths.Detail.OVER_TIME) {
        out.ints("frames.wetSeconds", linkCount, depths.linkDepths()::wetSeconds);
      }
      int frames = depths.linkDepths().frameCount();
      out.ints("frames.seconds", frames, depths.linkDepths()::frameSeconds);
      out.chars(
          "frames.streetMillimetres",
          linkCount * frames,
          i -> depths.linkDepths().millimetres(i / frames, i % frames));
      out.grid("arrivals", depths.arrivalTimes().grid());
      out.ints(
          "arrivals.seconds",
          depths.arrivalTimes().grid().cellCount(),
          depths.arrivalTimes()::seconds);
      DisplayDepths displayDepths = depths.displayDepths();
      int cells = displayDepths.grid().cellCount();
      out.grid("pictures", displayDepths.grid());
      out.bytes("pictures.level", frames * cells, i -> displayDepths.level(i / cells, i % cells));
      out.bytes("pictures.openWater", cells, cell -> displayDepths.isOpenWater(cell) ? 1 : 0);
    }
    return depths == null
        ? new StudyHeader.FloodEntry(flood.name(), null, null)
        : new StudyHeader.FloodEntry(flood.name(), depths.closingDepthMetres(), depths.detail());
  }

  static Flood readFlood(ColumnReader in, StudyHeader.FloodEntry header, int linkCount)
      throws IOException {
    FloodDepths depths = null;
    if (header.closingDepthMetres() != null) {
      byte[] isOpenWater = in.bytes("pictures.openWater");
      BitSet openWater = new BitSet();
      IntStream.range(0, isOpenWater.length)
          .filter(cell -> isOpenWater[cell] != 0)
          .forEach(openWater::set);
      FloodDepths.Detail detail =
          Objects.requireNonNullElse(header.detail(), FloodDepths.Detail.OVER_TIME);
      depths =
          new FloodDepths(
              header.closingDepthMetres(),
              new FloodArrivalTimes(in.grid("arrivals"), in.ints("arrivals.seconds")),
              new LinkDepths(
                  in.ints("frames.seconds"),
                  in.chars("frames.streetMillimetres"),
                  detail == FloodDepths.Detail.OVER_TIME ? null : in.ints("frames.wetSeconds")),
              new DisplayDepths(in.grid("pictures"), in.bytes("pictures.level"), openWater),
              detail);
    }
    return new Flood(header.name(), NetworkColumns.readEvents(in, linkCount), depths);
  }

  static void write(ColumnWriter out, Terrain terrain) throws IOException {
    out.grid("terrain", terrain.grid());
    out.doubles("terrain.metres", terrain.grid().cellCount(), terrain::elevationMetres);
  }

  static Terrain readTerrain(ColumnReader in) throws IOException {
    double[] saved = in.doubles("terrain.metres");
    float[] metres = new float[saved.length];
    for (int cell = 0; cell < saved.length; cell++) {
      metres[cell] = (float) saved[cell];
    }
    return new Terrain(in.grid("terrain"), metres);
  }
}

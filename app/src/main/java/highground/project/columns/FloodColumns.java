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

/** A flood and the ground under it as columns. */
final class FloodColumns {
  private FloodColumns() {}

  /** Returns what goes into the study's header. */
  static StudyHeader.FloodEntry write(ColumnWriter out, Flood flood, int linkCount)
      throws IOException {

    NetworkColumns.write(out, flood.events());
    FloodDepths water = flood.depths();
    if (water != null) {

      if (water.detail() != FloodDepths.Detail.OVER_TIME) {
        out.ints("frames.wetSeconds", linkCount, water.linkDepths()::wetSeconds);
      }
      int frames = water.linkDepths().frameCount();
      out.ints("frames.seconds", frames, water.linkDepths()::frameSeconds);
      out.chars(
          "frames.streetMillimetres",
          linkCount * frames,
          i -> water.linkDepths().millimetres(i / frames, i % frames));
      out.grid("arrivals", water.arrivalTimes().grid());
      out.ints(
          "arrivals.seconds",
          water.arrivalTimes().grid().cellCount(),
          water.arrivalTimes()::seconds);
      DisplayDepths pictures = water.displayDepths();
      int cells = pictures.grid().cellCount();
      out.grid("pictures", pictures.grid());
      out.bytes("pictures.level", frames * cells, i -> pictures.level(i / cells, i % cells));
      out.bytes("pictures.openWater", cells, cell -> pictures.isOpenWater(cell) ? 1 : 0);
    }
    return water == null
        ? new StudyHeader.FloodEntry(flood.name(), null, null)
        : new StudyHeader.FloodEntry(flood.name(), water.closingDepthMetres(), water.detail());
  }

  static Flood flood(ColumnReader in, StudyHeader.FloodEntry header, int linkCount)
      throws IOException {
    FloodDepths water = null;
    if (header.closingDepthMetres() != null) {
      byte[] isOpenWater = in.bytes("pictures.openWater");
      BitSet openWater = new BitSet();
      IntStream.range(0, isOpenWater.length)
          .filter(cell -> isOpenWater[cell] != 0)
          .forEach(openWater::set);
      FloodDepths.Detail detail =
          Objects.requireNonNullElse(header.detail(), FloodDepths.Detail.OVER_TIME);
      water =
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
    return new Flood(header.name(), NetworkColumns.events(in, linkCount), water);
  }

  static void write(ColumnWriter out, Terrain terrain) throws IOException {
    out.grid("terrain", terrain.grid());
    out.doubles("terrain.metres", terrain.grid().cellCount(), terrain::elevationMetres);
  }

  static Terrain terrain(ColumnReader in) throws IOException {
    double[] saved = in.doubles("terrain.metres");
    float[] metres = new float[saved.length];
    for (int cell = 0; cell < saved.length; cell++) {
      metres[cell] = (float) saved[cell];
    }
    return new Terrain(in.grid("terrain"), metres);
  }
}

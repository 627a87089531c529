package highground.building.access;

import highground.building.inundation.DepthSeries;
import highground.building.streets.Waters;
import highground.formats.geometry.Shapes;
import highground.model.access.Barrier;
import highground.model.access.LineBarrier;
import highground.model.access.MappedWater;
import highground.model.access.StandingWater;
import highground.model.geometry.Polyline;
import highground.model.network.Network;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Gathers the water and the walls that an import knows of, from its streets and its floods. */
public final class Barriers {
  /** Less water than this is a film, which many flood models keep on dry land. */
  private static final double MIN_DEPTH_METRES = 0.05;

  /** The sea may hold the height of a wave's trough. A far lower value marks no data. */
  private static final double LOWEST_TROUGH_METRES = -50;

  private Barriers() {}

  /** This reads the first frame of each flood. */
  public static List<Barrier> of(Waters mapped, List<DepthSeries> floods, Network network) {
    List<Barrier> barriers = new ArrayList<>();
    floods.forEach(flood -> standingWater(flood, network).ifPresent(barriers::add));
    List<Geometry> lakes =
        mapped.inland().stream()
            .filter(water -> water.getDimension() == 2)
            .map(GeometryFixer::fix)
            .toList();
    if (!lakes.isEmpty()) {
      // A normalised polygon lies to the right of each of its rings.
      barriers.add(new MappedWater(Shapes.lines(OverlayNGRobust.union(lakes).norm())));
    }
    barriers.add(new MappedWater(lines(mapped.coastlines().stream())));
    barriers.add(
        LineBarrier.ofRivers(
            lines(mapped.inland().stream().filter(water -> water.getDimension() == 1))));
    barriers.add(LineBarrier.ofWalls(lines(mapped.walls().stream())));
    return barriers;
  }

  private static List<Polyline> lines(Stream<? extends Geometry> shapes) {
    return shapes.flatMap(shape -> Shapes.lines(shape).stream()).toList();
  }

  private static Optional<Barrier> standingWater(DepthSeries flood, Network network) {
    int firstSeconds = flood.frameSeconds().get(0);
    boolean isSeries = flood.frameSeconds().size() > 1;
    if (!isSeries && firstSeconds > 0) {
      return Optional.empty();
    }
    IntToDoubleFunction depthsMetres = flood.depthsMetres(0);
    BitSet wet = new BitSet();
    BitSet wetOrTrough = new BitSet();
    int cellCount = flood.grid().cellCount();
    for (int cell = 0; cell < cellCount; cell++) {
      double metres = depthsMetres.applyAsDouble(cell);
      if (metres >= MIN_DEPTH_METRES && flood.arrivalSeconds(0, cell) <= firstSeconds) {
        wet.set(cell);
      } else if (isSeries && metres < 0 && metres > LOWEST_TROUGH_METRES) {
        wetOrTrough.set(cell);
      }
    }
    wetOrTrough.or(wet);
    if (wetOrTrough.isEmpty()) {
      return Optional.empty();
    }
    // Some models write negative depths on dry land. Such cells then cover the streets.
    return StandingWater.of(flood.grid(), wetOrTrough::get, firstSeconds, network)
        .or(() -> StandingWater.of(flood.grid(), wet::get, firstSeconds, network));
  }
}

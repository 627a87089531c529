package highground.building.coordinates;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.coordinates.Reprojection;
import highground.formats.layer.Layer;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.validation.Ranges;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the study's coordinate system from its streets, and reprojects every other layer into
 * that system.
 */
public final class Georeference {
  static final double NEAR_METRES = 5_000;

  /** No town is this many degrees across. */
  private static final double MAX_TOWN_DEGREES = 5;

  private final @Nullable CoordinateSystem fallbackSystem;
  private final CoordinateSystem streetSystem;
  private final CoordinateSystem target;

  /** The bounds of the streets, in the study's system. */
  private final Bounds streetBounds;

  private final Notes notes;
  private final Map<Source, Layer> reprojectedLayers = new HashMap<>();

  /** For streets that are lines. {@code named} is the user's choice, or else the file's. */
  public Georeference(
      Layer streets,
      @Nullable CoordinateSystem named,
      @Nullable CoordinateSystem fallbackSystem,
      Notes notes) {
    this(streets.file(), named, streets.bounds(), streets.middle(), fallbackSystem, notes);
  }

  /** For a network, of which only the bounds are known. */
  public Georeference(
      Path streets,
      @Nullable CoordinateSystem named,
      Bounds bounds,
      @Nullable CoordinateSystem fallbackSystem,
      Notes notes) {
    this(streets, named, bounds, middleOf(bounds), fallbackSystem, notes);
  }

  private Georeference(
      Path streets,
      @Nullable CoordinateSystem named,
      Bounds bounds,
      Point middle,
      @Nullable CoordinateSystem fallbackSystem,
      Notes notes) {
    this.fallbackSystem = fallbackSystem;
    this.notes = notes;
    boolean isInMetres = named != null && named.isAssumed() && isTooLargeForDegrees(bounds);
    streetSystem = named != null && !isInMetres ? named : fallbackSystemFor(streets);
    requireDegrees(streets, streetSystem, bounds);
    if (streetSystem.isLocal()
        && fitsDegrees(bounds)
        && Math.max(bounds.width(), bounds.height()) < 2) {
      throw SourceFiles.badInput(
          streets,
          "would be under 2 m across in local metres, so its coordinates look like degrees. Name"
              + " its system as EPSG:4326 (--crs).");
    }
    // Bounds that reach a stray vertex, or round the Earth, have their centre far from the town.
    double oneDegree = streetSystem.isInDegrees() ? 1 : 100_000;
    Point centre = bounds.centre().distanceMetres(middle) < oneDegree ? bounds.centre() : middle;
    target = streetSystem.metricAround(centre);
    if (!target.equals(streetSystem)) {
      notes.info(
          streets.getFileName()
              + ": "
              + streetSystem
              + " does not give true metres, so the study is in "
              + target
              + ".");
    }
    Reprojection toStudy = Reprojection.of(streets, streetSystem, target, centre, notes);
    Bounds town =
        bounds.intersection(Bounds.EMPTY.including(centre).grownBy(MAX_TOWN_DEGREES * oneDegree));
    streetBounds =
        Stream.of(
                new Point(town.west(), town.south()),
                new Point(town.west(), town.north()),
                new Point(town.east(), town.south()),
                new Point(town.east(), town.north()))
            .map(toStudy::apply)
            .reduce(Bounds.EMPTY, Bounds::including, Bounds::including);
  }

  /** Bounds in degrees that go round the Earth are those of a town on the antimeridian. */
  private static Point middleOf(Bounds bounds) {
    return fitsDegrees(bounds) && bounds.width() > 300
        ? new Point(bounds.west(), bounds.centre().y())
        : bounds.centre();
  }

  public CoordinateSystem target() {
    return target;
  }

  public CoordinateSystem streetSystem() {
    return streetSystem;
  }

  public CoordinateSystem fallbackSystemFor(Path file) {
    if (fallbackSystem == null) {
      throw SourceFiles.badInput(
          file,
          "names no coordinate system"
              + (SourceFiles.extension(file).matches("shp|asc") ? " (it has no .prj file)" : "")
              + ". Name it (--crs): a code such as EPSG:32610, or local if all files are in the"
              + " same plain metres.");
    }
    return fallbackSystem;
  }

  public Layer reproject(Layer layer, Source source) {
    Bounds bounds = layer.bounds();
    if (bounds.isEmpty()) {
      throw SourceFiles.badInput(
          layer.file(), "holds nothing that has a place. Give a file with at least one feature.");
    }
    Optional<TableAxes> axes = TableAxes.of(layer, source);
    CoordinateSystem system =
        source.coordinateSystem().isEmpty()
            ? systemOf(layer, axes.map(TableAxes::swapped).orElse(layer))
            : CoordinateSystem.of(source.coordinateSystem());
    // A shift is chosen for the place, so the order of the axes must be settled first.
    Layer oriented =
        axes.isPresent() && !system.isLocal()
            ? axes.get().fitted(system, toStudy(layer.file(), system), streetBounds, notes)
            : layer;
    requireDegrees(layer.file(), system, oriented.bounds());
    Reprojection toStudy = Reprojection.of(layer.file(), system, target, oriented.middle(), notes);
    Layer moved = StrayVertices.removedFrom(oriented, toStudy, notes).reprojected(toStudy, target);
    reprojectedLayers.put(source, moved);
    return moved;
  }

  /**
   * Converts the coordinates of a MATSim file that belongs to the network. They are in the system
   * that the user or the file names, and otherwise in that of the network.
   */
  public UnaryOperator<Point> reprojection(
      Source source, @Nullable CoordinateSystem named, Point near) {
    CoordinateSystem system =
        !source.coordinateSystem().isEmpty()
            ? CoordinateSystem.of(source.coordinateSystem())
            : named == null || (target.isLocal() && !named.isInDegrees()) ? streetSystem : named;
    return Reprojection.of(source.file(), system, target, near, notes)::apply;
  }

  /** A trial, which makes no notes. */
  private Reprojection toStudy(Path file, CoordinateSystem system) {
    if (target.isLocal()) {
      return Reprojection.of(file, system, target, streetBounds.centre(), new Notes());
    }
    return Reprojection.of(file, target, system, streetBounds.centre(), new Notes()).inverse();
  }

  public Map<Source, Layer> reprojectedLayers() {
    return Map.copyOf(reprojectedLayers);
  }

  /** {@code swapped} is the other reading of a table's X and Y, or else the layer itself. */
  private CoordinateSystem systemOf(Layer layer, Layer swapped) {
    CoordinateSystem named = layer.coordinateSystem();
    Bounds bounds = layer.bounds();
    if (named != null
        && named.isAssumed()
        && (isTooLargeForDegrees(bounds) || (target.isLocal() && isRound(bounds)))) {
      named = null;
    }
    if (named != null) {
      // Columns named lon and lat show that the system is geographic, but do not give its datum.
      return layer.isTable()
              && fallbackSystem != null
              && !fallbackSystem.isLocal()
              && fallbackSystem.isInDegrees()
          ? fallbackSystem
          : named;
    }
    if (fallbackSystem != null) {
      return fallbackSystem;
    }
    if ((layer.isTable() || streetSystem.isLocal())
        && (liesNearStreets(layer) || (liesNearStreets(swapped) && streetSystem.isNorthFirst()))) {
      notes.info(
          layer.file().getFileName()
              + ": names no coordinate system, but fits the streets, so it is taken to be in theirs"
              + " ("
              + streetSystem
              + "). If not, name its system (--crs).");
      return streetSystem;
    }
    return fallbackSystemFor(layer.file());
  }

  private boolean liesNearStreets(Layer layer) {
    Bounds near = streetBounds.grownBy(NEAR_METRES);
    return streetSystem.equals(target)
        ? near.overlaps(layer.bounds())
        : (fitsDegrees(layer.bounds()) || !streetSystem.isInDegrees())
            && TableAxes.pointsWithin(layer, toStudy(layer.file(), streetSystem), near) > 0;
  }

  /**
   * True if a file that should be in degrees is better read in the metres of {@code --crs}. A file
   * in degrees may cover a whole country, so its size counts only if all files are local.
   */
  private boolean isTooLargeForDegrees(Bounds bounds) {
    return fallbackSystem != null
        && Math.max(bounds.width(), bounds.height()) > MAX_TOWN_DEGREES
        && (fallbackSystem.isLocal() || (!fitsDegrees(bounds) && !fallbackSystem.isInDegrees()));
  }

  /** Degrees need more than two decimals to place anything in a town. */
  private static boolean isRound(Bounds bounds) {
    return DoubleStream.of(bounds.west(), bounds.south(), bounds.east(), bounds.north())
        .allMatch(number -> Math.abs(100 * number - Math.rint(100 * number)) < 1e-9);
  }

  private static boolean fitsDegrees(Bounds bounds) {
    return bounds.west() >= -360
        && bounds.east() <= 360
        && bounds.south() >= -90
        && bounds.north() <= 90;
  }

  private static void requireDegrees(Path file, CoordinateSystem system, Bounds bounds) {
    if (!fitsDegrees(bounds) && system.isInDegrees()) {
      boolean swapped =
          fitsDegrees(
              new Bounds(
                  /* west= */ bounds.south(),
                  /* south= */ bounds.west(),
                  /* east= */ bounds.north(),
                  /* north= */ bounds.east()));
      throw SourceFiles.badInput(
          file,
          "should be in degrees, but reaches ("
              + Ranges.plain(bounds.east())
              + ", "
              + Ranges.plain(bounds.north())
              + "). "
              + (swapped
                  ? "Longitude and latitude seem swapped. Swap them back, or say which column is"
                      + " which (--xy-fields)."
                  : "Name its real system (--crs, or --crs-of if it names a wrong one)."));
    }
  }
}

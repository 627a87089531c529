package highground.building.coordinates;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.layer.Layer;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Bounds;
import highground.model.validation.Ranges;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the study's coordinate system from its streets, and reprojects every other layer into
 * that system.
 */
public final class Georeference {
  private static final double NEAR_METRES = 5_000;

  private final @Nullable CoordinateSystem fallbackSystem;
  private final CoordinateSystem streetSystem;
  private final Bounds streetBounds;
  private final CoordinateSystem target;
  private final Notes notes;
  private final Map<Source, Layer> reprojectedLayers = new HashMap<>();

  public Georeference(
      Path streets,
      @Nullable CoordinateSystem named,
      Bounds bounds,
      @Nullable CoordinateSystem fallbackSystem,
      Notes notes) {
    this.fallbackSystem = fallbackSystem;
    this.notes = notes;
    streetBounds = bounds;
    streetSystem = named != null ? named : fallbackSystemFor(streets);
    requireDegrees(streets, streetSystem, bounds);
    if (streetSystem.isLocal()
        && fitsDegrees(bounds)
        && Math.max(bounds.width(), bounds.height()) < 2) {
      throw SourceFiles.badInput(
          streets,
          "would be under 2 m across in local metres, so its coordinates look like degrees. Name"
              + " its system as EPSG:4326 (--crs).");
    }
    target = streetSystem.metricAround(bounds.centre());
    if (!target.equals(streetSystem)) {
      notes.info(
          streets.getFileName()
              + ": "
              + streetSystem
              + " does not give true metres, so the study is in "
              + target
              + ".");
    }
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
    CoordinateSystem system =
        source.coordinateSystem().isEmpty()
            ? systemOf(layer, bounds)
            : CoordinateSystem.of(source.coordinateSystem());
    requireDegrees(layer.file(), system, bounds);
    Layer moved = layer.reprojected(system, target, notes);
    reprojectedLayers.put(source, moved);
    return moved;
  }

  public Map<Source, Layer> reprojectedLayers() {
    return Map.copyOf(reprojectedLayers);
  }

  private CoordinateSystem systemOf(Layer layer, Bounds bounds) {
    CoordinateSystem named = layer.coordinateSystem();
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
    double near = streetSystem.isInDegrees() ? NEAR_METRES / 100_000 : NEAR_METRES;
    if ((layer.isTable() || streetSystem.isLocal())
        && streetBounds.grownBy(near).overlaps(bounds)) {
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

  private static boolean fitsDegrees(Bounds bounds) {
    return bounds.west() >= -180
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

package highground.importing;

import highground.coordinates.CoordinateSystem;
import highground.input.Ranges;
import highground.inundation.DepthUnit;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The files of a study, and what the user said about them.
 *
 * @param system for files that name none
 * @param encoding for tables that mark none
 */
public record ImportRequest(
    String name,
    Streets streets,
    People people,
    @Nullable Shelters shelters,
    @Nullable Path safeArea,
    @Nullable Inundation flood,
    @Nullable CoordinateSystem system,
    @Nullable Charset encoding) {

  /** Lines, or a MATSim network. The width applies where the file gives none. */
  public record Streets(
      Path file,
      double widthMetres,
      @Nullable String widthField,
      double joinMetres,
      boolean joinCrossings) {
    public static final double USUAL_WIDTH_METRES = 4;
    public static final double USUAL_JOIN_METRES = 1;

    public Streets {
      Ranges.require("The street width", widthMetres, 0.1, 1000, " m");
      Ranges.require("The distance within which street ends are joined", joinMetres, 0, 50, " m");
    }
  }

  /** Points or polygons, or MATSim plans. */
  public record People(Path file, @Nullable String countField) {}

  /** The filter has the form {@code FIELD=VALUE}. */
  public record Shelters(Path file, @Nullable String capacityField, @Nullable String filter) {}

  /** A folder of depth rasters, or MATSim change events. */
  public record Inundation(Path path, DepthUnit unit, double closingDepthMetres) {
    public static final double USUAL_CLOSING_METRES = 0.5;

    public Inundation {
      Ranges.require("The closing depth", closingDepthMetres, 0.001, 50, " m");
    }
  }
}

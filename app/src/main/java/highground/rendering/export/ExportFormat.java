package highground.rendering.export;

import java.util.Locale;

/** A file format that results can be exported in. */
public enum ExportFormat {
  PNG,
  SVG,
  PDF,
  GPKG,
  SHP,
  GEOJSON,
  TIF,
  CSV,
  XLSX,
  MP4,
  GIF;

  /** The file extension, which is also the name of the format on the command line. */
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package highground.rendering.export;

import java.util.Locale;

/** A kind of file. */
public enum Format {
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

  /** Also its name on the command line. */
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }
}

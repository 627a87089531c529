package highground.building.request;

import highground.building.inundation.FloodFormat;
import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.mesh.MeshFormats;
import highground.formats.osm.OpenStreetMap;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.formats.source.XmlFile;
import highground.formats.vector.LayerFiles;
import highground.model.study.Study;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The part that a file plays in a study. The role is guessed when a file is dropped on the window.
 */
public enum LayerRole {
  STREETS,
  PEOPLE,
  SHELTERS,
  SAFE_AREA,
  FLOOD;

  /** Each part is read by itself, and a KML file may have hundreds. */
  private static final int MAX_PARTS = 30;

  private static final String LIKE_PEOPLE =
      ".*(pop|poblaci|people|census|censo|resident|habitant|penduduk|人口).*";
  private static final String LIKE_SHELTERS =
      ".*(shelter|ref[uú]g|abrigo|\\babris?\\b|albergue|encuentro|assembly|exit|避難|evakuasi).*";
  private static final String LIKE_FLOOD =
      ".*(flood|inund|inond|tsunami|hazard|banjir|genangan|浸水).*";

  public String key() {
    return name().toLowerCase(Locale.ROOT).replace("_", "");
  }

  /** Guesses a file's role, first from its content and then from its name. */
  public static LayerRole guess(Path path) {
    String name = SourceFiles.stem(path).toLowerCase(Locale.ROOT);
    if (OpenStreetMap.recognises(path)) {
      return STREETS;
    }
    if (XmlFile.hasXmlExtension(path)) {
      try (XmlFile xml =
          XmlFile.open(
              path, "a MATSim file", "network", "population", "plans", "networkChangeEvents")) {
        return xml.name().equals("network")
            ? STREETS
            : xml.name().equals("networkChangeEvents") ? FLOOD : PEOPLE;
      }
    }
    // A mesh may be a text file that is named like a table.
    boolean isTable = LayerFiles.isTable(path) && !MeshFormats.isMesh(path);
    if (!isTable && FloodFormat.of(path) != FloodFormat.POLYGONS) {
      return name.matches(LIKE_PEOPLE) && !Files.isDirectory(path) ? PEOPLE : FLOOD;
    }
    List<String> parts = LayerFiles.partNames(path);
    List<Layer> found =
        (parts.isEmpty() ? Stream.of("") : parts.stream().limit(MAX_PARTS))
            // The wizard can overrule a file's system, so an unreadable one is no reason to refuse.
            .map(Source.of(path).withCoordinateSystem(Study.LOCAL)::withPart)
            .map(
                source ->
                    LayerFiles.isTable(path)
                        ? LayerFiles.readRows(source, new Notes())
                        : LayerFiles.read(source, LayerFiles.GeometryKind.ANY, new Notes()))
            .toList();
    if (found.stream().anyMatch(layer -> hasGeometryOfDimension(layer, 1))) {
      return STREETS;
    }
    Layer layer = found.get(0);
    if (layer.field(FieldNames.CAPACITY) != Layer.NO_FIELD || name.matches(LIKE_SHELTERS)) {
      return SHELTERS;
    }
    if (layer.field(FieldNames.COUNT) != Layer.NO_FIELD
        || name.matches(LIKE_PEOPLE)
        || !hasGeometryOfDimension(layer, 2)) {
      return PEOPLE;
    }
    return name.matches(LIKE_FLOOD) && !name.contains("safe") ? FLOOD : SAFE_AREA;
  }

  private static boolean hasGeometryOfDimension(Layer layer, int dimension) {
    return layer.features().stream()
        .map(Feature::geometry)
        .anyMatch(shape -> shape != null && shape.getDimension() == dimension);
  }
}

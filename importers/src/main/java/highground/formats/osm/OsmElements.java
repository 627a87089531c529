package highground.formats.osm;

import highground.formats.source.SourceFiles;
import highground.model.validation.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Streams the nodes, ways and relations of an OpenStreetMap file: XML, PBF or Overpass JSON. */
final class OsmElements {
  private static final int SNIFFED_BYTES = 2_000;
  private static final Pattern XML_ROOT = Pattern.compile("<osm[\\s>]");
  private static final Pattern JSON_LIST = Pattern.compile("^[^\\[]*\"elements\"\\s*:\\s*\\[");

  record Node(long id, double longitude, double latitude, Map<String, String> tags) {}

  /**
   * One point of a way.
   *
   * @param place null unless the file repeats the node's coordinates in the way, as Overpass can
   */
  record Vertex(long nodeId, @Nullable Coordinate place) {
    static final long NO_ID = Long.MIN_VALUE;
  }

  record Way(long id, List<Vertex> vertices, Map<String, String> tags) {}

  /**
   * A way of a relation.
   *
   * @param vertices empty unless the file repeats the way's points in the relation
   */
  record Member(long wayId, boolean isHole, List<Vertex> vertices) {}

  record Relation(long id, List<Member> members, Map<String, String> tags) {}

  /** Receives the elements. A reader may skip the kinds that have no receiver. */
  record Receivers(
      @Nullable Consumer<Node> nodes,
      @Nullable Consumer<Way> ways,
      @Nullable Consumer<Relation> relations) {}

  private OsmElements() {}

  static boolean recognises(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return Files.isRegularFile(file)
        && (name.matches(".*\\.(pbf|osm|osm\\.gz|osm\\.bz2)")
            || (name.matches(".*\\.xml(\\.gz)?|[^.]*") && XML_ROOT.matcher(start(file)).find())
            || (name.matches(".*\\.json|[^.]*") && isJson(file)));
  }

  private static boolean isJson(Path file) {
    return JSON_LIST.matcher(start(file)).find();
  }

  /** The start of the file as text. It is empty for a damaged file, which its reader refuses. */
  private static String start(Path file) {
    try (InputStream in = SourceFiles.open(file)) {
      return new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
    } catch (IOException | BadInputException e) {
      return "";
    }
  }

  static void read(Path file, Receivers receivers) {
    if (SourceFiles.extension(file).equals("pbf")) {
      OsmPbf.read(file, receivers);
    } else if (isJson(file)) {
      OverpassJson.read(file, receivers);
    } else {
      OsmXml.read(file, receivers);
    }
  }

  /** Overpass ends a query that failed with a remark, and leaves a well-formed part of the town. */
  static void requireCompleteAnswer(Path file, String remark) {
    if (remark.contains("error")) {
      throw SourceFiles.badInput(
          file,
          "is an incomplete answer of Overpass ("
              + remark.strip()
              + "). Run the query again, with more time or a smaller area.");
    }
  }
}

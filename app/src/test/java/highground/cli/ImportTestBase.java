package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import highground.formats.geometry.LineIndex;
import highground.model.geometry.Point;
import highground.model.network.ChangeEvents;
import highground.model.study.ImportNote;
import highground.model.study.Study;
import highground.project.folder.Project;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/**
 * Base of the tests that import the invented hamlet, which importers/src/test/resources/README.md
 * describes. Places are in metres from the hamlet's origin.
 */
abstract class ImportTestBase {
  static final String STREETS = "--network hamlet/streets.shp ";
  static final String HAMLET =
      STREETS + "--population hamlet/people.shp --shelters hamlet/shelters.shp ";
  static final int NEVER = ChangeEvents.NEVER;

  @TempDir Path folder;
  Path project;
  private int made;

  /**
   * Runs a command on the project. In the flags, hamlet/ and floods/ name fixtures, and ./ names a
   * file in the test's folder.
   */
  Shell call(String command, String flags) {
    return Shell.run(
        command
            + " {} "
            + flags
                .replace("./", folder + "/")
                .replaceAll("\\b(hamlet|floods)/", "../importers/src/test/resources/$1/"),
        project);
  }

  Shell tryNew(String flags) {
    project = folder.resolve("project" + made++);
    return call("new", flags);
  }

  Study imported(String flags) {
    Shell shell = tryNew(flags);
    assertThat(shell.exit()).as(shell.err()).isZero();
    return Project.open(project).study();
  }

  void refuses(String flags, String... words) {
    Shell shell = tryNew(flags);
    assertThat(shell.exit()).as(shell.err()).isEqualTo(2);
    assertThat(shell.err()).contains(words);
    assertThat(project).doesNotExist();
  }

  JsonNode summary(String flags) throws IOException {
    return Shell.summary(project, folder.resolve("run"), ("--method shortest " + flags).strip());
  }

  static List<String> warnings(Study study) {
    return study.notes().stream().filter(ImportNote::warning).map(ImportNote::text).toList();
  }

  static Point at(double east, double north) {
    return new Point(500_000 + east, 5_000_000 + north);
  }

  static int linkAt(Study study, double east, double north) {
    return LineIndex.of(study.network()).nearest(at(east, north)).line();
  }

  /** When Hill Road floods at each of these distances from the origin. */
  static List<Integer> floodsAt(Study study, double... east) {
    return Arrays.stream(east)
        .mapToObj(x -> study.flood().events().floodedFromSeconds(linkAt(study, x, 0), 0))
        .toList();
  }

  void write(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Writes an ASCII grid over the hamlet, with cells of 10 m. A cell's value depends on how far
   * east its centre is.
   */
  void raster(String name, DoubleFunction<Object> value) {
    String row =
        IntStream.range(0, 100)
                .mapToObj(column -> value.apply(10 * column - 45) + " ")
                .collect(Collectors.joining())
            + "\n";
    write(
        name,
"""
ncols 100
nrows 30
xllcorner 499950
yllcorner 4999945
cellsize 10
NODATA_value -9999
"""
            + row.repeat(30));
    try {
      Files.copy(
          Shell.HAMLET.resolve("streets.prj"),
          folder.resolve(name.replace(".asc", ".prj")),
          StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void geoJson(String name, String... features) {
    write(
        name,
        "{\"crs\":{\"properties\":{\"name\":\"EPSG:32610\"}},\"features\":["
            + String.join(",", features).replace('\'', '"')
            + "]}");
  }

  static String line(String properties, double... eastNorth) {
    return "{'properties':{"
        + properties
        + "},'geometry':{'type':'LineString','coordinates':"
        + positions(eastNorth)
        + "}}";
  }

  /** A box from the south of the hamlet to its north. */
  static String strip(String properties, double west, double east) {
    return "{'properties':{"
        + properties
        + "},'geometry':{'type':'Polygon','coordinates':["
        + positions(west, -50, east, -50, east, 250, west, 250, west, -50)
        + "]}}";
  }

  private static String positions(double... eastNorth) {
    return IntStream.range(0, eastNorth.length / 2)
        .mapToObj(i -> at(eastNorth[2 * i], eastNorth[2 * i + 1]))
        .map(point -> List.of(point.x(), point.y()))
        .toList()
        .toString();
  }
}

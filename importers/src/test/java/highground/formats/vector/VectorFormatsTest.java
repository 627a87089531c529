package highground.formats.vector;

import static highground.testing.Hamlet.FILES;
import static highground.testing.Hamlet.SHORTEST;
import static highground.testing.Hamlet.endSeconds;
import static highground.testing.Hamlet.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import highground.formats.layer.Layer;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Point;
import highground.model.network.Link;
import highground.model.shelter.Destination;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import highground.testing.Hamlet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every vector format of the hamlet must give the same study, and damaged files must be refused.
 */
class VectorFormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "streets.zip",
        "town.gpkg",
        "town.gpkg#STREETS",
        "streets.geojson",
        "streets.osm",
        "streets.osm.pbf"
      })
  void everyFormatOfStreetsGivesTheSameTimes(String name) {
    Study study = Hamlet.with(files -> files.streets = FILES.resolve(name));

    List<Integer> seconds = endSeconds(run(study, SHORTEST));

    // Degrees with seven decimals are a centimetre off, which can round a street up by a second.
    assertThat(seconds.get(0)).isBetween(500, 503);
    assertThat(seconds.get(1)).isBetween(370, 374);
    assertThat(study.network().links()).extracting(Link::name).contains("Hill Road");
  }

  @ParameterizedTest
  @ValueSource(strings = {"town.gpkg", "safe.geojson"})
  void aSafeAreaIsFoundByItsKindOfShape(String name) {
    Study study =
        Hamlet.with(
            files -> {
              files.people = FILES.resolve("town.gpkg#people");
              files.safeArea = FILES.resolve(name);
            });

    assertThat(endSeconds(run(study, SHORTEST))).containsExactly(400, 270);
  }

  @Test
  void xmlSavedAsUtf16IsReadWhateverItDeclares() throws IOException {
    Path file =
        Hamlet.write(
            folder.resolve("streets.osm"),
            ("\ufeff" + Files.readString(FILES.resolve("streets.osm")))
                .getBytes(StandardCharsets.UTF_16LE));

    assertThat(LayerFiles.read(file, LayerFiles.GeometryKind.LINES, null, new Notes()).features())
        .hasSize(4);
  }

  @Test
  void typedNumbersOfAWorkbookAreReadUnchanged() {
    Study study = Hamlet.with(files -> files.shelters = FILES.resolve("shelters.xlsx"));

    assertThat(study.destinations())
        .extracting(Destination::name, Destination::place, Destination::capacity)
        .containsExactly(tuple("Église", new Point(500_830.125, 5_000_000), 1200));
  }

  @Test
  void whereSeveralLayersCouldBeMeantTheyAreListed() {
    assertThatThrownBy(() -> Hamlet.with(files -> files.people = FILES.resolve("town.gpkg")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("town.gpkg", "FILE#NAME", "people, safe, streets");
  }

  @Test
  void geoJsonInMetresThatDoesNotSaySoIsNeverReadAsDegrees() {
    Path file =
        Hamlet.write(
            folder.resolve("streets.geojson"),
            "{\"features\":[{\"geometry\":{\"type\":\"LineString\",\"coordinates\":[[-6951,10],[-6900,50]]}}]}");

    assertThatThrownBy(() -> Hamlet.with(files -> files.streets = file))
        .hasMessageContainingAll("streets.geojson", "--crs");
  }

  @Test
  void pathsInsideAZipFileAreNeverWrittenTo() throws IOException {
    Path zip = folder.resolve("streets.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String part : List.of("shp", "dbf", "prj")) {
        out.putNextEntry(new ZipEntry("../../.." + folder.toAbsolutePath() + "/escaped." + part));
        Files.copy(FILES.resolve("streets." + part), out);
      }
    }

    assertThat(LayerFiles.read(zip, LayerFiles.GeometryKind.LINES, null, new Notes()).features())
        .hasSize(2);
    assertThat(folder.toFile().list()).containsExactly("streets.zip");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "streets.zip",
        "town.gpkg",
        "streets.geojson",
        "streets.osm",
        "streets.osm.pbf",
        "shelters.xlsx"
      })
  @Tag("slow")
  void aTruncatedFileIsRefusedAndAGarbledFileNeverCrashes(String name) throws IOException {
    byte[] whole = Files.readAllBytes(FILES.resolve(name));
    SplittableRandom random = new SplittableRandom(14);
    for (int i = 0; i < 150; i++) {
      boolean cut = i % 3 == 0;
      byte[] bytes =
          Arrays.copyOf(whole, cut ? random.nextInt(whole.length * 9 / 10) : whole.length);
      if (!cut) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      Path file = Hamlet.write(folder.resolve(name), bytes);
      try {
        Layer layer = LayerFiles.read(file, LayerFiles.GeometryKind.LINES, null, new Notes());
        // A PBF file cut exactly between two blocks is a valid file, here one without streets.
        assertThat(cut && !layer.features().isEmpty())
            .as("read although cut at " + bytes.length)
            .isFalse();
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining(SourceFiles.stem(file));
      }
    }
  }
}

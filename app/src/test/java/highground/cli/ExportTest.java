package highground.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import highground.formats.layer.Layer;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.vector.LayerFiles;
import highground.methods.result.EvacuationResult;
import highground.methods.result.ResultFigure;
import highground.model.geometry.Bounds;
import highground.project.folder.Project;
import highground.project.folder.Storyboard;
import highground.project.folder.WorkshopFile;
import highground.project.results.RunFolder;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.assertj.core.api.Assertions;
import org.jcodec.api.FrameGrab;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.io.SeekableByteChannel;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Exports are read back by GDAL and Poppler. Without those, their tests are skipped. */
@Tag("slow")
class ExportTest extends ImportTestBase {
  private static final List<String> NAMES = List.of("=1+1", "<b>&", "../x", "高知市役所");

  /**
   * Three walkers from the shore get to the first shelter, 83 m on, and one to each of the others.
   */
  @BeforeEach
  void runATownWithAwkwardNames() {
    write(
        "people.csv",
        "x,y,count\n500000,5000000,3\n500332,5000000,1\n500581,5000000,1\n500830,5000000,1\n");
    write(
        "shelters.csv",
        "name,x,y\n"
            + IntStream.range(0, 4)
                .mapToObj(i -> NAMES.get(i) + "," + (500_083 + 249 * i) + ",5000000\n")
                .collect(Collectors.joining()));
    imported(STREETS + "--population ./people.csv --shelters ./shelters.csv --flood hamlet/flood");
    call("run", "--out ./run --method shortest --delay 60");
  }

  private Shell export(String flags) {
    return Shell.run("export {} --out {} " + flags, folder.resolve("run"), folder.resolve("out"));
  }

  private String tool(String... command) throws Exception {
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .directory(folder.resolve("out").toFile())
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      return Assumptions.abort(command[0] + " is not installed");
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output).doesNotContain("ERROR", "Warning 1");
    return output;
  }

  @Test
  void gdalReadsEveryLayerWithItsCountValuesAndPlace() throws Exception {
    assertThat(export("--format gpkg,shp,geojson,tif --at 85").exit()).isZero();

    for (String format : List.of("gpkg", "shp", "geojson")) {
      // 500,083 m east by gdaltransform
      assertThat(
              tool(
                  "ogr2ogr",
                  "-f",
                  "CSV",
                  "/vsistdout/",
                  "layers/shelters." + format,
                  "-t_srs",
                  "EPSG:4326",
                  "-lco",
                  "GEOMETRY=AS_XY"))
          .containsPattern("-122\\.998944\\d*,45\\.153477\\d*,=1\\+1,,\"?3")
          .contains(NAMES);
      for (Map.Entry<String, Integer> layer :
          Map.of(
                  "people",
                  6,
                  "routes",
                  3,
                  "moment",
                  3,
                  "clearance",
                  3,
                  "catchments",
                  4,
                  "caught-at",
                  0)
              .entrySet()) {
        assertThat(tool("ogrinfo", "-so", "-al", "layers/" + layer.getKey() + "." + format))
            .as(layer.getKey())
            .contains("Feature Count: " + layer.getValue() + "\n");
      }
    }
    assertThat(tool("ogrinfo", "-al", "layers/streets.shp"))
        .contains("flood_s (Integer) = 600", "delay_pmin (Real)");
    assertThat(tool("ogrinfo", "-al", "layers/tracks.gpkg"))
        .contains("time (DateTime) = 2000/01/01 00:01:30");
    assertThat(
            tool(
                "gdallocationinfo",
                "-valonly",
                "-wgs84",
                "layers/clearance-grid.tif",
                "-122.9989",
                "45.15348"))
        .isEqualTo("110\n0\n0\n");
    assertThat(tool("gdalinfo", "layers/clearance-grid.tif"))
        .contains("NoData Value=-9999999", "zone 10N");
  }

  @Test
  void usersTextStaysText() throws Exception {
    export("--what shelters,catchments,report --format csv,xlsx,gpkg,pdf");

    assertThat(Files.readString(folder.resolve("out/layers/shelters.csv")))
        .contains("\n'=1+1,", "高知市役所");
    Layer sheet =
        LayerFiles.readRows(Source.of(folder.resolve("out/layers/shelters.xlsx")), new Notes());
    assertThat(sheet.features()).extracting(feature -> feature.value(0)).isEqualTo(NAMES);
    assertThat(Files.readString(folder.resolve("out/layers/catchments.qml")))
        .contains("label=\"&lt;b&gt;&amp;\"");
    assertThat(tool("pdftotext", "-layout", "report.pdf", "-"))
        .containsSubsequence(
            "All 6 people reach safety, the last after 1 min 50 s",
            "90% of all safe by",
            "=1+1",
            "<b>&",
            "../x",
            "Water of 0.5 m stops a walker",
            "not against a real evacuation",
            "the seed 1");
  }

  @Test
  void chartsMapsAndFilmsHaveTheChosenSize() throws Exception {
    export("--what curves,map,replay --format png,svg,csv,gif,mp4 --size 641x400 --frames 3");

    for (String picture : List.of("charts/curves.png", "maps/map.png")) {
      assertThat(ImageIO.read(folder.resolve("out").resolve(picture).toFile()))
          .extracting(BufferedImage::getWidth, BufferedImage::getHeight)
          .containsExactly(641, 400);
    }
    assertThat(Files.readString(folder.resolve("out/charts/curves.svg")))
        .contains("Caught by water");
    assertThat(Files.readAllLines(folder.resolve("out/charts/curves.csv")))
        .startsWith("Minutes after the warning,Safe,Caught by water")
        .contains("1.5,3,0");
    ImageReader gif = ImageIO.getImageReadersByFormatName("gif").next();
    try (ImageInputStream in =
        ImageIO.createImageInputStream(folder.resolve("out/replay.gif").toFile())) {
      gif.setInput(in);
      assertThat(gif.getNumImages(true)).isEqualTo(3);
    }
    try (SeekableByteChannel in =
        NIOUtils.readableChannel(folder.resolve("out/replay.mp4").toFile())) {
      assertThat(FrameGrab.createFrameGrab(in).getVideoTrack().getMeta().getTotalFrames())
          .isEqualTo(3);
    }
  }

  @Test
  void aComparisonHasItsOwnReportAndGrid() throws Exception {
    call("run", "--out ./late --method shortest --delay 180");

    export("--against " + folder.resolve("late") + " --what comparison-report,difference");

    assertThat(tool("pdftotext", "comparison-report.pdf", "-")).contains("2 min less on average");
    assertThat(
            tool(
                "gdallocationinfo",
                "-valonly",
                "-b",
                "1",
                "-geoloc",
                "layers/difference-grid.tif",
                "500050",
                "5000000"))
        .isEqualTo("-120\n");
  }

  @Test
  void nothingIsOverwrittenUnaskedAndBadFlagsWriteNothing() throws IOException {
    write("out/tables/figures.csv", "mine");

    assertThat(export("--what figures").out()).contains("export-2");
    assertThat(folder.resolve("out/tables/figures.csv")).hasContent("mine");
    assertThat(Files.readString(folder.resolve("out/export-2/tables/figures.csv")))
        .contains("safe,6");
    export("--what figures --overwrite");
    assertThat(Files.readString(folder.resolve("out/tables/figures.csv"))).contains("safe,6");
    assertThat(
            Stream.of(
                    "--what nonsense",
                    "--size 9",
                    "--size 9x9",
                    "--what figures --format gif",
                    "--cell 0")
                .map(flags -> export(flags).exit()))
        .containsOnly(2);
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("tables", "export-2");
  }

  @Test
  void aPackOpensElsewhereWithItsRunsAndStoryboardButWithoutItsSources() throws IOException {
    System.setProperty("highground.data", folder.resolve("laptop").toString());
    Project.open(project)
        .results()
        .add(new EvacuationResult(RunFolder.read(folder.resolve("run"))));
    Storyboard storyboard =
        new Storyboard(List.of(Storyboard.Bookmark.of("1", "", 90, new Bounds(1, 2, 3, 4), "高知")));
    storyboard.save(project);

    assertThat(call("pack", "--out ./town").exit()).isZero();

    Project opened = Project.open(WorkshopFile.open(folder.resolve("town.highground")));
    assertThat(Storyboard.read(opened.folder())).isEqualTo(storyboard);
    assertThat(opened.request()).isEmpty();
    assertThat(opened.folder().resolve("sources")).doesNotExist();
    assertThat(opened.results().list(Assertions::fail))
        .extracting(
            entry -> entry.summary().figure(ResultFigure.SAFE),
            entry -> entry.summary().studyFingerprint())
        .containsExactly(tuple(6.0, opened.fingerprint()));
    assertThat(call("pack", "--out ./town").exit()).isEqualTo(2);
    write("cut.highground", "PK");
    assertThatThrownBy(() -> WorkshopFile.open(folder.resolve("cut.highground")))
        .hasMessageContaining("not a whole workshop file");
  }
}

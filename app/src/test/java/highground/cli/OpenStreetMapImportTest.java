package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import highground.building.streets.StreetImport;
import highground.building.streets.StreetSource;
import highground.building.streets.Waters;
import highground.formats.matsim.MatsimWriter;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.vector.LayerCache;
import highground.model.geometry.Point;
import highground.model.network.StreetKind;
import highground.model.study.ImportNote;
import highground.model.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests who may use the streets of OpenStreetMap data. People live at (0, 0), and the shelter is at
 * (400, 0). The straight way takes 400 s at 1 m/s, and the way round takes 1,000 s.
 */
class OpenStreetMapImportTest extends ImportTestBase {
  private static final String REST = " --population ./people.csv --shelters ./shelters.csv";
  private static final String TOWN = "--network ./town.osm" + REST;
  private static final double[] ROUND = {0, 0, 0, 300, 400, 300, 400, 0};

  private final Map<Point, Integer> nodeIds = new LinkedHashMap<>();
  private final Map<Point, String> nodeTags = new HashMap<>();
  private final StringBuilder ways = new StringBuilder();
  private int wayCount;
  private int runCount;

  /** On the equator and UTM's central meridian, a degree is 111,275 m wide and 110,530 m high. */
  private static String lon(double east) {
    return String.format(Locale.ROOT, "%.8f", 3 + east / 111_275);
  }

  private static String lat(double north) {
    return String.format(Locale.ROOT, "%.8f", 0.01 + north / 110_530);
  }

  private static String tags(String pairs) {
    return pairs.replace("\"", "&quot;").replaceAll("(\\S+?)=(\\S+)", "<tag k=\"$1\" v=\"$2\"/>");
  }

  private int way(String pairs, double... xy) {
    ways.append("<way id='" + ++wayCount + "'>");
    for (int i = 0; i < xy.length; i += 2) {
      ways.append(
          "<nd ref='"
              + nodeIds.computeIfAbsent(new Point(xy[i], xy[i + 1]), unused -> 101 + nodeIds.size())
              + "'/>");
    }
    ways.append(tags(pairs) + "</way>");
    return wayCount;
  }

  private void node(String pairs, double x, double y) {
    nodeTags.put(new Point(x, y), pairs);
  }

  private Study town(String flags) {
    write(
        "town.osm",
        nodeIds.entrySet().stream()
            .map(
                node ->
                    "<node id='%d' lon='%s' lat='%s'>%s</node>"
                        .formatted(
                            node.getValue(),
                            lon(node.getKey().x()),
                            lat(node.getKey().y()),
                            tags(nodeTags.getOrDefault(node.getKey(), ""))))
            .collect(Collectors.joining("", "<osm>", ways + "</osm>")));
    return imported((TOWN + " " + flags).strip());
  }

  private double seconds(String figure, String flags) throws IOException {
    return Shell.summary(
            project,
            folder.resolve("run" + runCount++),
            ("--method shortest --speed 1 " + flags).strip())
        .path(figure)
        .asDouble();
  }

  private void assertWalkTakes(double seconds) throws IOException {
    assertThat(seconds("meanSeconds", "")).isCloseTo(seconds, within(8.0));
  }

  private static String geoJson(String type, String properties, double... xy) {
    String points =
        IntStream.range(0, xy.length / 2)
            .mapToObj(i -> "[" + lon(xy[2 * i]) + "," + lat(xy[2 * i + 1]) + "]")
            .collect(Collectors.joining(","));
    return ("{'properties':{"
            + properties
            + "},'geometry':{'type':'"
            + type
            + "','coordinates':"
            + (type.equals("Point")
                ? points
                : type.equals("Polygon") ? "[[" + points + "]]" : "[" + points + "]")
            + "}}")
        .replace('\'', '"');
  }

  private Study geoJsonTown(String... features) {
    write("town.geojson", "{\"features\":[" + String.join(",", features) + "]}");
    return imported("--network ./town.geojson" + REST);
  }

  private void people(int count) {
    write("people.csv", "lon,lat,count\n" + lon(0) + "," + lat(0) + "," + count + "\n");
  }

  @BeforeEach
  void writePeopleAndShelter() {
    people(1);
    write("shelters.csv", "lon,lat,name\n" + lon(400) + "," + lat(0) + ",Hill\n");
    way("highway=residential", ROUND);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "highway=trunk foot=no motorroad=yes tunnel=yes",
        "highway=motorway",
        "highway=service access=private",
        "route=ferry"
      })
  void walkersGoRoundWhatIsClosedAndAreToldSo(String pairs) throws IOException {
    way(pairs, 0, 0, 400, 0);

    Study study = town("");

    assertWalkTakes(1000);
    assertThat(warnings(study)).isEmpty();
    assertThat(study.notes())
        .anyMatch(note -> note.text().matches(".*(closed to walkers|no street).*"));
  }

  /** At 30 km/h, 1,000 m take 120 s and 400 m take 48 s. */
  @ParameterizedTest
  @CsvSource({
    "motor_vehicle=no, '', 400, 120",
    "'', barrier=bollard, 400, 120",
    "foot=no, '', 1000, 48"
  })
  void carsAndWalkersHaveTheirOwnClosures(
      String onWay, String onNode, int walkSeconds, int driveSeconds) throws IOException {
    way("highway=residential", 0, 0, 50, 0);
    way("highway=residential " + onWay, 50, 0, 200, 0, 350, 0);
    way("highway=residential", 350, 0, 400, 0);
    node(onNode, 200, 0);

    town("");

    assertWalkTakes(walkSeconds);
    assertThat(seconds("meanSeconds", "--drive 1")).isCloseTo(driveSeconds, within(4.0));
  }

  @ParameterizedTest
  @CsvSource({
    "'', 1000",
    "--open private, 1000",
    "--open gates, 400",
    "--open all, 400",
    "--open node/105, 400",
    "--open mill_lane, 400"
  })
  void aLockedGateIsClosedUntilTheImportOpensIt(String flags, int seconds) throws IOException {
    way("highway=service name=Mill_Lane", 0, 0, 200, 0, 400, 0);
    node("barrier=gate locked=yes", 200, 0);

    town(flags);

    assertWalkTakes(seconds);
  }

  @Test
  void joiningNearEndsDoesNotLeadPastAGate() throws IOException {
    way("highway=path", 0, 0, 200, 0);
    way("highway=path", 200, 0, 200.4, 0, 200.8, 0);
    way("highway=path", 200.8, 0, 400, 0);
    node("barrier=gate locked=yes", 200.4, 0);

    town("");

    assertWalkTakes(1000);
  }

  @Test
  void aBollardStopsCarsEvenWhereAFootwayJoins() throws IOException {
    way("highway=residential", 0, 0, 200, 0, 400, 0);
    way("highway=footway", 200, 0, 200, 50);
    node("barrier=bollard", 200, 0);

    town("");

    assertThat(seconds("meanSeconds", "--drive 1")).isCloseTo(120, within(4.0));
  }

  @Test
  void theFileAlsoGivesItsWaterAndItsWalls() {
    way("natural=coastline", -50, 300, -50, 0);
    way("waterway=river", 100, -50, 100, 50);
    way("waterway=stream tunnel=culvert", 150, -50, 150, 50);
    way("natural=water", 20, 20, 40, 20, 40, 40, 20, 20);
    way("barrier=fence", 300, 100, 300, 150, 300, 200);
    node("barrier=gate", 300, 150);
    town("");

    Waters waters =
        new StreetImport(
                StreetSource.of(Source.of(folder.resolve("town.osm"))),
                null,
                new LayerCache(),
                new Notes())
            .waters();

    assertThat(waters.coastlines()).hasSize(1);
    assertThat(waters.inland()).extracting(shape -> shape.getDimension()).containsExactly(1, 2);
    // The gate leaves a gap of 3 m in the fence of 100 m.
    assertThat(waters.walls())
        .hasSize(2)
        .allSatisfy(wall -> assertThat(wall.getLength()).isCloseTo(48.5, within(0.1)));
  }

  @Test
  void aGateOnAJunctionClosesOnlyTheNarrowerWay() throws IOException {
    way("highway=service", 0, 300, 400, 0);
    node("barrier=gate access=private", 0, 300);

    town("");

    // The gated way would take 300 s and 500 s.
    assertWalkTakes(1000);
  }

  @ParameterizedTest
  @CsvSource({
    "barrier=wall, '', 1000",
    "barrier=fence, barrier=gate, 400",
    "barrier=kerb, '', 400",
    "barrier=wall layer=-1, '', 400"
  })
  void aWallAcrossAStreetClosesItUnlessItHasAGate(String wall, String gate, int seconds)
      throws IOException {
    way("highway=path", 0, 0, 200, 0, 400, 0);
    way(wall, 200, -50, 200, 0, 200, 50);
    node(gate, 200, 0);

    town("");

    assertWalkTakes(seconds);
  }

  @Test
  void aPathThatEndsBehindAWallIsNotJoinedToTheStreetInFrontOfIt() throws IOException {
    way("highway=path", 0, 0, 400, 0);
    way("barrier=wall", 100, 0.4, 300, 0.4);
    way("highway=footway", 200, 100, 200, 0.8);

    Study study = town("");

    assertWalkTakes(400);
    assertThat(study.network().links()).allMatch(link -> link.isWalkable());
  }

  @Test
  void aWallThatOnlyTouchesAStreetClosesNothing() throws IOException {
    way("highway=path", 0, 0, 100, 0, 200, 0, 300, 0, 400, 0);
    way("barrier=wall", 100, 50, 100, 0, 200, 0, 200, 50);
    way("barrier=wall", 300, 50, 300, 0);

    town("");

    assertWalkTakes(400);
  }

  @Test
  void aSquareIsCrossedInAStraightLine() throws IOException {
    way("highway=residential", 0, 0, 180, 0);
    way("highway=residential", 220, 0, 400, 0);
    way(
        "highway=pedestrian area=yes",
        180,
        0,
        180,
        20,
        220,
        20,
        220,
        0,
        220,
        -20,
        180,
        -20,
        180,
        0);

    town("");

    assertWalkTakes(400);
  }

  @Test
  void aPathAcrossASquareGoesRoundItsHole() throws IOException {
    way("highway=residential", 0, 0, 120, 0);
    way("highway=residential", 280, 0, 400, 0);
    int north = way("", 120, 0, 120, 100, 280, 100, 280, 0);
    int south = way("", 280, 0, 280, -100, 120, -100, 120, 0);
    int hole = way("", 200, 60, 210, 0, 200, -60, 190, 0, 200, 60);
    ways.append(
        "<relation id='1'><member type='way' ref='%d' role='outer'/><member type='way' ref='%d' role='outer'/><member type='way' ref='%d' role='inner'/>%s</relation>"
            .formatted(north, south, hole, tags("type=multipolygon highway=pedestrian")));

    town("");

    // Twice 120 m of street, and twice the 100 m to the tip of the hole.
    assertWalkTakes(440);
  }

  /** The last of 130 people arrives after 400 s + 130 / (1.3 * width). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '#',
      value = {"width=3' | 509", "width=6'6\" | 450", "est_width=0,5 | 600", "width=4;1 | 500"})
  void aWidthMayBeInFeet(String width, double seconds) throws IOException {
    people(130);
    way("highway=residential " + width, 0, 0, 400, 0);

    town("");

    assertThat(seconds("clearanceSeconds", "")).isCloseTo(seconds, within(3.0));
  }

  @Test
  void aListOfClassesGivesTheNarrowestWidth() throws IOException {
    people(130);

    geoJsonTown(
        geoJson("LineString", "'highway':['residential','steps'],'osmid':[11,12]", 0, 0, 400, 0));

    // Steps are 1.5 m wide: 400 s + 130 / (1.3 * 1.5).
    assertThat(seconds("clearanceSeconds", "")).isCloseTo(467, within(3.0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'osm_id':'2','waterway':'stream'",
        "'osm_id':'2','other_tags':'\\'route\\'=>\\'ferry\\''",
        "'highway':'service','other_tags':'\\'surface\\'=>\\'dirt\\',\\'access\\'=>\\'private\\''",
        "'highway':'service','tags':{'foot':'no'}",
        "'highway':'service','access':['yes','private']",
        "'highway':'proposed'"
      })
  void theSameRulesHoldForGisFiles(String properties) throws IOException {
    geoJsonTown(
        geoJson("LineString", "'highway':'residential'", ROUND),
        geoJson("LineString", properties, 0, 0, 400, 0));

    assertWalkTakes(1000);
  }

  @Test
  void aGateMayBeAPointAmongTheLines() throws IOException {
    Study study =
        geoJsonTown(
            geoJson("LineString", "'@id':'way/1','highway':'residential'", ROUND),
            geoJson("LineString", "'@id':'way/2','highway':'service'", 0, 0, 200, 0, 400, 0),
            geoJson("Point", "'@id':'node/3','barrier':'gate','locked':'yes'", 200, 0));

    assertWalkTakes(1000);
    assertThat(warnings(study)).isEmpty();
  }

  @Test
  void fieldsThatOnlyLookLikeTagsChangeNothing() throws IOException {
    Study study =
        geoJsonTown(
            geoJson("LineString", "'highway':'no','route':'101','level':'-1'", 0, 0, 400, 0));

    assertWalkTakes(400);
    assertThat(study.network().links()).allMatch(link -> link.kind() == StreetKind.ORDINARY);
  }

  /** GDAL 3.6 made the file of a town like the others here, with a stream, a gate and a square. */
  @Test
  void gdalsGeoPackageIsReadWithItsGatesAndSquares() throws IOException {
    imported("--network src/test/resources/cases/gdal-osm/town.gpkg" + REST);

    // The stream and the gated way are straight. The way over the square bends at one corner,
    // and is 250 m and 250 m long.
    assertWalkTakes(500);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '#',
      textBlock =
          """
          export.xml | <osm><way id='1'><nd ref='1' lon='%s' lat='%s'/><nd ref='2' lon='%s' lat='%s'/><tag k='highway' v='path'/></way></osm>
          export.json | {'version':0.6,'elements':[{'type':'way','id':1,'geometry':[{'lon':%s,'lat':%s},{'lon':%s,'lat':%s}],'tags':{'highway':'path'}}]}
          export.json | {'elements':[{'type':'way','id':1,'nodes':[1,2],'tags':{'highway':'path'}},{'type':'node','id':1,'lon':%s,'lat':%s},{'type':'node','id':2,'lon':%s,'lat':%s}]}
          """)
  void overpassAnswersAreRead(String name, String content) throws IOException {
    write(name, content.formatted(lon(0), lat(0), lon(400), lat(0)).replace('\'', '"'));

    imported("--network ./" + name + REST);

    assertWalkTakes(400);
  }

  @Test
  void anOverpassAnswerThatIsCutShortOrHasNoNodesIsRefused() {
    String way = "<way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='path'/></way>";
    write("town.osm", "<osm>" + way + "</osm>");
    refuses(TOWN, "town.osm", "coordinates of their nodes");
    write("town.osm", "<osm>" + way + "<remark>runtime error: Query timed out</remark></osm>");
    refuses(TOWN, "town.osm", "incomplete");
  }

  @Test
  void peopleWhomAGateCutsOffGetAWarningWhoseRemedyOpensIt() throws IOException {
    people(7);
    node("barrier=gate locked=yes", 0, 300);

    List<ImportNote> warnings = FileCase.safetyWarnings(town(""));

    assertThat(warnings).singleElement().extracting(ImportNote::people).isEqualTo(7L);
    assertThat(seconds("stranded", "")).isEqualTo(7);
    assertThat(warnings(town("--open " + warnings.get(0).remedies().get(0).value()))).isEmpty();
    assertWalkTakes(1000);
  }

  @Test
  void aNameThatOpensNothingGetsAWarning() {
    assertThat(warnings(town("--open Nowhere"))).singleElement().asString().contains("Nowhere");
  }

  @Test
  void theMatsimExportLeavesOutClosedStreets() throws IOException {
    way("highway=service access=private", 0, 0, 400, 0);
    Path file = folder.resolve("network.xml");

    new MatsimWriter(town("").network()).writeNetwork(file, Study.LOCAL);

    assertThat(Files.readString(file))
        .containsPattern("length=\"(999|1000)\\.")
        .doesNotContain("length=\"400.", "length=\"399.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'type':'jalan lingkungan','bridge':'Tidak'",
        "'type':'市道','tunnel':'なし'",
        "'barrier':'Y'",
        "'waterway':'Mill Creek'",
        "'class':'3','bridge':'Não'"
      })
  void aRoadRegisterLosesNoStreet(String properties) throws IOException {
    Study study = geoJsonTown(geoJson("LineString", properties, 0, 0, 400, 0));

    assertWalkTakes(400);
    assertThat(study.network().links()).allMatch(link -> link.kind() == StreetKind.ORDINARY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"'highway':'residential','foot':false", "'highway':'motorway','foot':'unknown'"})
  void onlyAClearYesOpensAStreetToWalkers(String properties) throws IOException {
    theSameRulesHoldForGisFiles(properties);
  }

  @Test
  void aLockedFieldMayBeTrueOrFalse() throws IOException {
    geoJsonTown(
        geoJson("LineString", "'highway':'residential'", ROUND),
        geoJson("LineString", "'highway':'service'", 0, 0, 400, 0),
        geoJson("Point", "'barrier':'gate','locked':true", 200, 0));

    assertWalkTakes(1000);
  }

  @Test
  void theBlockWithinARingRoadIsNoSquare() throws IOException {
    double[] ring = {100, 0, 100, 300, 300, 300, 300, 0, 200, -300, 100, 0};

    geoJsonTown(
        geoJson("LineString", "'highway':'residential'", 0, 0, 100, 0),
        geoJson("LineString", "'highway':'residential'", 300, 0, 400, 0),
        geoJson("LineString", "'highway':'residential'", ring),
        geoJson("Polygon", "'highway':'residential'", ring));

    // The southern half of the ring is twice 316 m long.
    assertWalkTakes(100 + 632 + 100);
  }

  @ParameterizedTest
  @CsvSource({"'', 0", "',\\\"foo', 1"})
  void tagsThatAShapefileHasCutGetAWarning(String ending, int warnings) {
    String tags = "\\\"note\\\"=>\\\"" + "x".repeat(239) + "\\\"";
    Study study =
        geoJsonTown(
            geoJson(
                "LineString",
                "'highway':'residential','other_tags':'" + tags + ending + "'",
                0,
                0,
                400,
                0));

    assertThat(warnings(study))
        .hasSize(warnings)
        .allMatch(text -> text.contains("cut short for 1 street"));
  }

  @Test
  void aTractsPeopleLiveNeitherOnASquareNorOnAPier() throws IOException {
    way("highway=residential", 0, 0, 100, 0);
    way("highway=pedestrian area=yes", 100, 0, 200, -50, 300, 0, 200, 50, 100, 0);
    way("highway=residential", 300, 0, 400, 0);
    way("man_made=pier", 100, 0, 100, -200);
    town("");
    String tract =
        geoJson("Polygon", "'count':100", 10, -250, 290, -250, 290, 100, 10, 100, 10, -250);
    write("tract.geojson", "{\"features\":[" + tract + "]}");

    imported("--network ./town.osm --population ./tract.geojson --shelters ./shelters.csv");

    // The street in the tract lies 300 to 390 m from the shelter.
    assertWalkTakes(345);
  }

  /** The ring is crossed in 200 m, and its half is twice 141 m long. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '#',
      value = {
        "LineString | 'highway':'pedestrian','place':'square' | 400",
        "LineString | 'man_made':'pier' | 400",
        "LineString | 'highway':'pedestrian' | 483",
        "Polygon | 'highway':'footway','leisure':'park' | 483"
      })
  void theTagsDecideWhetherARingIsASquare(String type, String properties, int seconds)
      throws IOException {
    String ring = geoJson(type, properties, 100, 0, 200, 100, 300, 0, 200, -100, 100, 0);
    geoJsonTown(
        geoJson("LineString", "'highway':'footway'", 0, 0, 100, 0),
        geoJson("LineString", "'highway':'footway'", 300, 0, 400, 0),
        ring);

    assertWalkTakes(seconds);
  }
}

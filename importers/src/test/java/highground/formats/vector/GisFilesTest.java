package highground.formats.vector;

import static highground.testing.Hamlet.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import highground.building.request.LayerRole;
import highground.formats.layer.Feature;
import highground.formats.layer.Layer;
import highground.formats.source.Notes;
import highground.formats.vector.LayerFiles.GeometryKind;
import highground.testing.Hamlet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;

/** KML, curves, edited files, and the formats that are only named. */
class GisFilesTest {
  private static final String TOWN =
      """
      <kml xmlns="http://www.opengis.net/kml/2.2"><Document xsi:schemaLocation="undeclared"><name>Town</name>
      <Folder><name>Roads</name>
       <Placemark><name>Hill Road</name>
        <ExtendedData><SchemaData><SimpleData name="width">3.5</SimpleData></SchemaData></ExtendedData>
        <MultiGeometry><Point><coordinates>1,1</coordinates></Point>
         <LineString><coordinates>0,0,0 1, 0, 0</coordinates></LineString>
         <LineString><coordinates>1,0
           1,2</coordinates></LineString></MultiGeometry></Placemark></Folder>
      <Folder><name>Shelters</name><atom:author><atom:name>Office</atom:name></atom:author>
       <Folder><name>North</name>
        <Placemark><name>School</name><description><![CDATA[<table><tr><td>School</td></tr><tr><td>
         <table><tr><td>capacity</td><td>200</td></tr><tr bgcolor="#D4E4F3"><td>note</td><td>&lt;Null&gt;</td></tr></table>
         </td></tr></table>]]></description><Point><coordinates>1,2</coordinates></Point></Placemark>
        <Placemark><name>Hall</name><description>Capacity: 50<br/>note: A &amp; B</description>
         <Point><coordinates>1,3</coordinates></Point></Placemark></Folder>
       <Folder><name>South</name>
        <Placemark><name>Park</name>
         <ExtendedData><Data name="capacity"><displayName>Room</displayName><value>900</value></Data></ExtendedData>
         <MultiGeometry><Point><coordinates>1,1</coordinates></Point><Polygon>
          <outerBoundaryIs><LinearRing><coordinates>0,0 4,0 4,4 0,4</coordinates></LinearRing></outerBoundaryIs>
          <innerBoundaryIs><LinearRing><coordinates>1,1 2,1 2,2 1,2 1,1</coordinates></LinearRing></innerBoundaryIs>
         </Polygon></MultiGeometry></Placemark></Folder></Folder>
      </Document></kml>
      """;

  @TempDir Path folder;

  private static Layer read(Path file, GeometryKind wanted) {
    return LayerFiles.read(file, wanted, null, new Notes());
  }

  private static List<String> column(Layer layer, String name) {
    return layer.features().stream()
        .map(row -> row.value(layer.fieldNames().indexOf(name)))
        .toList();
  }

  private Path zip(String name, String entry, String content) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      out.putNextEntry(new ZipEntry(entry));
      out.write(content.getBytes(UTF_8));
    }
    return folder.resolve(name);
  }

  @Test
  void theOnlyFolderOfLinesGivesTheStreets() throws IOException {
    Path kmz = zip("town.kmz", "doc.kml", TOWN);

    Layer roads = read(kmz, GeometryKind.LINES);

    assertThat(column(roads, "width")).containsExactly("3.5");
    assertThat(column(roads, "name")).containsExactly("Hill Road");
    assertThat(roads.features().get(0).geometry().getLength()).isEqualTo(1 + 2);
    assertThat(LayerRole.guess(kmz)).isEqualTo(LayerRole.STREETS);
  }

  @Test
  void aFolderHoldsItsSubfoldersAndAttributesComeFromDataOrDescriptions() {
    write(folder.resolve("town.kml"), TOWN);

    Layer shelters = read(folder.resolve("town.kml#shelters"), GeometryKind.PLACES);

    assertThat(column(shelters, "capacity")).containsExactly("200", "50", "900");
    assertThat(column(shelters, "note")).containsExactly("", "A & B", "");
    assertThat(column(shelters, "folder")).containsExactly("North", "North", "South");
    assertThat(shelters.features().get(2).geometry().getArea()).isEqualTo(16 - 1);
  }

  @Test
  void foldersAreNeverMergedUnasked() {
    Path kml = write(folder.resolve("town.kml"), TOWN);

    assertThatThrownBy(() -> read(kml, GeometryKind.PLACES))
        .hasMessageContaining("all, Roads, North, South");
    assertThat(read(folder.resolve("town.kml#all"), GeometryKind.PLACES).features()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({
    "<GroundOverlay/>, holds a picture",
    "<NetworkLink><Link><href>other.kml</href></Link></NetworkLink>, only links"
  })
  void aKmlFileWithoutShapesSaysWhatItHolds(String content, String words) {
    Path kml = write(folder.resolve("flood.kml"), "<kml>" + content + "</kml>");

    assertThatThrownBy(() -> read(kml, GeometryKind.AREAS)).hasMessageContaining(words);
  }

  /** Each line of curves.tsv has a shape as text, and as GDAL writes it. */
  @Test
  void curvesKeepTheirLengthAndArea() throws IOException {
    // A half circle, three quarters of a circle, a straight arc, a line with a half circle, and a
    // disc with a square hole. All have a radius of 10.
    List<Double> sizes =
        List.of(10 * Math.PI, 15 * Math.PI, 20.0, 10 + 10 * Math.PI, 100 * Math.PI - 4);
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/coordinates/curves.tsv"));

    for (int i = 0; i < sizes.size(); i++) {
      String line = lines.get(i);
      Geometry shape =
          WellKnownBinary.read(
              ByteBuffer.wrap(HexFormat.of().parseHex(line.substring(line.indexOf('\t') + 1))));

      assertThat(shape.getDimension() == 2 ? shape.getArea() : shape.getLength())
          .as(line)
          .isCloseTo(sizes.get(i), withinPercentage(0.05));
    }
  }

  @Test
  void aDeletedRecordIsLeftOutAndADamagedIndexIsIgnored() throws IOException {
    Hamlet.copy(Hamlet.FILES, "streets\\.(shp|dbf|prj)", folder);
    byte[] table = Files.readAllBytes(folder.resolve("streets.dbf"));
    // The header gives its own length. The first byte of a record marks it as deleted.
    table[(table[8] & 0xff) + 256 * table[9]] = '*';
    write(folder.resolve("streets.dbf"), table);
    write(folder.resolve("streets.shx"), "damaged");

    assertThat(read(folder.resolve("streets.shp"), GeometryKind.LINES).features())
        .extracting(Feature::row)
        .containsExactly(2);
  }

  @Test
  void aListInGeoJsonKeepsEveryEntry() {
    Path file =
        write(
            folder.resolve("sites.geojson"),
            """
            {"features": [{"properties": {"hazards": ["flood", "tsunami", 3]}, "geometry": {"type":
              "GeometryCollection", "geometries": [{"type": "Point", "coordinates": [1, 2]}]}}]}
            """);

    assertThat(column(read(file, GeometryKind.PLACES), "hazards"))
        .containsExactly("flood;tsunami;3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "town.gdb/a00000001.gdbtable | town.gdb | x | file geodatabase | ogr2ogr",
        "data/roads.TAB | data | x | MapInfo | ogr2ogr",
        "roads.dwg | roads.dwg | x | AutoCAD | DXF",
        "town.qgz | town.qgz | x | QGIS | GeoPackage",
        "town.7z | town.7z | x | archive | Unpack",
        "map.pdf | map.pdf | x | PDF | publisher",
        "a.json | a.json | {\"type\": \"Topology\"} | TopoJSON | ogr2ogr",
        "a.json | a.json | {\"features\": [{\"attributes\": {}}]} | ESRI JSON | ogr2ogr"
      })
  void aFormatThatIsNotReadIsNamed(
      String written, String given, String content, String name, String advice) {
    write(folder.resolve(written), content);

    assertThatThrownBy(() -> read(folder.resolve(given), GeometryKind.LINES))
        .hasMessageContainingAll(name, advice);
    assertThatThrownBy(() -> Hamlet.with(files -> files.flood = folder.resolve(given)))
        .hasMessageContaining(name);
    assertThatThrownBy(() -> Hamlet.with(files -> files.people = folder.resolve(given)))
        .hasMessageContaining(name);
    assertThatThrownBy(() -> LayerRole.guess(folder.resolve(given))).hasMessageContaining(name);
  }

  @Test
  void aZippedGeodatabaseAndGmlInAnXmlFileAreNamed() throws IOException {
    Path zip = zip("town.zip", "town.gdb/gdb", "x");
    Path gml =
        write(folder.resolve("roads.xml"), "<Dataset xmlns:gml='http://www.opengis.net/gml/3.2'/>");

    assertThatThrownBy(() -> Hamlet.with(files -> files.streets = zip))
        .hasMessageContainingAll("file geodatabase", "/vsizip/town.zip/town.gdb");
    assertThatThrownBy(() -> Hamlet.with(files -> files.streets = gml)).hasMessageContaining("GML");
  }
}

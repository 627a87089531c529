package highground.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import highground.formats.layer.Layer;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.vector.LayerFiles;
import highground.model.validation.BadInputException;
import highground.testing.Hamlet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellPropertyType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

/** Reads the headers, coordinates and workbooks that offices write. In a table, ¶ ends a row. */
class OfficeTablesTest {
  @TempDir Path folder;

  private static Layer read(Path file) {
    return LayerFiles.read(Source.of(file), LayerFiles.GeometryKind.PLACES, new Notes());
  }

  private Layer read(String table) {
    return read(Hamlet.write(folder.resolve("t.csv"), table.replace('¶', '\n')));
  }

  private static List<String> rows(Layer layer) {
    return layer.features().stream().map(row -> String.join(",", row.values())).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Name,Location,,Capacity¶,X,Y,                  | Name,Location / X,Location / Y,Capacity
          List of May¶Name,Location,,Capacity¶,X,Y,      | Name,Location / X,Location / Y,Capacity
          Nama,Koordinat,,Kapasitas¶,Bujur,Lintang,Jiwa  | Nama,Koordinat / Bujur,Koordinat / Lintang,Kapasitas / Jiwa
          Name,X,Y,Capacity¶,(m),(m),(persons)           | Name,X / (m),Y / (m),Capacity / (persons)
          Name,X,Y,Capacity¶,,,m2                        | Name,X,Y,Capacity / m2
          ,,,Capacity¶Name,X,Y,Families                  | Name,X,Y,Capacity / Families
          名称,経度,緯度,定員¶name,lon,lat,capacity        | 名称 / name,経度 / lon,緯度 / lat,定員 / capacity
          Name,X,Y,Capacity¶(1),(2),(3),(4)              | Name,X,Y,Capacity
          Name,X,Y,Capacity¶1,2,3,4                      | Name,X,Y,Capacity
          Coordinates:,UTM¶Name,X,Y,Capacity             | Name,X,Y,Capacity
          Shelters, as of May¶Name,X,Y,Capacity          | Name,X,Y,Capacity
          """)
  void aHeaderMayTakeSeveralRows(String header, String names) {
    Layer layer = read(header + "¶Hall,30,20,50¶");

    assertThat(String.join(",", layer.fieldNames())).isEqualTo(names);
    assertThat(rows(layer)).containsExactly("Hall,30,20,50");
    assertThat(layer.features().get(0).geometry().toText()).isEqualTo("POINT (30 20)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"Family Park,,,", "Old Hall,,,40", "Old Hall,n/a,n/a,-", "Park,1,2,(closed)"})
  void aFirstRowWithGapsIsNoPartOfTheHeader(String row) {
    assertThat(rows(read("name,x,y,capacity¶" + row + "¶Hall,30,20,50")))
        .containsExactly(row, "Hall,30,20,50");
  }

  // 12'36" is 12/60 + 36/3600 = 0.21 degrees, and 49'30" is 0.825.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          lat;lon¶6°12'36"S;106°49'30"E                          | 106.825 | -6.21
          Lintang;Bujur¶6° 12′ 36″ LS;106° 49′ 30,0″ BT          | 106.825 | -6.21
          LS;BT¶6,21;106,825                                     | 106.825 | -6.21
          Latitud;Longitud¶S 33º12'36'';O 71º49'30''             | -71.825 | -33.21
          Latitude (º);Longitude (º)¶-19,21;34,825               | 34.825  | -19.21
          latitude;longitude¶0°12.6'N;-0°49.5'                   | -0.825  | 0.21
          緯度;経度¶北緯33度12分36秒;東経１３３度４９分３０秒         | 133.825 | 33.21
          x;y¶6d12m36s N;106:49:30 W                             | -106.825 | 6.21
          Latitud Sur;Longitud Oeste¶33.21;71.825                | -71.825 | -33.21
          Lintang;;;Bujur;;¶Derajat;Menit;Detik;Derajat;Menit;Detik¶-6;12;36;106;49;30 | 106.825 | -6.21
          Coordenada Este;Coordenada Norte¶300100;6300000        | 300100  | 6300000
          name,"lat, lon"¶A,"45.5, -73.25"                       | -73.25  | 45.5
          name;Coordinates (lon, lat)¶A;(-73.25, 45.5)           | -73.25  | 45.5
          nama;Titik Koordinat¶A;-6,21, 106,825                  | 106.825 | -6.21
          nama;koordinat¶A;106.825 -6.21                         | 106.825 | -6.21
          name;gps¶A;6°12'36"S 106°49'30"E                       | 106.825 | -6.21
          name;gps¶A;W 71 49.5 S 33 12.6                         | -71.825 | -33.21
          name;Lokasi¶A;-6.2100,106.8250                         | 106.825 | -6.21
          WKT,name¶POINT Z (300100 6300000 4),A                  | 300100  | 6300000
          name,shape¶A,"POLYGON ((0 0, 4 0, 4 2, 0 2, 0 0))"     | 2       | 1
          """)
  void coordinatesAreReadInEverySpelling(String table, double x, double y) {
    Coordinate place = read(table).features().get(0).geometry().getCentroid().getCoordinate();

    assertThat(place.x).isCloseTo(x, within(1e-9));
    assertThat(place.y).isCloseTo(y, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "lat;lon¶1;2¶6°72'S;106°49'E",
        "lat;lon¶1;2¶-6°12'N;106°49'E",
        "lat;lon¶1;2¶6°12'S;6°49'N",
        "lat;lon¶1;2¶north;106.5",
        "n;wkt¶A;POINT (1 2)¶B;POINT (1",
        "n;gps¶A;1.5 2.5¶B;6,21,106"
      })
  void aBrokenCoordinateNamesItsRow(String table) {
    assertThatThrownBy(() -> read(table))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("row 3");
  }

  private Path zip(String name, String... partsAndTexts) throws IOException {
    Path file = folder.resolve(name);
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (int i = 0; i < partsAndTexts.length; i += 2) {
        out.putNextEntry(new ZipEntry(partsAndTexts[i]));
        out.write(partsAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  @Test
  void aStrictWorkbookGivesValuesWithoutTheReadingsOfNames() throws IOException {
    Path file =
        zip(
            "t.xlsx",
            "[Content_Types].xml",
            "<Types/>",
            "xl/workbook.xml",
            """
            <workbook xmlns:r="http://purl.oclc.org/ooxml/officeDocument/relationships">
            <sheets><sheet name="S" sheetId="1" r:id="a"/></sheets></workbook>\
            """,
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Target='s.xml'/></Relationships>",
            "xl/sharedStrings.xml",
            """
            <sst><si><t>x</t></si><si><t>y</t></si>
            <si> <r><t>高</t></r> <r><t>台</t></r> <rPh><t>タカダイ</t></rPh></si></sst>\
            """,
            "xl/s.xml",
            """
            <worksheet><sheetData>
            <row><c t="s"><v>0</v></c><c t="s"><v>1</v></c>
              <c r="D1" t="inlineStr"><is><t>name</t></is></c></row>
            <row r="3"><c><f>2*3</f><v>6</v></c><c><v>1.5E2</v></c><c t="d"><v>2020-05-01</v></c>
              <c t="s"><v>2</v></c></row>
            </sheetData></worksheet>\
            """);

    assertThat(rows(read(file))).containsExactly("6,150,2020-05-01,高台");
  }

  @Test
  void anOpenDocumentSheetExpandsItsRepeatsButNotItsPadding() throws IOException {
    Path file =
        zip(
            "t.ods",
            "content.xml",
            """
            <content xmlns="t" xmlns:t="t" xmlns:o="o"><table t:name="S">
            <table-row><table-cell t:number-rows-spanned="2"><p>Name</p></table-cell>
              <table-cell t:number-columns-spanned="2"><p>Place</p></table-cell>
              <covered-table-cell/></table-row>
            <table-row><covered-table-cell/><table-cell><p>X</p></table-cell>
              <table-cell><p>Y</p></table-cell></table-row>
            <table-row t:number-rows-repeated="2">
              <table-cell><annotation><p>Ask</p></annotation><p>Old<s/><span>Hall</span></p></table-cell>
              <table-cell t:number-columns-repeated="2" o:value="1200.5"><p>1.200,5</p></table-cell>
              <table-cell t:number-columns-repeated="16381"/></table-row>
            <table-row t:number-rows-repeated="1048572">
              <table-cell t:number-columns-repeated="16384"/></table-row>
            </table></content>\
            """);

    Layer layer = read(file);

    assertThat(layer.fieldNames()).containsExactly("Name", "Place / X", "Place / Y");
    assertThat(rows(layer)).containsExactly("Old Hall,1200.5,1200.5", "Old Hall,1200.5,1200.5");
  }

  @Test
  void cellsMergedOverTwoRowsShareTheirPlaceButNotTheirCapacity() throws IOException {
    Path file = folder.resolve("t.xls");
    List<List<Object>> cells =
        List.of(List.of("name", "x", "y", "capacity"), List.of("Gym", 30, 20, 50), List.of("Yard"));
    // The reader sets up the library's logging.
    assertThatThrownBy(() -> XlsFile.sheets(file)).isInstanceOf(IOException.class);
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      HSSFSheet sheet = book.createSheet();
      for (int row = 0; row < cells.size(); row++) {
        sheet.createRow(row);
        for (int column = 0; column < cells.get(row).size(); column++) {
          Object value = cells.get(row).get(column);
          if (value instanceof Integer number) {
            sheet.getRow(row).createCell(column).setCellValue(number);
          } else {
            sheet.getRow(row).createCell(column).setCellValue(value.toString());
          }
        }
      }
      IntStream.of(1, 2, 3).forEach(i -> sheet.addMergedRegion(new CellRangeAddress(1, 2, i, i)));
      book.write(file.toFile());
    }

    assertThat(rows(read(file))).containsExactly("Gym,30,20,50", "Yard,30,20,0");
    Hamlet.write(file, Arrays.copyOf(Files.readAllBytes(file), 700));
    assertThatThrownBy(() -> read(file)).hasMessageContainingAll("t.xls", "damaged");
  }

  @Test
  void aMisnamedWorkbookIsReadByItsContent() {
    assertThat(rows(read(Hamlet.write(folder.resolve("t.xls"), "x\ty\n30\t20\n"))))
        .containsExactly("30,20");
    assertThatThrownBy(() -> read(Hamlet.write(folder.resolve("t.xls"), "<html><table>")))
        .hasMessageContaining("web page");
  }

  /** Day 44,124 is 20 October 2020. A time of 4.5 days is 108 hours, shown here as degrees. */
  @Test
  void datesAndTimesAreNoAmountsAndHiddenRowsAreNoticed() throws IOException {
    Path xlsx =
        zip(
            "t.xlsx",
            "[Content_Types].xml",
            "<Types/>",
            "xl/workbook.xml",
            "<workbook><sheet name='S' id='a'/></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Target='s.xml'/></Relationships>",
            "xl/styles.xml",
            """
            <styleSheet><numFmt numFmtId='164' formatCode='[h]"°"mm:ss'/>
            <numFmt numFmtId='165' formatCode='[Red]0 "beds"'/>
            <cellXfs><xf numFmtId='165'/><xf numFmtId='16'/><xf numFmtId='164'/></cellXfs></styleSheet>
            """,
            "xl/s.xml",
            """
            <worksheet><row><c t='str'><v>lon</v></c><c t='str'><v>lat</v></c><c t='str'><v>cap</v></c></row>
            <row><c s='2'><v>4.5</v></c><c><v>5</v></c><c s='1'><v>44124</v></c></row>
            <row hidden='1'><c><v>108</v></c><c><v>5</v></c><c><v>44124</v></c></row></worksheet>
            """);
    Path xls = folder.resolve("t.xls");
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      var sheet = book.createSheet();
      var header = sheet.createRow(0);
      List.of("lon", "lat", "cap")
          .forEach(name -> header.createCell(header.getPhysicalNumberOfCells()).setCellValue(name));
      for (int i = 1; i <= 2; i++) {
        var row = sheet.createRow(i);
        row.createCell(0).setCellValue(i == 1 ? 4.5 : 108);
        row.createCell(1).setCellValue(5);
        row.createCell(2).setCellValue(44_124);
        row.setZeroHeight(i == 2);
      }
      CellUtil.setCellStyleProperty(
          sheet.getRow(1).getCell(0), CellPropertyType.DATA_FORMAT, (short) 46);
      CellUtil.setCellStyleProperty(
          sheet.getRow(1).getCell(2), CellPropertyType.DATA_FORMAT, (short) 16);
      book.write(xls.toFile());
    }

    for (Path file : List.of(xlsx, xls)) {
      Notes notes = new Notes();
      Layer layer = LayerFiles.read(Source.of(file), LayerFiles.GeometryKind.PLACES, notes);

      assertThat(rows(layer)).containsExactly("108:00:00,5,2020-10-20", "108,5,44124");
      assertThat(layer.bounds().west()).isEqualTo(108);
      assertThat(notes.all())
          .singleElement()
          .matches(note -> note.text().contains("hidden in the sheet, but read: row 3"));
    }
  }
}

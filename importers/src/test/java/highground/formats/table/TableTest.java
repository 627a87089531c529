package highground.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.layer.NumberColumn;
import highground.formats.source.Notes;
import highground.formats.vector.LayerFiles;
import highground.model.validation.BadInputException;
import highground.testing.Hamlet;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads tables with the separators, encodings and number formats that users have. */
class TableTest {
  private static final String CLEAN =
      """
      name,x,y,capacity
      École Müller,500830.5,5000000.25,1200
      "Hall, north",500100,5000010,80
      """;

  @TempDir Path folder;

  private List<String> read(byte[] bytes) {
    Layer layer =
        LayerFiles.read(
            Hamlet.write(folder.resolve("table.csv"), bytes),
            LayerFiles.GeometryKind.PLACES,
            null,
            new Notes());
    NumberColumn capacities = NumberColumn.ofCounts(layer, layer.field(FieldNames.CAPACITY));
    return layer.features().stream()
        .map(
            row ->
                row.value(layer.field(FieldNames.NAME))
                    + " "
                    + row.geometry()
                    + " "
                    + capacities.read(row).orElseThrow())
        .toList();
  }

  static Stream<byte[]> spellings() {
    return Stream.of(
        CLEAN.getBytes(UTF_8),
        ("\ufeff" + CLEAN).getBytes(UTF_8),
        CLEAN.getBytes(StandardCharsets.UTF_16),
        CLEAN.getBytes(StandardCharsets.UTF_16LE),
        CLEAN.replace("\n", "\r\n").getBytes(Charset.forName("windows-1252")),
        ("Shelters, as of May\n\n" + CLEAN.replace("\n\"", "\n\n,,,\n\"")).getBytes(UTF_8),
        CLEAN.replace("name,x,y,capacity", " NAME , X (m),Y (m),Capacity").getBytes(UTF_8),
        CLEAN.replace(",1200", ",\"1,200\"").getBytes(UTF_8),
        "sep=;\nname;x;y;capacity\nÉcole Müller;500830,5;5.000.000,25;1.200\nHall, north;500100;5000010;80\n"
            .getBytes(UTF_8),
        "name\tx\ty\tcapacity\nÉcole Müller\t500830.5\t5000000.25\t1\u00a0200\nHall, north\t500100\t5000010\t８０"
            .getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingOfATableGivesTheSameRows(byte[] bytes) {
    assertThat(read(bytes))
        .containsExactly(
            "École Müller POINT (500830.5 5000000.25) 1200.0",
            "Hall, north POINT (500100 5000010) 80.0");
  }

  @Test
  void japaneseAndIndonesianHeadersAreFound() {
    assertThat(read("名称,緯度,経度,収容人数\n高台公園,33.5,133.5,300\n".getBytes(Charset.forName("Shift_JIS"))))
        .containsExactly("高台公園 POINT (133.5 33.5) 300.0");
    assertThat(read("Nama;Lintang;Bujur;Kapasitas\nMasjid;-0,95;100,35;300\n".getBytes(UTF_8)))
        .containsExactly("Masjid POINT (100.35 -0.95) 300.0");
  }

  @Test
  void decimalCommasInACommaSeparatedTableAreRefused() {
    assertThatThrownBy(() -> read("x,y,capacity\n500830,5,5000000,25,80\n".getBytes(UTF_8)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("row 2", "5 cells");
  }
}

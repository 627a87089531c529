package highground.building.people;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.vector.LayerFiles;
import highground.model.study.ImportNote;
import highground.testing.Hamlet;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads counts of people as offices keep them. In a table, ¶ ends a row. */
class PeopleListTest {
  @TempDir Path folder;
  private final Notes notes = new Notes();

  private List<Integer> counts(String table) {
    Source source = Source.of(Hamlet.write(folder.resolve("p.csv"), table.replace('¶', '\n')));
    return new PeopleLayer(
            LayerFiles.read(source, LayerFiles.GeometryKind.PLACES, notes), "", notes)
        .groups().stream().map(PeopleLayer.Group::count).toList();
  }

  private List<ImportNote> warnings() {
    return notes.all().stream().filter(ImportNote::warning).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Jumlah Penduduk",
        "JUMLAH_PEN",
        "JML_JIWA",
        "人口総数",
        "Población total",
        "POBTOT",
        "População",
        "Nombre d'habitants",
        "POP_2020",
        "No. of persons",
        "TotalPop",
        "Jumlah Penduduk Tahun 2020",
        "POP20",
        "N_INDIVIDUOS",
        "Population (1000 m grid)"
      })
  void theUsualNamesOfACountAreKnown(String header) {
    assertThat(counts("x,y," + header + "¶1,1,20")).containsExactly(20);
    assertThat(warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Jumlah (KK),Jumlah (Jiwa),Luas¶1,1,8,20,3",
        "Penduduk,,¶,,L,P,Jumlah¶1,1,8,12,20",
        "人口,,¶,,男,女,計¶1,1,10,10,20",
        "世帯数,人口,人口密度¶1,1,8,20,900"
      })
  void theTotalOfPersonsIsChosen(String rest) {
    assertThat(counts("x,y," + rest)).containsExactly(20);
    assertThat(warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,1,1,5¶b,2,2,7¶Total,,,12",
        "JUMLAH,,,12¶a,1,1,5¶b,2,2,7",
        "a,1,1,5¶b,2,2,7¶合　計,3,3,12",
        "a,1,1,5¶b,2,2,7¶Total général,0,0,12",
        "a,1,1,5¶小計,,,5¶b,2,2,7¶小計,,,7¶総計,,,12",
        "a,1,1,5¶Total north,,,5¶b,2,2,7¶Subtotal,2,2,7¶,Suma,,12",
        "a,1,1,5¶b,2,2,7¶Source: census, table 3, page 4, 2020, annex",
        "a,1,1,5¶b,2,2,7¶These are the residents at night",
        "a,1,1,5¶b,2,2,7¶※令和2年,国勢調査",
        "a,1,1,5¶Soma,2,2,7",
        "Total Garage,1,1,5¶b,2,2,7¶Total,-,-,12"
      })
  void totalsAndFootnotesAreNoPeople(String rows) {
    assertThat(counts("id,x,y,count¶" + rows)).containsExactly(5, 7);
    assertThat(warnings()).isEmpty();
  }

  @Test
  void theRowOfADistrictIsASubtotalOfItsVillages() {
    assertThat(counts("name,x,y,count¶North,,,12¶a,1,1,5¶b,2,2,7¶South,,,7¶c,3,3,3¶d,4,4,4"))
        .containsExactly(5, 7, 3, 4);
    assertThat(warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,x,y,count¶a,1,1,5¶b,2,2,7¶,,,12            | 12 | 12 | sum of other rows
          id,x,y,count¶a,1,1,5¶b,2,2,7¶,3,3,12          | 12 | 12 | sum of other rows
          id,x,y,count¶a,1,1,5¶b,2,2,7¶Total,,,20       | 12 | 8  | no row is missing
          id,x,y,count¶a,1,1,5¶b,2,2,7¶Total,2,1,9      | 21 | 9  | may be a total
          id,x,y,count¶a,1,1,5¶b,2,2,7¶c,3,3,1¶z,2,1,13 | 26 | 13 | may be a total
          id,x,y,count¶a,1,1,5¶b,2,2,7¶a,1,1,5          | 12 | 5  | row 4 as row 2
          code,x,y,count¶7,1,1,5¶7,2,2,7¶7,1,1,5        | 17 | 5  | All of them count
          x,y,count¶1,1,5¶2,2,7¶1,1,5                   | 17 | 5  | All of them count
          id,x,y,count¶a,1,1,5¶a,2,2,5¶b,3,3,7          | 17 | 5  | Every row counts
          name,x,y,count¶a,1,1,5¶b,1,1,7¶c,3,3,1        | 13 | 12 | same coordinates
          id,x,y,count¶a,1,1,5¶b,2,2,n/a                | 5  | -1 | nobody is counted
          id,x,y,count¶North¶a,1,1,5                    | 5  | -1 | only a text
          x,y,pop (day),pop (night)¶1,1,5,9             | 9  | -1 | could each hold
          x,y,population,people¶1,1,900,4               | 4  | -1 | could each hold
          POINTID,x,y,GRID_CODE¶1,1,1,35¶2,2,2,12       | 2  | -1 | not used: GRID_CODE.
          x,y,night time population¶1,1,35              | 1  | -1 | not used: night time population.
          x,y,pop_age_15_64¶1,1,35                      | 1  | -1 | not used: pop_age_15_64.
          name,x,y,count¶Silva,1,1,4¶Silva,1,1,4        | 8  | 4  | All of them count
          name,x,y,count¶Bay,1,1,40¶Bay,1,1,40          | 40 | 40 | Each counts once
          x,y,count,loss¶1,1,5,Total¶2,2,5,Part¶3,3,2,  | 12 | 5  | may be a total
          単位：千人¶x,y,人口¶1,1,5                        | 5  | -1 | its title says
          (Unit: households)¶x,y,count¶1,1,5            | 5  | -1 | its title says
          x,y,Jumlah KK¶1,1,35                          | 1  | -1 | not used: Jumlah KK.
          """)
  void doubtIsWarnedOfWithItsPeople(String table, int total, long affected, String words) {
    assertThat(counts(table).stream().mapToInt(count -> count).sum()).isEqualTo(total);
    assertThat(warnings()).hasSize(1);
    assertThat(warnings().get(0).text()).contains(words);
    assertThat(warnings().get(0).people())
        .isEqualTo(affected < 0 ? ImportNote.UNCOUNTED : affected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,x,y,count¶a,1,1,5¶b,,,5¶c,2,2,7     | row 3: has people but no coordinates
          id,x,y,count¶a,1,1,5¶¶b,,,4            | row 4: has people but no coordinates
          id,x,y¶a,1,1¶Ana,,                     | row 3: has people but no coordinates
          x,y,Population (households)¶1,1,5      | families or households, not persons
          x,y,Population (x1000)¶1,1,5           | or thousands
          x,y,Population ('000)¶1,1,5            | or thousands
          x,y,Jumlah (KK) 2020¶1,1,5             | families or households, not persons
          name,street,x,y¶Al,Bay,1,1¶¶Bo,High,,  | row 4: has people but no coordinates
          x,y,Population (per km²)¶1,1,5         | a density
          """)
  void nobodyDropsOutInSilence(String table, String words) {
    assertThatThrownBy(() -> counts(table)).hasMessageContaining(words);
  }

  @Test
  void onePointForEachPersonRaisesNoAlarm() {
    assertThat(counts("id,CID,age,x,y¶0,0,34,1,1¶0,0,8,1,1¶7,0,61,2,2")).containsExactly(1, 1, 1);
    assertThat(warnings()).isEmpty();
  }

  @Test
  void thePartsOfATractShareItsPeopleByArea() {
    assertThat(
            counts(
                "GEOID;pop;wkt¶41;300;POLYGON ((0 0, 2 0, 2 1, 0 0))¶41;300;POLYGON ((5 0, 6 0, 6"
                    + " 1, 5 0))¶42;100;POLYGON ((8 0, 9 0, 9 1, 8 0))"))
        .containsExactly(200, 100, 100);
    assertThat(warnings()).extracting(ImportNote::people).containsExactly(300L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,count¶1,2,3¶2.5,2,4¶5,5,7",
        "id,x,y,count,note¶1,1,1,3,flat¶2,2,2,4,flat¶3,3,3,7,",
        "単位：人、世帯¶x,y,人口,世帯数¶1,1,3,1¶2,2,4,2¶3,3,7,3"
      })
  void ordinaryRowsAreNeitherHeadersNorTotals(String table) {
    assertThat(counts(table)).containsExactly(3, 4, 7);
    assertThat(warnings()).isEmpty();
  }

  @Test
  void ifOneRowLabelledTotalDoesNotAddUpNoneIsLeftOut() {
    assertThat(counts("x,y,count,loss¶1,1,2,No¶2,2,3,No¶3,3,5,Total¶4,4,1,No¶5,5,9,Total"))
        .containsExactly(2, 3, 5, 1, 9);
    assertThat(warnings()).extracting(ImportNote::people).containsExactly(14L);
  }
}

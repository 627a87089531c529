package highground.building.shelters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import highground.building.request.ImportRequest;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.vector.LayerFiles;
import highground.model.shelter.Destination;
import highground.model.study.ImportNote;
import highground.model.study.Remedy;
import highground.testing.Hamlet;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads lists of shelters as offices keep them. In a table, ¶ ends a row. */
class ShelterListTest {
  @TempDir Path folder;
  private final Notes notes = new Notes();

  private List<Integer> capacities(String table, String capacityField, String filter) {
    Source source = Source.of(Hamlet.write(folder.resolve("s.csv"), table.replace('¶', '\n')));
    ShelterLayer layer =
        new ShelterLayer(
            LayerFiles.read(source, LayerFiles.GeometryKind.PLACES, notes),
            new ImportRequest.Shelters(
                source, "", capacityField, filter, false, null, ImportRequest.Doors.DEFAULT),
            notes);
    return layer.read(layer.locations()).stream().map(ShelterLayer.Shelter::capacity).toList();
  }

  private List<Integer> capacities(String table) {
    return capacities(table, "", "");
  }

  private List<ImportNote> warnings() {
    return notes.all().stream().filter(ImportNote::warning).toList();
  }

  private void assertWarns(String words, String... remedies) {
    assertThat(warnings()).hasSize(1);
    ImportNote note = warnings().get(0);
    assertThat(note.rank()).isEqualTo(ImportNote.Rank.SAFETY);
    assertThat(note.text()).contains(words);
    assertThat(note.remedies()).extracting(Remedy::value).containsExactly(remedies);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Daya Tampung",
        "DAYA_TAMPU",
        "Kapasitas (jiwa)",
        "収容可能人数（人）",
        "ＣＡＰＡＣＩＴＹ",
        "想定収容人",
        "想定収\ufffd",
        "Capacité d'accueil",
        "Lotação",
        "Capacidad de personas",
        "Total capacity",
        "Aforo",
        "Capacity (2 m² each)",
        "収容人数(面積の1/2)"
      })
  void theUsualNamesOfACapacityAreKnown(String header) {
    assertThat(capacities("x,y," + header + "¶1,1,20")).containsExactly(20);
    assertThat(warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Capacity (m2),Capacity (persons)",
        "Capacity (Families),Capacity",
        "収容面積(㎡),収容人数",
        "Kapasitas (KK),Kapasitas (Jiwa)",
        "Capacidad familias,Capacidad personas",
        "Capacity,Capacity (persons)",
        "Capacity,¶,,m²,persons"
      })
  void personsWinOverOtherUnits(String headers) {
    assertThat(capacities("x,y," + headers + "¶1,1,40,20")).containsExactly(20);
    assertThat(warnings()).isEmpty();
  }

  @Test
  void ofTwoCapacitiesTheSmallerIsUsed() {
    assertThat(capacities("x,y,Capacity (outdoor),Capacity (indoor)¶1,1,90,20"))
        .containsExactly(20);
    assertWarns("could each hold", "Capacity (indoor)", "Capacity (outdoor)");
  }

  @Test
  void aSimilarNameIsAGuess() {
    assertThat(capacities("x,y,evac_capacity¶1,1,20")).containsExactly(20);
    assertWarns("is a guess", "evac_capacity");
  }

  @Test
  void familiesAloneAreNotPersons() {
    assertThat(capacities("x,y,Kapasitas (KK)¶1,1,20")).containsExactly(20);
    assertWarns("families");
  }

  @Test
  void anAreaAloneIsRefusedUntilItIsChosen() {
    String table = "x,y,Capacity (m²)¶1,1,20";
    assertThatThrownBy(() -> capacities(table))
        .hasMessageContainingAll("an area", "--capacity-field");

    assertThat(capacities(table, "Capacity (m²)", "")).containsExactly(20);
    assertWarns("an area");
  }

  @Test
  void unusedNumbersAreNamedButCodesAreNot() {
    capacities(
        "No,x,y,beds,luas_m2,標高,Phone,共通ID,wc,ref¶7,1,1,20,90,12,5551,81,1,0042¶9,5,5,30,80,9,5552,85,0,0043");
    assertWarns("are not used: beds, luas_m2.", "beds");
  }

  @Test
  void aBlankCapacityIsWarnedOf() {
    assertThat(capacities("x,y,capacity¶1,1,120¹¶2,2,n/a¶3,3,–¶4,4,80人¶5,5,unlimited¶6,6,不明"))
        .containsExactly(
            120,
            Destination.UNLIMITED,
            Destination.UNLIMITED,
            80,
            Destination.UNLIMITED,
            Destination.UNLIMITED);
    assertWarns("blank for 3 shelters", "80");
  }

  @Test
  void totalsAndFootnotesAreNoShelters() {
    assertThat(
            capacities(
                "x,y,name,capacity¶1,1,Station Total,20¶2,2,Hall,30¶Total,,,50¶¶Padang, 12 Mei"
                    + " 2020¶* Closed at night"))
        .containsExactly(20, 30);
    assertThat(warnings()).isEmpty();
  }

  @Test
  void aRepeatedShelterCountsOnceWithItsSmallestCapacity() {
    assertThat(capacities("x,y,name,capacity¶1,1,School,90¶1,1,SCHOOL,40¶900,1,School,90"))
        .containsExactly(40, 90);
    assertWarns("School (row 2 and row 3)");
  }

  @Test
  void onlySheltersAtDifferentAddressesMustNotShareAPoint() {
    capacities("x,y,name,address¶1,1,Gym,A St¶1,1,Yard,A St¶5,5,Inn,B St¶5,5,Park,C St");
    assertWarns("same coordinates as another, and each counts: Inn, Park.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          災害種別_津波     | 1.0                       |            | 災害種別_津波=1
          津波             | ○                        | ×          | 津波=○
          Tsunami          | Sí                        | No         | Tsunami=Sí
          Tsunami          | Apto                      | No apto    | Tsunami=Apto
          for_tsunami      | x                         |            | for_tsunami=x
          Inondation       | oui                       | non        | Inondation=oui
          hazards          | earthquake; Tsunami       | earthquake | hazards=Tsunami
          対象             | 地震・津波                 | 地震        | 対象=津波
          use              | "['fire', 'tsunami']"     | fire       | use=tsunami
          Jenis Bencana    | Gempa dan Tsunami         | Gempa Bumi | Jenis Bencana=Tsunami
          """)
  void sheltersForOtherHazardsAreWarnedOfAndCanBeFilteredOut(
      String header, String rated, String unrated, String filter) {
    String table =
        "x,y,capacity,%s¶1,1,150,%s¶2,2,500,%s"
            .formatted(header, rated, Objects.toString(unrated, ""));

    assertThat(capacities(table, "", filter)).containsExactly(150);
    assertThat(notes.all()).anyMatch(note -> note.text().contains("kept 1 of 2"));
    assertThat(warnings()).isEmpty();
    assertThat(capacities(table)).containsExactly(150, 500);
    assertWarns("1 with 500 places is not rated", filter);
  }

  @Test
  void hazardsInUnknownCodesAreWarnedOf() {
    capacities("x,y,capacity,hazard_type¶1,1,5,A¶2,2,5,B");
    assertWarns("rated for hazards in hazard_type");
  }

  @Test
  void personsInFreeTextAreUnusedNumbers() {
    capacities("x,y,Remarks¶1,1,about 200 persons");
    assertWarns("not used: Remarks.", "Remarks");
  }

  @Test
  void aSiteInTheHazardsZoneIsNotRatedForIt() {
    capacities(
        "x,y,capacity,in_tsunami_zone,津波浸水深,notes¶1,1,5,yes,1,Tsunami drill in May¶2,2,5,no,0,");
    assertThat(warnings()).isEmpty();
  }

  @Test
  void aFilterMatchesNoPartOfAWordOrNumber() {
    assertThat(
            capacities(
                "x,y,capacity,k¶1,1,5,\"1,200\"¶2,2,6,\"2,1\"¶3,3,7,no 1¶4,4,8,11", "", "k=1"))
        .containsExactly(6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Capacidad (mts2)", "収容能力(㎡)※1", "Capacity (SF)", "Kapasitas (m2) 2020"})
  void anAreaIsKnownInAnySpelling(String header) {
    assertThatThrownBy(() -> capacities("x,y," + header + "¶1,1,20"))
        .hasMessageContaining("an area");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Nº pessoas", "Max no. of evacuees", "Kapasitas lantai 2"})
  void aWordSuchAsNumberOrFloorHidesNoCapacity(String header) {
    capacities("x,y," + header + "¶1,1,20");
    assertWarns(header, header);
  }

  @Test
  void aColumnOfUnitsIsNoticed() {
    capacities("x,y,Kapasitas,Satuan¶1,1,20,jiwa¶2,2,700,m2");
    assertWarns("seems to hold an area");
  }

  @Test
  void aSmallerCapacityForTheTsunamiIsOffered() {
    capacities("x,y,capacity,parking_capacity,tsunami_capacity¶1,1,500,20,100");
    assertWarns("tsunami_capacity gives fewer places", "tsunami_capacity", "capacity");
  }

  @Test
  void aShelterFromTwoListsCountsOnce() {
    assertThat(capacities("x,y,name,capacity¶1,1,School,90¶9,9,School,40")).containsExactly(40);
    assertWarns("counted once");
  }

  @Test
  void twoNamesWithOneAddressAndCapacityAreWarnedOf() {
    capacities("x,y,name,address,capacity¶1,1,School 1,A St,90¶1,1,First School,A St,90");
    assertWarns("same coordinates");
  }

  @Test
  void ratingsInOtherWordsAreWarnedOf() {
    capacities("x,y,capacity,津波¶1,1,5,2階以上¶2,2,5,×¶3,3,5,3階以上");
    assertWarns("rated for hazards in 津波");
  }

  @Test
  void noFilterIsOfferedThatKeepsOnlyExposedShelters() {
    capacities("x,y,capacity,in_surge_slosh_area¶1,1,5,YES¶2,2,5,NO");
    assertThat(warnings()).isEmpty();
  }
}

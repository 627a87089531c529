package highground.building.study;

import static highground.testing.Hamlet.FILES;
import static highground.testing.Hamlet.SHORTEST;
import static highground.testing.Hamlet.endSeconds;
import static highground.testing.Hamlet.run;
import static highground.testing.Hamlet.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import highground.building.streets.StreetFields;
import highground.building.streets.StreetSource;
import highground.formats.coordinates.CoordinateSystem;
import highground.formats.coordinates.Reprojection;
import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.Field;
import highground.formats.layer.Layer;
import highground.formats.source.LengthUnit;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.ChangeEvent;
import highground.model.network.Link;
import highground.model.population.DepartureDelay;
import highground.model.population.Driving;
import highground.model.population.Household;
import highground.model.scenario.Behaviour;
import highground.model.shelter.Destination;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import highground.results.run.Run;
import highground.simulation.evacuation.Fate;
import highground.simulation.evacuation.FateReason;
import highground.testing.Hamlet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Imports the hamlet from its files, and checks the study against figures derived by hand. */
class ImportTest {
  @TempDir Path folder;

  private static Run delayed(Study study, int seconds) {
    return run(
        study, SHORTEST.with(Behaviour.DEFAULT.withDelay(new DepartureDelay.Fixed(seconds))));
  }

  @Test
  void shapefilesBecomeAStudyInWhichTimesFollowFromLengths() {
    Study study = Hamlet.with(files -> {});

    // 830 m; and 33.2 m to the lane, 166 m down it and 415 m on, at 1.66 m/s
    assertThat(endSeconds(run(study, SHORTEST))).containsExactly(500, 370);
    assertThat(study.destinations())
        .extracting(Destination::name, Destination::capacity)
        .containsExactly(tuple("Église", 1200));
    assertThat(study.population().households())
        .extracting(Household::id)
        .containsExactly("shore", "lane");
    assertThat(Hamlet.warnings(study)).isEmpty();
  }

  @Test
  void fieldsGiveWidthsAndCarAccess() {
    List<Link> links = Hamlet.with(files -> {}).network().links();

    assertThat(links)
        .filteredOn(link -> link.name().equals("Hill Road"))
        .allSatisfy(
            link -> {
              assertThat(link.widthMetres()).isCloseTo(2, within(1e-9));
              assertThat(link.carriageway().isDrivable())
                  .isEqualTo(link.shape().last().x() > link.shape().first().x());
            });
    assertThat(links)
        .filteredOn(link -> link.name().equals("Side Lane"))
        .hasSize(2)
        .allSatisfy(
            link -> {
              assertThat(link.widthMetres()).isCloseTo(2, within(1e-9));
              assertThat(link.carriageway().isDrivable()).isFalse();
            });
  }

  @Test
  void streetsInDegreesGiveTheSameTimes() {
    assertSameTimesWithStreetsIn(4326);
  }

  /** Slow, because Apache SIS searches the EPSG database for a projection or a datum shift. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {2269, 3857, 26710})
  void streetsInFeetWebMercatorOrAnotherDatumGiveTheSameTimes(int code) {
    assertSameTimesWithStreetsIn(code);
  }

  private static void assertSameTimesWithStreetsIn(int code) {
    Study study =
        Hamlet.with(
            files -> {
              files.streets = FILES.resolve("streets-" + code + ".shp");
              files.flood = FILES.resolve("flood");
            });

    List<Integer> seconds = endSeconds(run(study, SHORTEST));

    assertThat(seconds.get(0)).isCloseTo(500, within(3));
    assertThat(seconds.get(1)).isCloseTo(370, within(3));
    assertThat(delayed(study, 700).journeys().ofPerson(0).reason()).isEqualTo(FateReason.AT_HOME);
  }

  /** Slow, because the wrong zone in the name makes Apache SIS search the EPSG database. */
  @Tag("slow")
  @Test
  void aUtmZoneIsReadByItsParametersEvenIfItsNameIsWrong() throws IOException {
    // Named zone 10, but with the central meridian of zone 11
    CoordinateSystem misnamed =
        CoordinateSystem.of(
            Files.readString(FILES.resolve("streets.prj")).replace("-123.0", "-117.0"));
    Point onCentralMeridian = new Point(500_000, 5_000_000);

    Point degrees =
        Reprojection.of(
                folder,
                misnamed,
                CoordinateSystem.LONGITUDE_LATITUDE,
                onCentralMeridian,
                new Notes())
            .apply(onCentralMeridian);

    assertThat(degrees.x()).isCloseTo(-117, within(1e-9));
  }

  /** Slow, because Apache SIS searches the EPSG database for the system with its axes swapped. */
  @Tag("slow")
  @Test
  void aNorthingFirstSystemIsReadEastFirstAsGisFilesHoldIt() {
    // From gdaltransform
    Point inPlaneIv = new Point(2785.473, 62103.486);

    Point inUtm =
        Reprojection.of(
                folder,
                CoordinateSystem.ofEpsgCode(6672),
                CoordinateSystem.ofEpsgCode(32653),
                inPlaneIv,
                new Notes())
            .apply(inPlaneIv);

    assertThat(inUtm.distanceMetres(new Point(363546.905, 3714339.185))).isLessThan(0.1);
  }

  @Test
  void peopleAreSafeWhereTheirStreetEntersTheSafeArea() {
    Study study =
        Hamlet.with(
            files -> {
              files.shelters = null;
              files.safeArea = FILES.resolve("safe.shp");
              files.people =
                  write(
                      folder.resolve("people.csv"),
                      "x,y\n500000,5000000\n500700,5000050\n500700,5000116.2\n");
            });

    Run run = run(study, SHORTEST);

    // The second person starts inside. The third starts outside, 116.2 m from a street that is
    // inside.
    assertThat(endSeconds(run)).containsExactly(400, 0, 70);
    assertThat(run.admitted()).containsExactly(3);
  }

  @Test
  void aPolygonsPeopleAreSpreadAlongItsStreetsAndAllKept() {
    List<Household> households =
        Hamlet.with(files -> files.people = FILES.resolve("blocks.shp")).population().households();

    assertThat(households.stream().mapToInt(Household::count).sum()).isEqualTo(7);
    assertThat(households.get(0).place().x()).isCloseTo(500_000 + 50 / 7.0, within(1e-6));
    assertThat(households.get(6).place().x()).isCloseTo(500_100 - 50 / 7.0, within(1e-6));
  }

  @Test
  void framesAreSortedByTimeAndAStreetIsCutAtTheWatersEdge() {
    Study study = Hamlet.with(files -> files.flood = FILES.resolve("flood"));

    assertThat(study.flood().events().inTimeOrder())
        .extracting(
            ChangeEvent::seconds,
            event -> Math.round(study.network().link(event.link()).lengthMetres()))
        .containsExactly(tuple(600, 50L), tuple(600, 50L), tuple(1200, 200L), tuple(1200, 200L));
    // At 600 s the first 50 m flood. By then a walker has gone 66 m, or 33 m, or has not left.
    assertThat(endSeconds(delayed(study, 560)).get(0)).isEqualTo(1060);
    assertThat(delayed(study, 580).journeys().ofPerson(0).reason()).isEqualTo(FateReason.ON_STREET);
    assertThat(delayed(study, 700).journeys().ofPerson(0).reason()).isEqualTo(FateReason.AT_HOME);
  }

  @Test
  void waterTooShallowForWalkersStallsOnlyTheCarsThatAreInIt() throws IOException {
    Hamlet.copy(FILES.resolve("flood"), "600.*", folder);
    write(
        folder.resolve("600.asc"),
        Files.readString(folder.resolve("600.asc")).replace("1.5", "0.4"));
    Study study = Hamlet.with(files -> files.flood = folder);
    IntFunction<Fate> leavingAt =
        seconds ->
            run(
                    study,
                    SHORTEST.with(
                        new Behaviour(
                            List.of(), new DepartureDelay.Fixed(seconds), new Driving(1, 1, 0.3))))
                .journeys()
                .ofPerson(0)
                .fate();

    // At 600 s the first 50 m are under water, and a car at 50 km/h has gone 139 m or 28 m.
    assertThat(leavingAt.apply(590)).isEqualTo(Fate.SAFE);
    assertThat(leavingAt.apply(598)).isEqualTo(Fate.CAUGHT);
  }

  @Test
  void aFieldThatLooksLikeTheCapacityIsPointedOut() {
    Study study =
        Hamlet.with(
            files ->
                files.shelters =
                    write(folder.resolve("s.csv"), "x,y,max_capacity\n500830,5000000,5\n"));

    assertThat(Hamlet.warnings(study))
        .singleElement()
        .asString()
        .contains("max_capacity", "--capacity-field");
  }

  @Test
  void aWidthWhoseFieldSaysFeetIsInFeet() {
    Layer layer =
        new Layer(
            folder,
            null,
            false,
            List.of(new Field("WIDTH_FT", true)),
            List.of(
                new Feature(
                    1,
                    Shapes.geometry(Polyline.between(new Point(0, 0), new Point(9, 0))),
                    List.of("10"))));

    assertThat(
            new StreetFields(layer, StreetSource.of(Source.of(folder)), new Notes())
                .streets()
                .get(0)
                .widthMetres())
        .isEqualTo(3.048);
  }

  @Test
  void aRasterThatMayCountMinutesIsRefused() throws IOException {
    Files.copy(FILES.resolve("flood/600.asc"), folder.resolve("min_10.asc"));

    refuses(files -> files.flood = folder, "min_10.asc", "10min.asc");
  }

  @Test
  void aFloodThatClosesNoStreetGetsAWarning() {
    Study study =
        Hamlet.with(
            files -> {
              files.flood = FILES.resolve("flood");
              files.unit = LengthUnit.CM;
            });

    assertThat(study.flood().events().inTimeOrder()).isEmpty();
    assertThat(Hamlet.warnings(study)).anyMatch(text -> text.contains("never closes a street"));
  }

  @Test
  void aStrayRasterIsLeftOutAndNamedAndAnUndeclaredNoDataMarkIsDry() throws IOException {
    Hamlet.copy(FILES.resolve("flood"), ".*", folder);
    Files.copy(folder.resolve("1200.asc"), folder.resolve("sample.asc"));
    write(
        folder.resolve("90.asc"),
        Files.readString(folder.resolve("90.asc")).replace("\n0 ", "\n65535 "));

    Study study = Hamlet.with(files -> files.flood = folder);

    assertThat(study.flood().events().inTimeOrder().get(0).seconds()).isEqualTo(600);
    assertThat(study.notes()).anyMatch(note -> note.text().contains("left out sample.asc"));
    assertThat(Hamlet.warnings(study)).anyMatch(text -> text.contains("65535"));
  }

  @Test
  void sheltersInLongitudeAndLatitudeAreFilteredAndPlaced() {
    Study study =
        Hamlet.with(
            files -> {
              files.shelters =
                  write(
                      folder.resolve("shelters.csv"),
                      "name,lat,lon,Tsunami\nTower,45.153477183,-123,1\nHall,45.1535,-122.99,0\n");
              files.filter = "tsunami=1";
            });

    assertThat(study.destinations()).extracting(Destination::name).containsExactly("Tower");
    assertThat(study.destinations().get(0).place().distanceMetres(new Point(500_000, 5_000_000)))
        .isLessThan(0.01);
  }

  @Test
  void aShapefileNeedsNoIndexAndItsPartsMayBeInCapitals() throws IOException {
    for (String part : List.of("shp", "dbf", "prj")) {
      Files.copy(
          FILES.resolve("streets." + part),
          folder.resolve("STREETS." + part.toUpperCase(Locale.ROOT)));
    }

    assertThat(
            endSeconds(
                run(Hamlet.with(files -> files.streets = folder.resolve("STREETS.SHP")), SHORTEST)))
        .containsExactly(500, 370);
  }

  private void refuses(Consumer<Hamlet> change, String... words) {
    assertThatThrownBy(() -> Hamlet.with(change))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void aFileWithoutACoordinateSystemIsRefusedUntilOneIsGiven() {
    Hamlet.copy(FILES, "streets\\.(shp|dbf)", folder);

    refuses(
        files -> files.streets = folder.resolve("streets.shp"),
        "streets.shp",
        "no coordinate system",
        "--crs");
    refuses(
        files -> {
          files.streets = folder.resolve("streets.shp");
          files.system = "EPSG:4326";
        },
        "streets.shp",
        "should be in degrees");
    assertThat(
            Hamlet.with(
                    files -> {
                      files.streets = folder.resolve("streets.shp");
                      files.system = "epsg:32610";
                    })
                .network()
                .linkCount())
        .isEqualTo(6);
  }

  @Test
  void layersThatDoNotOverlapAreRefused() throws IOException {
    Path far = write(folder.resolve("far.csv"), "lon,lat\n-122,45\n");
    Hamlet.copy(FILES.resolve("flood"), "600.*", folder.resolve("flood"));
    write(
        folder.resolve("flood/600.asc"),
        Files.readString(folder.resolve("flood/600.asc")).replace("499950", "599950"));

    refuses(files -> files.people = far, "far.csv, row 2", "does not overlap");
    refuses(files -> files.shelters = far, "far.csv", "does not overlap");
    refuses(files -> files.flood = folder.resolve("flood"), "flood", "does not overlap");
    refuses(
        files -> files.shelters = write(folder.resolve("swapped.csv"), "lon,lat\n45.15,-123\n"),
        "swapped.csv",
        "swapped");
  }

  @Test
  void aStudyWithNoWayToSafetyIsRefused() {
    refuses(files -> files.shelters = null, "no way to safety", "--shelters");
    refuses(
        files ->
            files.shelters = write(folder.resolve("shut.csv"), "x,y,capacity\n500830,5000000,0\n"),
        "shut.csv",
        "no way to safety");
  }

  @Test
  void theWrongKindOfFileIsNamed() {
    refuses(files -> files.streets = FILES.resolve("people.shp"), "people.shp", "must be lines");
    refuses(
        files -> files.safeArea = FILES.resolve("people.shp"), "people.shp", "must be polygons");
    refuses(files -> files.people = FILES.resolve("safe.shp"), "safe.shp", "--count-field");
    refuses(files -> files.people = folder.resolve("nowhere.csv"), "nowhere.csv", "no such file");
    refuses(files -> files.flood = FILES.resolve("flood/600.asc"), "600.asc", "Give a folder");
  }

  @Test
  void countsAndCapacitiesThatMakeNoSenseNameTheirRow() {
    refuses(
        files ->
            files.people =
                write(folder.resolve("p.csv"), "x,y,count\n500000,5000000,3\n500001,5000000,\n"),
        "p.csv, row 3",
        "blank");
    refuses(
        files ->
            files.people = write(folder.resolve("p.csv"), "x,y,count\n500000,5000000,3\n,,4\n"),
        "p.csv, row 3",
        "no coordinates");
    refuses(
        files ->
            files.shelters = write(folder.resolve("s.csv"), "x,y,capacity\n500830,5000000,-1\n"),
        "s.csv, row 2",
        "-1");
    refuses(
        files ->
            files.shelters =
                write(folder.resolve("s.csv"), "x,y,capacity\n500830,5000000,about 200\n"),
        "s.csv, row 2",
        "about 200");
    refuses(
        files ->
            files.shelters =
                write(folder.resolve("s.csv"), "x,y,capacity\n500830.5,5000000,1.200\n"),
        "s.csv, row 2",
        "could be 1200");
  }

  @Test
  void fractionsOfPeopleAddUpToTheTotal() {
    Study study =
        Hamlet.with(
            files ->
                files.people =
                    write(
                        folder.resolve("p.csv"),
                        "x,y,count\n" + "500000,5000000,0.4\n".repeat(10)));

    assertThat(study.population().size()).isEqualTo(4);
  }
}

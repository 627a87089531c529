package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import highground.model.geometry.Point;
import highground.model.population.Household;
import highground.model.study.ImportNote;
import highground.model.study.Study;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Where an import joins homes and shelters to the streets. Walkers do 1 m/s. */
class JoiningTest extends ImportTestBase {
  private static final String TRACT =
      "--network streets.geojson --population census.geojson --shelters shelters.csv";
  private static final String OSM =
      "--network town.osm --population people.csv --shelters shelters.csv";
  private static final String BANKS =
      "--network ./streets.geojson --population ./people.geojson --shelters ./tower.geojson ";

  private static void meanIs(JsonNode summary, double seconds) {
    assertThat(summary.path("meanSeconds").asDouble()).isCloseTo(seconds, within(6.0));
  }

  private static List<String> texts(Study study) {
    return study.notes().stream().map(ImportNote::text).toList();
  }

  private static String point(String properties, double east, double north) {
    Point place = at(east, north);
    return "{'properties':{%s},'geometry':{'type':'Point','coordinates':[%s,%s]}}"
        .formatted(properties, place.x(), place.y());
  }

  private static Point onStreet(Study study) {
    Household home = study.population().households().get(0);
    return study.network().link(home.link()).pointAt(home.linkFraction());
  }

  /** Two streets run north at 100 and 300 m east. A home stands 70 m from the western one. */
  private void twoBanks() {
    geoJson("streets.geojson", line("", 100, 0, 100, 200), line("", 300, 0, 300, 200));
    geoJson("people.geojson", point("'count':7", 170, 100));
    geoJson("tower.geojson", point("", 100, 0), point("", 300, 0));
  }

  private void river(double depthMetres, double landMetres) {
    DoubleFunction<Object> depths = east -> east > 120 && east < 160 ? depthMetres : landMetres;
    raster("maps/0.asc", depths);
    raster("maps/600.asc", depths);
  }

  @Test
  void aTractsPeopleDoNotLiveOnItsBridge() {
    FileCase files = new FileCase("homes-on-bridge", folder);
    files.imported(TRACT);

    // The ordinary street in the tract lies 10 to 110 m from the shelter.
    meanIs(files.run(""), 60);
  }

  @Test
  void aTowerJoinsItsOwnBank() {
    FileCase files = new FileCase("joined-across-river", folder);
    Study study =
        files.imported(
            "--network streets.geojson --population people.csv --shelters shelters.csv --flood maps"
                + " --flood-unit m");

    // The street leads 2,000 m round the river, and the tower is 130 m from its end.
    JsonNode summary = files.run("");
    meanIs(summary, 2130);
    assertThat(summary.path("safe").asInt()).isEqualTo(10);
    assertThat(texts(study)).anyMatch(text -> text.matches(".*1 shelter.* 60 m .*across water.*"));
  }

  @Test
  void aHomeAboveATunnelJoinsTheStreet() {
    FileCase files = new FileCase("joined-to-tunnel", folder);
    files.imported(OSM);

    meanIs(files.run(""), 25 + 270 + 200 + 300);
  }

  @Test
  void aSchoolJoinsTheStreetAndNotALoosePath() {
    FileCase files = new FileCase("shelter-on-loose-path", folder);
    files.imported(OSM);

    meanIs(files.run(""), 100 + 18);
  }

  @Test
  void aTractBeyondTheStreetsIsWarnedOf() {
    Study study = new FileCase("tract-beyond-streets", folder).imported(TRACT);

    // Of the tract's 10 km, 1 km has streets, and another 500 m lie near them.
    assertThat(study.population().size()).isEqualTo(1000);
    assertThat(FileCase.safetyWarnings(study))
        .anyMatch(note -> note.text().contains("beyond the streets") && note.people() == 850);
  }

  @Test
  void aRiverMayBeDeepOrATrough() {
    twoBanks();
    for (double[] riverAndLand : new double[][] {{2, 0}, {-0.3, 0}, {2, -1}, {2, 0.001}}) {
      river(riverAndLand[0], riverAndLand[1]);

      assertThat(onStreet(imported(BANKS + "--flood ./maps --flood-unit m")))
          .isEqualTo(at(300, 100));
    }
  }

  /**
   * A way through these places, with nodes of its own. A degree is 78,847 m east and 111,132 m
   * north.
   */
  private static String way(int id, String key, String value, int... eastNorth) {
    StringBuilder nodes = new StringBuilder();
    StringBuilder way = new StringBuilder("<way id='" + id + "'>");
    for (int i = 0; i < eastNorth.length; i += 2) {
      boolean closes = i > 0 && eastNorth[i] == eastNorth[0] && eastNorth[i + 1] == eastNorth[1];
      way.append("<nd ref='" + (100 * id + (closes ? 0 : i)) + "'/>");
      nodes.append(
          "<node id='%s' lon='%s' lat='%s'/>"
              .formatted(
                  100 * id + i, -123 + eastNorth[i] / 78_847.0, 45 + eastNorth[i + 1] / 111_132.0));
    }
    return nodes + way.toString() + "<tag k='%s' v='%s'/></way>".formatted(key, value);
  }

  @Test
  void theWaterAndWallsOfTheStreetsFileCount() {
    write("people.csv", "lon,lat,count\n%s,%s,1\n".formatted(-123 + 170 / 78_847.0, 45.001));
    write("tower.csv", "lon,lat\n%s,45\n".formatted(-123 + 300 / 78_847.0));
    for (String barrier :
        List.of(
            way(3, "waterway", "river", 140, -500, 140, 700),
            way(3, "barrier", "wall", 140, -500, 140, 700),
            way(3, "natural", "water", 120, -500, 160, -500, 160, 700, 120, 700, 120, -500),
            way(3, "natural", "coastline", 160, 700, 160, -500)
                + way(4, "natural", "coastline", 120, -500, 120, 700))) {
      write(
          "town.osm",
          "<osm version='0.6'>"
              + way(1, "highway", "residential", 100, 0, 100, 200)
              + way(2, "highway", "residential", 300, 0, 300, 200)
              + barrier
              + "</osm>");

      Study study =
          imported("--network ./town.osm --population ./people.csv --shelters ./tower.csv");

      assertThat(onStreet(study).x()).as(barrier).isCloseTo(500_300, within(1.0));
    }
  }

  @Test
  void aFloodThatComesLaterIsNoRiver() {
    twoBanks();
    river(2, 0);

    Study study = imported(BANKS + "--flood ./maps/0.asc --flood-unit m --arrival 900");

    assertThat(onStreet(study)).isEqualTo(at(100, 100));
  }

  @Test
  void aJoinAcrossWaterIsASafetyWarningWithItsPeople() {
    twoBanks();
    geoJson("streets.geojson", line("", 100, 90, 100, 110));
    geoJson("tower.geojson", point("", 100, 90));
    river(2, 0);

    assertThat(FileCase.safetyWarnings(imported(BANKS + "--flood ./maps --flood-unit m")))
        .anyMatch(note -> note.text().contains("across water") && note.people() == 7);
  }

  @Test
  void aTractWithOnlyABridgeHasItsPeopleOnLand() {
    twoBanks();
    geoJson(
        "streets.geojson",
        line("", 100, 0, 100, 200),
        line("'bridge':'yes'", 100, 200, 300, 200),
        line("", 300, 0, 300, 200));
    geoJson("people.geojson", strip("'count':7", 120, 180));
    river(2, 0);

    Study study = imported(BANKS + "--flood ./maps --flood-unit m");

    assertThat(study.population().households().get(0).place().x()).isGreaterThan(at(160, 0).x());
    assertThat(onStreet(study).x()).isEqualTo(at(300, 0).x());
  }

  @Test
  void aShelterBesideAFragmentServesBothItAndTheNetwork() throws Exception {
    geoJson("streets.geojson", line("", 0, 0, 1000, 0), line("", 500, 30, 500, 230));
    geoJson("people.geojson", point("'count':1", 0, 0), point("'count':1", 500, 230));
    geoJson("tower.geojson", point("'capacity':2", 510, 40));
    imported(BANKS);

    meanIs(summary("--speed 1"), (510 + 40 + 190 + 10) / 2.0);
    assertThat(
            Shell.summary(project, folder.resolve("best"), "--method nash --iterations 2")
                .path("safe")
                .asInt())
        .isEqualTo(2);
  }

  @Test
  void farSheltersShareOneWarning() {
    twoBanks();
    geoJson("tower.geojson", point("", 100, 0), point("", 600, 0), point("", 700, 0));

    assertThat(warnings(imported(BANKS)))
        .filteredOn(text -> text.contains("a street"))
        .singleElement()
        .asString()
        .contains("2 shelters are over 200 m", "400 m");
  }

  @Test
  void aRegionsListOfSheltersRaisesNoWarningWithoutAFlood() {
    twoBanks();
    geoJson(
        "tower.geojson",
        point("", 100, 0),
        point("", 600, 0),
        point("", 700, 0),
        IntStream.range(0, 10)
            .mapToObj(i -> point("", 2000 + 100 * i, 0))
            .collect(Collectors.joining(",")));

    Study study = imported(BANKS);

    assertThat(warnings(study))
        .filteredOn(text -> text.contains("a street") || text.contains("any street"))
        .isEmpty();
    assertThat(texts(study)).anyMatch(text -> text.contains("2 shelters are over 200 m"));
    assertThat(texts(study)).anyMatch(text -> text.contains("left out 10 shelters"));
  }
}

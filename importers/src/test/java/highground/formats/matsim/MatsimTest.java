package highground.formats.matsim;

import static highground.testing.Hamlet.endSeconds;
import static highground.testing.Hamlet.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import highground.model.network.ChangeEvent;
import highground.model.network.Link;
import highground.model.network.LinkState;
import highground.model.network.Passage;
import highground.model.scenario.Method;
import highground.model.scenario.Routing;
import highground.model.scenario.Scenario;
import highground.model.shelter.Destination;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import highground.results.run.Journey;
import highground.simulation.evacuation.Fate;
import highground.simulation.evacuation.FateReason;
import highground.testing.Hamlet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads and writes MATSim files, on networks small enough to work out by hand. */
class MatsimTest {
  private static final Scenario GIVEN =
      Scenario.TODAY.with(Routing.DEFAULT.withMethod(Method.GIVEN));

  /** After link "in": 20 s by "short" or 30 + 30 s by the detour, then 10 s on "out". */
  private static final String NETWORK =
      """
      <?xml version="1.0"?>
      <!DOCTYPE network SYSTEM "no-such-folder/network_v1.dtd">
      <network><nodes>
      <node id="a" x="0" y="0"/><node id="b" x="10" y="0"/><node id="c" x="20" y="0"/>
      <node id="d" x="30" y="0"/><node id="e" x="15" y="9"/>
      </nodes><links capperiod="00:10:00" effectivecellsize="5">
      <link id="in" from="a" to="b" length="1000" freespeed="10" capacity="6000" permlanes="1"/>
      <link id="short" from="b" to="c" length="200" freespeed="10" capacity="300" permlanes="2"/>
      <link id="up" from="b" to="e" length="300" freespeed="10" capacity="6000" permlanes="2"/>
      <link id="down" from="e" to="c" length="300" freespeed="10" capacity="6000" permlanes="2"/>
      <link id="out" from="c" to="d" length="100" freespeed="10" capacity="6000" permlanes="2"/>
      <link id="rail" from="b" to="d" length="10" freespeed="50" capacity="6000" permlanes="1" modes="pt"/>
      </links></network>
      """;

  private static final String VERSION_4 =
      """
      <plans>
      <person id="1"><plan><act type="h" link="in" end_time="25:00"/><leg mode="car"><route>b e c</route></leg>
        <act type="w" link="out" dur="00:10"/><leg mode="car"/><act type="h" link="in"/></plan></person>
      <person id="2"><plan><act type="h" x="4" y="-1" end_time="25:01"/><leg mode="car"/><act type="w" link="out"/></plan></person>
      </plans>
      """;

  private static final String VERSION_5 =
      """
      <population>
      <person id="1"><plan selected="no"><act type="h" link="up" end_time="01:00:00"/></plan>
        <plan selected="yes"><act type="h" link="in" end_time="25:00:00"/>
        <leg mode="car"><route type="links">in up down out</route></leg><act type="w" link="out"/></plan></person>
      <person id="2"><plan><act type="h" link="in" end_time="25:01:00"/><leg mode="car"/><act type="w" link="out"/></plan></person>
      </population>
      """;

  private static final String VERSION_6 =
      """
      <population>
      <person id="1"><attributes><attribute name="age" class="java.lang.Integer">40</attribute></attributes>
        <plan selected="yes"><activity type="h" link="in" end_time="25:00:00"/>
        <leg mode="walk"><route type="generic" start_link="in" end_link="in"/></leg>
        <activity type="car interaction" link="in" max_dur="00:00:00"/>
        <leg mode="car"><route type="links" start_link="in" end_link="out">in up down out</route></leg>
        <activity type="w" link="out"/></plan></person>
      <person id="2"><plan><activity type="h" link="in" end_time="90060"/><leg mode="car"/><activity type="w" link="out"/></plan></person>
      </population>
      """;

  @TempDir Path folder;

  private Study study(String network, String plans, String events) {
    return Hamlet.with(
        files -> {
          files.streets = Hamlet.write(folder.resolve("network.xml"), network);
          files.people = Hamlet.write(folder.resolve("plans.xml"), plans);
          files.shelters = null;
          files.flood =
              events == null
                  ? null
                  : Hamlet.write(
                      folder.resolve("events.xml"),
                      "<networkChangeEvents>" + events + "</networkChangeEvents>");
        });
  }

  private static String event(String time, String link, String changes) {
    return "<networkChangeEvent startTime='"
        + time
        + "'><link refId='"
        + link
        + "'/>"
        + changes
        + "</networkChangeEvent>\n";
  }

  @Test
  void aLinkKeepsItsLengthCapacityAndLanes() {
    Link link = study(NETWORK, VERSION_6, null).network().link(1);

    // 300 per 10 minutes; 200 m * 2 lanes / 5 m
    assertThat(link.lengthMetres()).isEqualTo(200);
    assertThat(link.state()).isEqualTo(new LinkState(Passage.OPEN, 10, 0.5, 80));
  }

  @ParameterizedTest
  @ValueSource(strings = {VERSION_4, VERSION_5, VERSION_6})
  void peopleStartAtTheEndOfTheirFirstLinkAndTheEarliestDepartureIsTheWarning(String plans) {
    Study study = study(NETWORK, plans, null);

    assertThat(endSeconds(run(study, GIVEN))).containsExactly(70, 60 + 30);
    assertThat(endSeconds(run(study, Hamlet.SHORTEST))).containsExactly(30, 60 + 30);
  }

  @Test
  void changeEventsApplyInTimeOrderToTheCurrentValue() {
    Study study =
        study(
            NETWORK,
            VERSION_6,
            event("25:02:00", "short", "<freespeed type='absolute' value='0'/>")
                + event(
                    "25:01:00",
                    "short",
                    "<freespeed type='scaleFactor' value='0.5'/><lanes type='offset' value='-1'/>")
                + event(
                    "25:01:00",
                    "short",
                    "<freespeed type='offset' value='-1'/><flowCapacity type='absolute'"
                        + " value='0.25'/>")
                + event("25:03:00", "short", "<freespeed type='offset' value='2'/>"));

    assertThat(study.flood().events().inTimeOrder())
        .containsExactly(
            new ChangeEvent(60, 1, new LinkState(Passage.OPEN, 4, 0.25, 40)),
            new ChangeEvent(120, 1, new LinkState(Passage.FLOODED, 10, 0.25, 40)),
            new ChangeEvent(180, 1, new LinkState(Passage.OPEN, 2, 0.25, 40)));
  }

  @Test
  void aGivenRouteIntoTheWaterIsCaught() {
    Study study =
        study(
            NETWORK,
            VERSION_6,
            event("25:00:10", "down", "<freespeed type='absolute' value='0.0'/>"));

    assertThat(run(study, GIVEN).journeys().ofPerson(0).reason())
        .isEqualTo(FateReason.ENTERED_WATER);
  }

  @Test
  void whatIsWrittenReadsBackAsTheSameEvacuation() throws IOException {
    Study original = Hamlet.with(files -> files.flood = Hamlet.FILES.resolve("flood"));
    MatsimExport.write(run(original, Hamlet.SHORTEST), folder);

    Study again =
        Hamlet.with(
            files -> {
              files.streets = folder.resolve("network.xml.gz");
              files.people = folder.resolve("plans.xml.gz");
              files.flood = folder.resolve("networkChangeEvents.xml.gz");
              files.shelters = null;
            });

    // The clock now starts when the first person ends their first link: 50 m, or 31 s. MATSim
    // networks know no cuts, so the pieces of 200 m and 165 m round up to 121 s and 100 s.
    assertThat(endSeconds(run(again, GIVEN))).containsExactly(121 + 100 + 250, 370 - 31);
    assertThat(again.flood().events().inTimeOrder())
        .extracting(ChangeEvent::seconds)
        .containsExactly(569, 569, 1169, 1169);
    assertThat(again.coordinateSystem()).isEqualTo(original.coordinateSystem());
    assertThat(again.network().link(0).state().storageCapacity())
        .isCloseTo(5.4 * 2 * 50, within(1e-6));
  }

  /** The hamlet's Hill Road and its way back, as two links at 1 m/s. */
  private Study hillRoad(Consumer<Hamlet> change) {
    return Hamlet.with(
        files -> {
          files.system = "EPSG:32610";
          files.shelters = null;
          files.streets =
              Hamlet.write(
                  folder.resolve("network.xml"),
                  """
                  <network><nodes><node id="w" x="500000" y="5000000"/><node id="e" x="500830" y="5000000"/></nodes><links>
                  <link id="east" from="w" to="e" length="830" freespeed="1" capacity="36000" permlanes="9"/>
                  <link id="west" from="e" to="w" length="830" freespeed="1" capacity="36000" permlanes="9"/>
                  </links></network>\
                  """);
          files.people =
              Hamlet.write(
                  folder.resolve("plans.xml"),
                  """
                  <population><person id="shore"><plan><activity type="h" link="west" end_time="0"/>
                  <leg mode="car"><route type="links">west east</route></leg><activity type="w" link="east"/></plan></person>
                  <person id="hill"><plan><activity type="h" link="east" end_time="0"/><leg mode="car"/><activity type="h" link="east"/></plan></person>
                  </population>\
                  """);
          change.accept(files);
        });
  }

  @Test
  void linksAreCutAtSafeAreasAndFloodsAndRoutesFollow() {
    Study study =
        hillRoad(
            files -> {
              files.safeArea = Hamlet.FILES.resolve("safe.shp");
              files.flood = Hamlet.FILES.resolve("flood");
            });

    // The walker is long past the first 50 m when they flood, and the other starts in the safe
    // area.
    assertThat(endSeconds(run(study, Hamlet.SHORTEST))).containsExactly(664, 0);
    assertThat(endSeconds(run(study, GIVEN))).containsExactly(830, 0);
    assertThat(study.network().links())
        .hasSize(8)
        .allMatch(
            link ->
                study
                            .network()
                            .link(link.reverse())
                            .shape()
                            .first()
                            .distanceMetres(link.shape().last())
                        < 1e-6
                    && study.network().link(link.reverse()).to() == link.from());
  }

  @Test
  void anEventFloodsEveryPieceOfALinkThatAShelterCut() {
    Study study =
        hillRoad(
            files -> {
              files.shelters = Hamlet.write(folder.resolve("tower.csv"), "x,y\n500400,5000000\n");
              files.flood =
                  Hamlet.write(
                      folder.resolve("events.xml"),
                      "<networkChangeEvents>"
                          + event("100", "east", "<freespeed type='absolute' value='0'/>")
                          + "</networkChangeEvents>");
            });

    assertThat(run(study, Hamlet.SHORTEST).journeys().all())
        .extracting(Journey::fate, Journey::endSeconds)
        .containsExactlyInAnyOrder(tuple(Fate.CAUGHT, 100), tuple(Fate.SAFE, 430));
    assertThat(study.flood().events().inTimeOrder()).hasSize(2);
  }

  @Test
  void stayingAtHomeMakesNoPlaceSafeAndIsPointedOut() {
    Study study =
        study(
            NETWORK,
            VERSION_5.replace(
                "<leg mode=\"car\"/><act type=\"w\" link=\"out\"/>",
                "<leg mode=\"car\"/><act type=\"h\" link=\"in\"/>"),
            null);

    assertThat(study.destinations()).extracting(Destination::name).containsExactly("Link out");
    assertThat(Hamlet.warnings(study)).anyMatch(text -> text.contains("1 plan goes nowhere"));
  }

  @Test
  void externalEntitiesAreNeverRead() {
    Path secret = Hamlet.write(folder.resolve("secret.txt"), "in short out");
    String plans =
        "<!DOCTYPE population [<!ENTITY route SYSTEM '"
            + secret.toUri()
            + "'>]>"
            + VERSION_6.replace("in up down out", "&route;");

    assertThatThrownBy(() -> study(NETWORK, plans, null))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("plans.xml", "entity");
  }

  @Test
  void mistakesNameTheirFileAndLine() {
    assertThatThrownBy(() -> study(NETWORK.replace("to=\"e\"", "to=\"z\""), VERSION_6, null))
        .hasMessageContainingAll("network.xml, line 9", "no node \"z\"");
    assertThatThrownBy(() -> study(NETWORK, VERSION_6.replace("in up down", "in up"), null))
        .hasMessageContainingAll("plans.xml, line 7", "jumps from link \"up\"");
    assertThatThrownBy(() -> study(NETWORK, VERSION_6, event("1:00", "gone", "")))
        .hasMessageContainingAll("events.xml, line 1", "no link \"gone\"");
    assertThatThrownBy(() -> study(NETWORK.substring(0, 400), VERSION_6, null))
        .hasMessageContainingAll("network.xml", "truncated");
  }

  @Tag("slow")
  @Test
  void garbledFilesAreReadOrRefusedInPlainWords() {
    SplittableRandom random = new SplittableRandom(13);
    int refused = 0;
    for (int i = 0; i < 400; i++) {
      StringBuilder[] files = {
        new StringBuilder(NETWORK),
        new StringBuilder(i % 2 == 0 ? VERSION_4 : VERSION_6),
        new StringBuilder(event("25:01:00", "short", "<lanes type='offset' value='-1'/>"))
      };
      StringBuilder file = files[random.nextInt(3)];
      file.setCharAt(random.nextInt(file.length()), "0-9e: x<".charAt(random.nextInt(8)));
      try {
        assertThat(
                run(study(files[0].toString(), files[1].toString(), files[2].toString()), GIVEN)
                    .curve()
                    .people())
            .isBetween(1, 2);
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining(".xml");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(200);
  }
}

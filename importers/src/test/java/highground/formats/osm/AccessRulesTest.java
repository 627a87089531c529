package highground.formats.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import highground.model.network.StreetKind;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the reading of tags against the meanings that OpenStreetMap gives them. */
class AccessRulesTest {
  private static OsmTags tags(String pairs) {
    return OsmTags.of(
        Arrays.stream(pairs.split(" & "))
            .map(pair -> pair.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
  }

  private static String users(boolean walkers, boolean cars) {
    return walkers && cars ? "all" : walkers ? "walkers" : cars ? "cars" : "nobody";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          highway=residential | all
          highway=service & access=private | nobody
          highway=service & access=private & foot=yes | walkers
          highway=service & access=no & motorcar=yes | cars
          highway=service & access=destination | all
          highway=track & motor_vehicle=agricultural;forestry | walkers
          highway=track & vehicle=no | walkers
          highway=track & vehicle=no & motor_vehicle=yes | all
          highway=track & motor_vehicle=yes & motorcar=no | walkers
          highway=primary & foot=no | cars
          highway=primary & foot=use_sidepath | all
          highway=motorway_link | cars
          highway=motorway & access=yes | cars
          highway=motorway & foot=yes | all
          highway=trunk & motorroad=yes | cars
          highway=trunk & motorroad=yes & sidewalk=both | all
          highway=cycleway | walkers
          highway=cycleway & foot=no | nobody
          highway=footway & access=yes | walkers
          highway=pedestrian & motor_vehicle=yes | all
          highway=busway | nobody
          highway=['residential', 'steps'] | walkers
          highway=residential & access=["yes", "private"] | nobody
          highway=residential & access=nan | all
          man_made=pier | walkers
          """)
  void theMostSpecificTagSaysWhoMayUseAStreet(String pairs, String expected) {
    Closure closure = AccessRules.closureOfStreet(tags(pairs));

    assertThat(AccessRules.whyNoStreet(tags(pairs))).isEmpty();
    assertThat(
            users(!closure.barsWalkers(), AccessRules.hasLanes(tags(pairs)) && !closure.barsCars()))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          barrier=gate | all
          barrier=kerb | all
          barrier=gate & locked=yes | nobody
          barrier=gate & locked=yes & foot=yes | walkers
          barrier=gate & access=private | nobody
          barrier=gate & access:conditional=no @ (22:00-06:00) | nobody
          barrier=lift_gate & motor_vehicle=private | walkers
          barrier=bollard | walkers
          barrier=bollard & access=no | walkers
          barrier=bollard & motorcar=yes | all
          barrier=stile | walkers
          barrier=wall | nobody
          barrier=fence & foot=yes | walkers
          entrance=yes & access=private | nobody
          """)
  void aBarrierStopsWhomItIsBuiltOrTaggedToStop(String pairs, String expected) {
    Closure closure = AccessRules.closureOfBarrier(tags(pairs));

    assertThat(users(!closure.barsWalkers(), !closure.barsCars())).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "waterway=stream",
    "route=ferry",
    "highway=proposed",
    "highway=construction;residential",
    "railway=rail",
    "power=line",
    "osm_id=7"
  })
  void otherLinesAreNoStreets(String pairs) {
    assertThat(AccessRules.whyNoStreet(tags(pairs))).isPresent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          highway=primary & tunnel=yes | TUNNEL
          highway=primary & tunnel=T & bridge=F | TUNNEL
          highway=primary & tunnel=F & bridge=T | BRIDGE
          highway=service & tunnel=building_passage | ORDINARY
          highway=service & layer=-1 | ORDINARY
          highway=corridor & level=-2 | TUNNEL
          highway=motorway_link | MOTORWAY
          highway=motorway & bridge=viaduct | BRIDGE
          highway=footway & man_made=breakwater | PIER
          """)
  void tagsGiveTheKindOfStreet(String pairs, StreetKind kind) {
    assertThat(AccessRules.kindOf(tags(pairs))).isEqualTo(kind);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '#',
      textBlock =
          """
          3' | 0.9144
          6'6" | 1.9812
          6 ft 6 in | 1.9812
          10 ft | 3.048
          36" | 0.9144
          2,5 | 2.5
          2.5m | 2.5
          250 cm | 2.5
          2-3 m | 2
          """)
  void aLengthMayNameItsUnit(String text, double metres) {
    assertThat(WrittenLength.metres(text, 1)).isCloseTo(metres, within(1e-9));
  }

  @Test
  void aListMayBeWrittenInFourWays() {
    assertThat(
            List.of("['path', 'steps']", "[\"path\",\"steps\"]", "path; steps", "(2:path,steps)"))
        .allSatisfy(list -> assertThat(OsmTags.entries(list)).containsExactly("path", "steps"));
  }
}

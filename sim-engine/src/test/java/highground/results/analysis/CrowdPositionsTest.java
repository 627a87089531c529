package highground.results.analysis;

import static highground.testing.Town.metres;
import static highground.testing.Town.town;
import static highground.testing.Town.width;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The positions that the replay shows. */
class CrowdPositionsTest {
  private static double[] eastings(CrowdPositions crowd, CrowdPositions.Activity activity) {
    return IntStream.range(0, crowd.size())
        .filter(i -> crowd.activity(i) == activity)
        .mapToDouble(crowd::x)
        .sorted()
        .toArray();
  }

  @Test
  void aWalkersPositionFollowsTheirSpeedForwardsAndBackwardsInTime() {
    CrowdPositions crowd =
        new CrowdPositions(
            town()
                .street("beach", "square", metres(83), width(2))
                .street("square", "hill", metres(166), width(2))
                .people("beach", 1)
                .safeAt("hill")
                .simulate());

    // The junctions are drawn 100 m apart, and a walker is within a metre of the street's middle.
    for (int[] secondsAndX : new int[][] {{25, 50}, {125, 175}, {75, 125}, {5, 10}}) {
      crowd.moveTo(secondsAndX[0], 0);
      assertThat(crowd.x(0)).isCloseTo(secondsAndX[1], within(1.0));
    }
    crowd.moveTo(150, 0);
    assertThat(crowd.admittedTo(0)).isEqualTo(1);
  }

  @Test
  void aQueueStandsAtTheEndOfItsStreetAtJamDensity() {
    CrowdPositions crowd =
        new CrowdPositions(
            town()
                .street("beach", "hill", metres(100), width(1))
                .people("beach", 400)
                .safeAt("hill")
                .simulate());

    crowd.moveTo(160, 0);

    // 130 have left in the 100 seconds from 61. The other 270 stand 5.4 to the metre.
    double[] queue = eastings(crowd, CrowdPositions.Activity.QUEUING);
    assertThat(crowd.personsQueuingOn(0)).isEqualTo(270);
    assertThat(queue[0]).isCloseTo(50, within(1.5));
    assertThat(queue[269]).isCloseTo(100, within(1.5));
  }

  @Test
  void caughtPeopleStayWhereTheWaterReachedThem() {
    CrowdPositions crowd =
        new CrowdPositions(
            town()
                .street("beach", "hill", metres(166), width(2))
                .people("beach", 1)
                .safeAt("hill")
                .floods("beach", "hill", 40)
                .simulate());

    crowd.moveTo(900, 0);

    assertThat(eastings(crowd, CrowdPositions.Activity.CAUGHT))
        .containsExactly(new double[] {40}, within(1.0));
  }
}

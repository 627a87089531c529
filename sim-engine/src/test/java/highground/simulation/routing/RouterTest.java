package highground.simulation.routing;

import static org.assertj.core.api.Assertions.assertThat;

import highground.model.network.ChangeEvent;
import highground.model.network.Link;
import highground.model.study.Study;
import highground.simulation.evacuation.EvacuationProblem;
import highground.simulation.evacuation.Start;
import highground.simulation.evacuation.Travellers;
import highground.testing.RandomTown;
import highground.testing.Town;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The router against a slow reference search, and the store of routes. */
class RouterTest {
  @Property(tries = 200, seed = "7")
  void theBackwardPassAgreesWithASearchForEachPerson(
      @ForAll long seed, @ForAll @IntRange(max = 60) int delay) {
    Study study = RandomTown.of(seed, true).build();
    EvacuationProblem evacuation =
        EvacuationProblem.of(study, Town.delayed(Town.shortest(), delay));
    Travellers travellers = evacuation.travellers();
    Router router = new Router(evacuation);

    router.prepareForEach(
        IntStream.range(0, travellers.count()).toArray(),
        Congestion.none(evacuation.links().count(), 1),
        Router.Precision.EXACT,
        i -> {
          Start.AtNode start = (Start.AtNode) travellers.get(i).start();
          int arrival = earliestDryArrival(study, start.node(), delay);
          double cost = router.findLeastCost(travellers.get(i));
          if (arrival == Integer.MAX_VALUE) {
            assertThat(cost).isGreaterThanOrEqualTo(FloodPenalty.FLOODED_SECONDS);
          } else {
            assertThat(cost).isEqualTo(arrival - delay);
          }
        });
  }

  /** Bellman-Ford forwards. Floods never recede here, so earlier is always better. */
  private static int earliestDryArrival(Study study, int start, int seconds) {
    int[] earliest = new int[study.network().junctions().size()];
    Arrays.fill(earliest, Integer.MAX_VALUE);
    earliest[start] = seconds;
    List<ChangeEvent> events =
        study.flood() == null ? List.of() : study.flood().events().inTimeOrder();
    for (int round = 0; round < earliest.length; round++) {
      for (int i = 0; i < study.network().linkCount(); i++) {
        int id = i;
        Link link = study.network().link(id);
        long exit =
            earliest[link.from()]
                + (long)
                    Math.ceil(link.lengthMetres() / link.state().freeSpeedMetresPerSecond() - 1e-3);
        if (exit < earliest[link.to()]
            && events.stream().noneMatch(event -> event.link() == id && event.seconds() <= exit)) {
          earliest[link.to()] = (int) exit;
        }
      }
    }
    return study.destinations().stream()
        .mapToInt(destination -> earliest[destination.junctions().get(0)])
        .min()
        .orElseThrow();
  }

  @Test
  void equalRoutesShareTheirSteps() {
    Routes routes = new Routes(10);

    int one = routes.of(1, 2, 3);
    routes.of(4, 2, 3);

    assertThat(routes.of(1, 2, 3)).isEqualTo(one);
    assertThat(routes.size()).isEqualTo(4);
  }

  @Test
  void forgettingRoutesKeepsTheOthersWhole() {
    Routes routes = new Routes(10);
    routes.of(7, 8, 9);
    int[] kept = {routes.of(1, 2, 3), Routes.NONE, routes.of(4, 8, 9), Routes.END};

    routes.keepOnly(kept);

    assertThat(routes.size()).isEqualTo(6);
    assertThat(routes.links(kept[0])).containsExactly(1, 2, 3);
    assertThat(routes.links(kept[2])).containsExactly(4, 8, 9);
    assertThat(List.of(kept[1], kept[3])).containsExactly(Routes.NONE, Routes.END);
  }
}

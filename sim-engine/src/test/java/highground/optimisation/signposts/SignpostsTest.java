package highground.optimisation.signposts;

import static highground.testing.Town.town;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.scenario.Method;
import highground.model.scenario.Scenario;
import highground.results.analysis.Signpost;
import highground.results.run.Iteration;
import highground.results.run.Run;
import highground.testing.RandomTown;
import highground.testing.Town;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;

/** Tests that signposts spread crowds, put lives first and always lead to safety. */
class SignpostsTest {
  private static final Scenario SIGNPOSTS = Town.learning(Method.SIGNPOSTS, 30);

  @Test
  void oneOfTwoCrowdsIsSentTheLongWayAndItsJunctionNeedsASign() {
    Run run =
        town()
            .link("west", "gate", 10, 99, 1e6)
            .link("east", "gate", 10, 99, 1e6)
            .link("gate", "near", 90, 1, 1e6)
            .link("east", "far", 200, 99, 1e6)
            .people("west", 300)
            .people("east", 300)
            .safeAt("near")
            .safeAt("far")
            .simulate(SIGNPOSTS);

    assertThat(run.admitted()).containsExactly(300, 300);
    assertThat(Signpost.of(run))
        .filteredOn(post -> !post.obvious())
        .extracting(Signpost::walkSeconds, Signpost::people)
        .containsExactly(tuple(200, 300));
  }

  @Test
  void aLongDryRouteBeatsAShortRouteThatFloods() {
    Run run =
        town()
            .link("beach", "near", 100, 1, 1e6)
            .link("beach", "far", 900, 99, 1e6)
            .floods("beach", "near", 195)
            .people("beach", 100)
            .safeAt("near")
            .safeAt("far")
            .simulate(SIGNPOSTS);

    assertThat(run.admitted()).containsExactly(0, 100);
  }

  @Property(tries = 40, seed = "43")
  @Tag("slow")
  void signpostsLeadFromEveryJunctionToSafetyAndTheBestTrialIsKept(@ForAll long seed) {
    Run run = RandomTown.of(seed, false).simulate(Town.learning(Method.SIGNPOSTS, 8));

    Network network = run.study().network();
    List<Integer> safe =
        run.study().destinations().stream().flatMap(each -> each.junctions().stream()).toList();
    for (int start = 0; start < network.junctions().size(); start++) {
      int junction = start;
      for (int steps = 0;
          steps < network.junctions().size()
              && run.guidance().signposts().get(junction) != Link.NONE;
          steps++) {
        junction = network.link(run.guidance().signposts().get(junction)).to();
      }
      assertThat(junction).isIn(safe);
    }
    assertThat(run.curve().notSafe())
        .isEqualTo(run.iterations().stream().mapToInt(Iteration::notSafe).min().orElseThrow());
  }
}

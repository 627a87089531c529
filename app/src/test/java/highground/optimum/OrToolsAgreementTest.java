package highground.optimum;

import static org.assertj.core.api.Assertions.assertThat;

import highground.optimisation.earliestarrival.FlowOverTime;
import highground.optimisation.earliestarrival.FlowProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Compares the earliest-arrival flow with {@link ExplicitNetwork} on seeded random problems. */
class OrToolsAgreementTest {
  /** Late enough for any flow: all changes end by step 40, and there are at most 60 units. */
  private static final int LAST_STEP = 200;

  @Property(tries = 600, seed = "41")
  @Tag("slow")
  void deliveredFlowAndTotalTimeEqualThoseOfOrTools(@ForAll long seed, @ForAll boolean limited) {
    FlowProblem problem = random(new SplittableRandom(seed), limited);

    FlowOverTime flow = new FlowOverTime(problem, share -> {});

    ExplicitNetwork reference =
        ExplicitNetwork.solve(problem, Math.min(LAST_STEP, problem.horizonSteps()));
    assertThat(List.of(flow.delivered(), flow.totalSteps()))
        .containsExactly(reference.delivered(), reference.totalSteps());
  }

  /**
   * A problem with permanent and temporary closures, arcs with zero transit time, release times and
   * deadlines.
   */
  private static FlowProblem random(SplittableRandom random, boolean limited) {
    int nodes = random.nextInt(5, 12);
    List<FlowProblem.Arc> arcs = new ArrayList<>();
    for (int i = 0; i < 3 * nodes; i++) {
      int capacity = random.nextInt(1, 4);
      int closes = random.nextBoolean() ? FlowProblem.EVER : random.nextInt(2, 20);
      int reopens = random.nextInt(3) > 0 ? FlowProblem.EVER : random.nextInt(20, 40);
      arcs.add(
          new FlowProblem.Arc(
              random.nextInt(nodes),
              random.nextInt(nodes),
              random.nextInt(6),
              step -> step < closes || step >= reopens ? capacity : 0,
              closes == FlowProblem.EVER || reopens != FlowProblem.EVER
                  ? FlowProblem.EVER
                  : closes - 1));
    }
    List<FlowProblem.Source> sources =
        IntStream.range(0, 5)
            .mapToObj(
                i ->
                    new FlowProblem.Source(
                        random.nextInt(1, 13),
                        IntStream.range(0, random.nextInt(1, 3))
                            .mapToObj(
                                entry -> {
                                  int first = random.nextBoolean() ? 0 : random.nextInt(25);
                                  return new FlowProblem.Entry(
                                      random.nextInt(2, nodes),
                                      first,
                                      random.nextBoolean()
                                          ? FlowProblem.EVER
                                          : first + random.nextInt(10));
                                })
                            .toList()))
            .toList();
    List<FlowProblem.Sink> sinks =
        IntStream.range(0, limited ? 4 : 2)
            .mapToObj(
                node ->
                    new FlowProblem.Sink(
                        List.of(node),
                        limited && (node > 0 || random.nextBoolean())
                            ? random.nextInt(1, 14)
                            : FlowProblem.UNLIMITED))
            .toList();
    return new FlowProblem(
        nodes, arcs, sources, sinks, random.nextInt(5) == 0 ? random.nextInt(5, 30) : 86_400);
  }
}

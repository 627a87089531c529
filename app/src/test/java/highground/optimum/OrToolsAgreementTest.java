package highground.optimum;

import static org.assertj.core.api.Assertions.assertThat;

import highground.optimisation.earliestarrival.EarliestArrivalFlow;
import highground.optimisation.earliestarrival.FlowOverTimeProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/**
 * Compares the earliest-arrival flow with {@link ExplicitTimeExpandedNetwork} on seeded random
 * problems.
 */
class OrToolsAgreementTest {
  /** Late enough for any flow: all changes end by step 40, and there are at most 60 units. */
  private static final int LAST_STEP = 200;

  @Property(tries = 600, seed = "41")
  @Tag("slow")
  void deliveredFlowAndTotalTimeEqualThoseOfOrTools(@ForAll long seed, @ForAll boolean limited) {
    FlowOverTimeProblem problem = random(new SplittableRandom(seed), limited);

    EarliestArrivalFlow flow = new EarliestArrivalFlow(problem, share -> {});

    ExplicitTimeExpandedNetwork reference =
        ExplicitTimeExpandedNetwork.solve(problem, Math.min(LAST_STEP, problem.horizonSteps()));
    assertThat(List.of(flow.delivered(), flow.totalArrivalSteps()))
        .containsExactly(reference.delivered(), reference.totalArrivalSteps());
  }

  /**
   * A problem with permanent and temporary closures, arcs with zero transit time, release times and
   * deadlines.
   */
  private static FlowOverTimeProblem random(SplittableRandom random, boolean limited) {
    int nodes = random.nextInt(5, 12);
    List<FlowOverTimeProblem.Arc> arcs = new ArrayList<>();
    for (int i = 0; i < 3 * nodes; i++) {
      int capacity = random.nextInt(1, 4);
      int closes = random.nextBoolean() ? FlowOverTimeProblem.FOREVER : random.nextInt(2, 20);
      int reopens = random.nextInt(3) > 0 ? FlowOverTimeProblem.FOREVER : random.nextInt(20, 40);
      arcs.add(
          new FlowOverTimeProblem.Arc(
              random.nextInt(nodes),
              random.nextInt(nodes),
              random.nextInt(6),
              step -> step < closes || step >= reopens ? capacity : 0,
              closes == FlowOverTimeProblem.FOREVER || reopens != FlowOverTimeProblem.FOREVER
                  ? FlowOverTimeProblem.FOREVER
                  : closes - 1));
    }
    List<FlowOverTimeProblem.Source> sources =
        IntStream.range(0, 5)
            .mapToObj(
                i ->
                    new FlowOverTimeProblem.Source(
                        random.nextInt(1, 13),
                        IntStream.range(0, random.nextInt(1, 3))
                            .mapToObj(
                                entry -> {
                                  int first = random.nextBoolean() ? 0 : random.nextInt(25);
                                  return new FlowOverTimeProblem.Entry(
                                      random.nextInt(2, nodes),
                                      first,
                                      random.nextBoolean()
                                          ? FlowOverTimeProblem.FOREVER
                                          : first + random.nextInt(10));
                                })
                            .toList()))
            .toList();
    List<FlowOverTimeProblem.Sink> sinks =
        IntStream.range(0, limited ? 4 : 2)
            .mapToObj(
                node ->
                    new FlowOverTimeProblem.Sink(
                        List.of(node),
                        limited && (node > 0 || random.nextBoolean())
                            ? random.nextInt(1, 14)
                            : FlowOverTimeProblem.UNLIMITED))
            .toList();
    return new FlowOverTimeProblem(
        nodes, arcs, sources, sinks, random.nextInt(5) == 0 ? random.nextInt(5, 30) : 86_400);
  }
}

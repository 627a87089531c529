package highground.optimisation.signals;

import highground.optimisation.solver.Budget;
import highground.optimisation.solver.Programme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Benders decomposition (section 4.3). The master chooses the decisions, and the subproblem prices
 * them. Sending nobody is always possible, so no feasibility cut is ever needed.
 */
final class Benders {
  /** The revised method's L1 and L2. */
  private static final int RELAXED_MASTERS = 40;

  private static final int GREATEST_FLOWS = 15;
  private static final double ROUNDING = 1e-6;
  private static final double NOISE = 1e-11;

  /** The objective is at most a constant plus prices times openings. */
  private record Cut(double constant, Map<Integer, Double> prices) {
    double at(Programme.Solution solution) {
      return constant
          + prices.entrySet().stream()
              .mapToDouble(price -> price.getValue() * solution.value(price.getKey()))
              .sum();
    }
  }

  private final MixedNetwork network;
  private final Incumbent incumbent;
  private final Programme master = Programme.maximising();
  private final ControlVariables decisions;
  private final int objective;

  Benders(MixedNetwork network, Incumbent incumbent) {
    this.network = network;
    this.incumbent = incumbent;
    decisions = new ControlVariables(network, master);
    objective = master.variable(0, incumbent.standing().bound());
    master.weigh(objective, 1);
    network
        .strands()
        .forEach(
            strand ->
                network
                    .arcOf(strand)
                    .gates()
                    .forEach(
                        gate ->
                            IntStream.rangeClosed(strand.first(), strand.last())
                                .forEach(step -> decisions.of(gate, step))));
  }

  /**
   * The revised method begins with a relaxed master, and with a greatest flow for its subproblem.
   * Returns the number of iterations.
   */
  int solve(boolean revised, Budget budget) {
    int relaxedMasters = revised ? RELAXED_MASTERS : 0;
    int greatestFlows = revised ? GREATEST_FLOWS : 0;
    int iterations = 0;
    while (!incumbent.isProven()) {
      boolean relaxed = relaxedMasters-- > 0;
      Programme.Solution chosen =
          (relaxed ? master.solveRelaxed(budget) : master.solve(budget, 0)).orElse(null);
      if (chosen == null && !relaxed) {
        break;
      } else if (chosen == null) {
        // Its cuts can grow too much alike to be solved; the whole master does not mind.
        relaxedMasters = 0;
        continue;
      }
      iterations++;
      incumbent.prove(chosen.standing().bound());
      Decisions whole = relaxed ? null : decisions.read(chosen);
      Decisions.Openings openings =
          whole == null
              ? (gate, step) -> Math.max(0, chosen.value(decisions.of(gate, step)))
              : whole.openings(network);
      Predicate<Cut> bites = cut -> cut.at(chosen) < chosen.value(objective) - ROUNDING;
      Optional<Cut> cut =
          greatestFlows-- > 0
              ? Optional.of(greatestFlow(openings)).filter(bites)
              : Optional.empty();
      if (cut.isEmpty()) {
        greatestFlows = 0;
        cut = linear(openings, whole, budget).filter(bites);
      }
      if (cut.isEmpty() && !relaxed) {
        break;
      }
      relaxedMasters = cut.isEmpty() ? 0 : relaxedMasters;
      cut.ifPresent(this::add);
    }
    return iterations;
  }

  private void add(Cut cut) {
    Programme.Row row = master.atMost(cut.constant()).plus(objective, 1);
    cut.prices().forEach((opening, price) -> row.plus(opening, -price));
  }

  /** With whole decisions, its flows are a plan too. */
  private Optional<Cut> linear(
      Decisions.Openings openings, @Nullable Decisions whole, Budget budget) {
    record Limit(Programme.Row row, int opening, double perStep, double open) {}
    List<Limit> limits = new ArrayList<>();
    Programme programme = Programme.maximising();
    FlowVariables flows =
        new FlowVariables(
            network,
            programme,
            (arc, gate, step) -> {
              double open = openings.of(gate, step);
              Programme.Row row = programme.atMost(arc.perStep() * open);
              limits.add(new Limit(row, decisions.of(gate, step), arc.perStep(), open));
              return row;
            });
    return programme
        .solveRelaxed(budget)
        .map(
            solution -> {
              if (whole != null) {
                incumbent.offer(flows.read(solution, whole));
              }
              Map<Integer, Double> prices = new TreeMap<>();
              double constant = solution.standing().objective();
              for (Limit limit : limits) {
                double price =
                    solution.price(limit.row()) > NOISE
                        ? solution.price(limit.row()) * limit.perStep()
                        : 0;
                prices.merge(limit.opening(), price, Double::sum);
                constant -= price * limit.open();
              }
              return new Cut(constant, prices);
            });
  }

  /**
   * Without (4-48) and (4-49), each fleet has the roads to itself, and the capacity of any cut is a
   * bound.
   */
  private Cut greatestFlow(Decisions.Openings openings) {
    List<MixedNetwork.Strand> strands = network.strands();
    IntToDoubleFunction supply = i -> network.arcOf(strands.get(i)).total();
    double worth = strands.stream().mapToDouble(network::worth).max().orElse(0);
    Map<Integer, Double> prices = new TreeMap<>();
    DoubleSummaryStatistics ungated = new DoubleSummaryStatistics();
    double people =
        new TimeGraph(
                network,
                i -> true,
                (i, step) ->
                    openings.perStep(network.arcOf(strands.get(i)), step) / strands.get(i).load(),
                supply,
                true)
            .leastCut(
                (i, step) -> {
                  Arc arc = network.arcOf(strands.get(i));
                  double most = worth * arc.perStep() / strands.get(i).load();
                  arc.gates().stream()
                      .min(Comparator.comparingDouble(gate -> openings.of(gate, step)))
                      .ifPresentOrElse(
                          gate -> prices.merge(decisions.of(gate, step), most, Double::sum),
                          () -> ungated.accept(most));
                },
                supply);
    return new Cut(worth * people + ungated.getSum(), prices);
  }
}

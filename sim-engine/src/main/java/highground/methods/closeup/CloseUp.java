package highground.methods.closeup;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.geometry.Point;
import highground.model.traffic.AutomatonParameters;
import highground.model.traffic.CloseUpSetup;
import highground.model.validation.BadInputException;
import highground.optimisation.replication.Replications;
import highground.optimisation.replication.SampleMean;
import highground.optimisation.solver.TimeLimit;
import highground.simulation.automaton.AutomatonLayout;
import highground.simulation.automaton.AutomatonListener;
import highground.simulation.automaton.CellularAutomaton;
import highground.simulation.automaton.Recording;
import highground.simulation.automaton.VehicleModel;
import highground.simulation.automaton.WalkerLattice;
import highground.simulation.automaton.WalkerModel;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The results of simulating a close-up with several seeds, in the cellular automaton of chapter 5
 * of Zhang (2012).
 *
 * @param recording the replay of the first seed
 * @param seeds the number of seeds that were simulated
 * @param compliance the throughput for each share of walkers who obey signals; empty if the
 *     close-up has no signal or no walkers
 */
public record CloseUp(
    AutomatonLayout layout,
    Recording recording,
    int seeds,
    List<CloseUp.MovementResult> movements,
    List<CloseUp.HeatMapCell> heatMap,
    List<CloseUp.Compliance> compliance) {
  private static final int HEAT_CELL_SIDE_IN_CELLS = 3;
  private static final List<Double> OBEYING_SHARES = List.of(1.0, 0.75, 0.5, 0.25, 0.0);

  /**
   * The results of one movement between two gates, as means over the seeds.
   *
   * @param delaySeconds the mean delay of all arrivals. It is too low if some trips are unfinished
   * @param throughputPerHour the trips completed during the arrival period, as an hourly rate
   * @param unfinished the walkers or vehicles still inside, or waiting at a gate, when the
   *     simulation ended
   */
  public record MovementResult(
      @JsonProperty("name") String name,
      @JsonProperty("onFoot") boolean onFoot,
      @JsonProperty("demandPerHour") double demandPerHour,
      @JsonProperty("delaySeconds") SampleMean delaySeconds,
      @JsonProperty("outPerHour") SampleMean throughputPerHour,
      @JsonProperty("left") double unfinished) {}

  /** One square of the heat maps. Its values are means over the seeds and the arrival period. */
  public record HeatMapCell(
      @JsonProperty("corners") List<Point> corners,
      @JsonProperty("walkersPerSquareMetre") double walkersPerSquareMetre,
      @JsonProperty("walkerConflictsPerHour") double walkerConflictsPerHour,
      @JsonProperty("vehicleConflictsPerHour") double vehicleConflictsPerHour,
      @JsonProperty("mixedConflictsPerHour") double mixedConflictsPerHour) {}

  /** The throughput of the close-up when this share of the walkers obeys signals. */
  public record Compliance(
      @JsonProperty("obeyingShare") double obeyingShare,
      @JsonProperty("vehiclesPerHour") SampleMean vehiclesPerHour,
      @JsonProperty("walkersPerHour") SampleMean walkersPerHour) {}

  /** Counts walkers and conflicts in each heat map cell, during one seed's arrival period. */
  private static final class HeatMapCounter implements AutomatonListener {
    final int[] walkerSeconds;
    final Map<Conflict, int[]> conflicts = new EnumMap<>(Conflict.class);
    final AutomatonLayout layout;
    final Recording.@Nullable Recorder recording;
    boolean inArrivalPeriod = true;

    HeatMapCounter(AutomatonLayout layout, Recording.@Nullable Recorder recording) {
      this.layout = layout;
      this.recording = recording;
      walkerSeconds = new int[heatCellOf(layout.lattice(), layout.lattice().cellCount() - 1) + 1];
      Stream.of(Conflict.values())
          .forEach(kind -> conflicts.put(kind, new int[walkerSeconds.length]));
    }

    @Override
    public void onConflict(Conflict kind, int cell) {
      requireNonNull(conflicts.get(kind))[heatCellOf(layout.lattice(), cell)] +=
          inArrivalPeriod ? 1 : 0;
    }

    @Override
    public void afterTick(int tick, WalkerModel walkers, VehicleModel vehicles) {
      if (tick % WalkerModel.TICKS_PER_SECOND == WalkerModel.TICKS_PER_SECOND - 1) {
        walkers
            .all()
            .forEach(
                walker ->
                    walkerSeconds[heatCellOf(layout.lattice(), walker.cell())] +=
                        inArrivalPeriod ? 1 : 0);
        inArrivalPeriod =
            tick / WalkerModel.TICKS_PER_SECOND + 1
                < layout.site().setup().settings().arrivalPeriodSeconds();
        if (recording != null) {
          recording.add(walkers, vehicles);
        }
      }
    }
  }

  private static int heatCellOf(WalkerLattice lattice, int cell) {
    return cell
            / lattice.columns()
            / HEAT_CELL_SIDE_IN_CELLS
            * (lattice.columns() / HEAT_CELL_SIDE_IN_CELLS + 1)
        + cell % lattice.columns() / HEAT_CELL_SIDE_IN_CELLS;
  }

  /** Simulates the close-up. At the time limit, the result is made of the finished seeds. */
  public static CloseUp of(AutomatonLayout layout, long seed, TimeLimit timeLimit) {
    CloseUpSetup setup = layout.site().setup();
    if (setup.demands().stream().allMatch(demand -> demand.perHour() == 0)) {
      throw new BadInputException(
          "Nobody comes to the close-up. Give it a demand (--demand, --from-run or"
              + " --from-signals).");
    }
    AutomatonParameters parameters = setup.parameters();
    Recording.Recorder recording = new Recording.Recorder(layout);
    List<Map.Entry<HeatMapCounter, List<CellularAutomaton.Trip>>> runs =
        Replications.run(
            setup.settings().seeds(),
            2,
            timeLimit,
            i -> {
              HeatMapCounter counter = new HeatMapCounter(layout, i == 0 ? recording : null);
              return Map.entry(
                  counter,
                  new CellularAutomaton(
                          layout, parameters, setup.settings().obeyingShare(), seed + i, counter)
                      .run());
            });
    List<List<CellularAutomaton.Trip>> trips = runs.stream().map(Map.Entry::getValue).toList();
    return new CloseUp(
        layout,
        recording.recording(),
        runs.size(),
        IntStream.range(0, setup.demands().size())
            .mapToObj(i -> movementResult(layout, i, trips))
            .toList(),
        heatMapOf(layout, runs.stream().map(Map.Entry::getKey).toList()),
        OBEYING_SHARES.stream()
            .takeWhile(share -> obeyingMatters(setup) && !timeLimit.isOver())
            .map(share -> compliance(layout, share, seed, timeLimit))
            .toList());
  }

  private static boolean obeyingMatters(CloseUpSetup setup) {
    return !setup.signals().isEmpty()
        && setup.demands().stream().anyMatch(CloseUpSetup.Demand::onFoot);
  }

  /** True if the time limit came before all seeds and all obeying shares were simulated. */
  public boolean isCutShort() {
    CloseUpSetup setup = layout.site().setup();
    return seeds < setup.settings().seeds()
        || (obeyingMatters(setup) && compliance.size() < OBEYING_SHARES.size());
  }

  private static MovementResult movementResult(
      AutomatonLayout layout, int demandIndex, List<List<CellularAutomaton.Trip>> bySeed) {
    CloseUpSetup.Demand demand = layout.site().setup().demands().get(demandIndex);
    List<List<CellularAutomaton.Trip>> tripsOfDemand =
        bySeed.stream()
            .map(all -> all.stream().filter(trip -> trip.demand() == demandIndex).toList())
            .toList();
    return new MovementResult(
        layout.site().nameOf(demand),
        demand.onFoot(),
        demand.perHour(),
        SampleMean.of(
            tripsOfDemand.stream()
                .flatMapToDouble(
                    all ->
                        all.stream()
                            .mapToDouble(CellularAutomaton.Trip::delaySeconds)
                            .average()
                            .stream())
                .toArray()),
        throughputOf(layout, tripsOfDemand, demand.onFoot()),
        tripsOfDemand.stream()
            .mapToLong(all -> all.stream().filter(trip -> !trip.completed()).count())
            .average()
            .orElseThrow());
  }

  private static SampleMean throughputOf(
      AutomatonLayout layout, List<List<CellularAutomaton.Trip>> bySeed, boolean onFoot) {
    int seconds = layout.site().setup().settings().arrivalPeriodSeconds();
    return SampleMean.of(
        bySeed.stream()
            .mapToDouble(
                all ->
                    3600.0
                        / seconds
                        * all.stream()
                            .filter(
                                trip ->
                                    layout.demandStreams().get(trip.demand()).onFoot() == onFoot
                                        && trip.completed()
                                        && trip.arrivalSeconds() + trip.travelSeconds() <= seconds)
                            .count())
            .toArray());
  }

  private static Compliance compliance(
      AutomatonLayout layout, double share, long seed, TimeLimit timeLimit) {
    CloseUpSetup setup = layout.site().setup();
    List<List<CellularAutomaton.Trip>> bySeed =
        Replications.run(
            setup.settings().seeds(),
            2,
            timeLimit,
            i ->
                new CellularAutomaton(
                        layout, setup.parameters(), share, seed + i, AutomatonListener.NONE)
                    .run());
    return new Compliance(
        share, throughputOf(layout, bySeed, false), throughputOf(layout, bySeed, true));
  }

  private static List<HeatMapCell> heatMapOf(AutomatonLayout layout, List<HeatMapCounter> bySeed) {
    WalkerLattice lattice = layout.lattice();
    double seconds =
        (double) layout.site().setup().settings().arrivalPeriodSeconds() * bySeed.size();
    int heatColumns = lattice.columns() / HEAT_CELL_SIDE_IN_CELLS + 1;
    return IntStream.range(0, bySeed.get(0).walkerSeconds.length)
        .mapToObj(
            heatCell -> {
              ToDoubleFunction<AutomatonListener.Conflict> perHour =
                  kind ->
                      3600
                          / seconds
                          * bySeed.stream()
                              .mapToInt(
                                  counter -> requireNonNull(counter.conflicts.get(kind))[heatCell])
                              .sum();
              int column = heatCell % heatColumns * HEAT_CELL_SIDE_IN_CELLS;
              int row = heatCell / heatColumns * HEAT_CELL_SIDE_IN_CELLS;
              return new HeatMapCell(
                  List.of(
                      lattice.place(column, row),
                      lattice.place(column + HEAT_CELL_SIDE_IN_CELLS, row),
                      lattice.place(
                          column + HEAT_CELL_SIDE_IN_CELLS, row + HEAT_CELL_SIDE_IN_CELLS),
                      lattice.place(column, row + HEAT_CELL_SIDE_IN_CELLS),
                      lattice.place(column, row)),
                  bySeed.stream().mapToLong(counter -> counter.walkerSeconds[heatCell]).sum()
                      / seconds
                      / Math.pow(HEAT_CELL_SIDE_IN_CELLS * WalkerLattice.CELL_METRES, 2),
                  perHour.applyAsDouble(AutomatonListener.Conflict.WALKERS),
                  perHour.applyAsDouble(AutomatonListener.Conflict.VEHICLES),
                  perHour.applyAsDouble(AutomatonListener.Conflict.MIXED));
            })
        .filter(
            heatCell ->
                heatCell.walkersPerSquareMetre()
                        + heatCell.vehicleConflictsPerHour()
                        + heatCell.mixedConflictsPerHour()
                    > 0)
        .toList();
  }

  /** The demand of all walkers or all vehicles. */
  public double demandPerHour(boolean onFoot) {
    return movements.stream()
        .filter(each -> each.onFoot() == onFoot)
        .mapToDouble(MovementResult::demandPerHour)
        .sum();
  }

  /** The walkers, or the vehicles, that get through in an hour. */
  public double throughputPerHour(boolean onFoot) {
    return movements.stream()
        .filter(each -> each.onFoot() == onFoot)
        .mapToDouble(each -> each.throughputPerHour().value())
        .sum();
  }

  /** The mean delay of all walkers or all vehicles, weighted by each movement's demand. */
  public double meanDelaySeconds(boolean onFoot) {
    return movements.stream()
            .filter(each -> each.onFoot() == onFoot)
            .mapToDouble(each -> each.delaySeconds().value() * each.demandPerHour())
            .sum()
        / demandPerHour(onFoot);
  }
}

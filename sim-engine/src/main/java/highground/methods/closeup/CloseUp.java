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
 * What the simulations of a close-up show.
 *
 * @param recording of the first seed
 * @param seeds how many were run
 * @param compliance as fewer walkers obey; empty without a signal or walkers
 */
public record CloseUp(
    AutomatonLayout layout,
    Recording recording,
    int seeds,
    List<CloseUp.MovementResult> movements,
    List<CloseUp.HeatMapCell> heatMap,
    List<CloseUp.Compliance> compliance) {
  private static final int PATCH_CELLS = 3;
  private static final List<Double> OBEYING_SHARES = List.of(1.0, 0.75, 0.5, 0.25, 0.0);

  /**
   * One demand, with means over the seeds.
   *
   * @param delaySeconds of all who came; too low if some are {@code left}
   * @param throughputPerHour while people kept coming
   * @param unfinished in the close-up or at its gate when the simulation ended
   */
  public record MovementResult(
      @JsonProperty("name") String name,
      @JsonProperty("onFoot") boolean onFoot,
      @JsonProperty("demandPerHour") double demandPerHour,
      @JsonProperty("delaySeconds") SampleMean delaySeconds,
      @JsonProperty("outPerHour") SampleMean throughputPerHour,
      @JsonProperty("left") double unfinished) {}

  /** A square of the heat maps, with means over the seeds and the time. */
  public record HeatMapCell(
      @JsonProperty("corners") List<Point> corners,
      @JsonProperty("walkersPerSquareMetre") double walkersPerSquareMetre,
      @JsonProperty("walkerConflictsPerHour") double walkerConflictsPerHour,
      @JsonProperty("vehicleConflictsPerHour") double vehicleConflictsPerHour,
      @JsonProperty("mixedConflictsPerHour") double mixedConflictsPerHour) {}

  public record Compliance(
      @JsonProperty("obeyingShare") double obeyingShare,
      @JsonProperty("vehiclesPerHour") SampleMean vehiclesPerHour,
      @JsonProperty("walkersPerHour") SampleMean walkersPerHour) {}

  /** Sums over one seed's time while people keep coming. */
  private static final class HeatMapCounter implements AutomatonListener {
    final int[] walkerSeconds;
    final Map<Conflict, int[]> conflicts = new EnumMap<>(Conflict.class);
    final AutomatonLayout layout;
    final Recording.@Nullable Recorder recording;
    boolean counts = true;

    HeatMapCounter(AutomatonLayout layout, Recording.@Nullable Recorder recording) {
      this.layout = layout;
      this.recording = recording;
      walkerSeconds = new int[patchOf(layout.lattice(), layout.lattice().cellCount() - 1) + 1];
      Stream.of(Conflict.values())
          .forEach(kind -> conflicts.put(kind, new int[walkerSeconds.length]));
    }

    @Override
    public void onConflict(Conflict kind, int cell) {
      requireNonNull(conflicts.get(kind))[patchOf(layout.lattice(), cell)] += counts ? 1 : 0;
    }

    @Override
    public void afterTick(int tick, WalkerModel walkers, VehicleModel vehicles) {
      if (tick % WalkerModel.TICKS_PER_SECOND == WalkerModel.TICKS_PER_SECOND - 1) {
        walkers
            .all()
            .forEach(
                walker ->
                    walkerSeconds[patchOf(layout.lattice(), walker.cell())] += counts ? 1 : 0);
        counts =
            tick / WalkerModel.TICKS_PER_SECOND + 1
                < layout.site().setup().settings().arrivalPeriodSeconds();
        if (recording != null) {
          recording.add(walkers, vehicles);
        }
      }
    }
  }

  private static int patchOf(WalkerLattice lattice, int cell) {
    return cell / lattice.columns() / PATCH_CELLS * (lattice.columns() / PATCH_CELLS + 1)
        + cell % lattice.columns() / PATCH_CELLS;
  }

  /** When the budget ends, the seeds that are done count. */
  public static CloseUp of(AutomatonLayout layout, long seed, TimeLimit budget) {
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
            budget,
            i -> {
              HeatMapCounter heat = new HeatMapCounter(layout, i == 0 ? recording : null);
              return Map.entry(
                  heat,
                  new CellularAutomaton(
                          layout, parameters, setup.settings().obeyingShare(), seed + i, heat)
                      .run());
            });
    List<List<CellularAutomaton.Trip>> trips = runs.stream().map(Map.Entry::getValue).toList();
    return new CloseUp(
        layout,
        recording.recording(),
        runs.size(),
        IntStream.range(0, setup.demands().size())
            .mapToObj(i -> figures(layout, i, trips))
            .toList(),
        patches(layout, runs.stream().map(Map.Entry::getKey).toList()),
        OBEYING_SHARES.stream()
            .takeWhile(share -> obeyingMatters(setup) && !budget.isOver())
            .map(share -> compliance(layout, share, seed, budget))
            .toList());
  }

  private static boolean obeyingMatters(CloseUpSetup setup) {
    return !setup.signals().isEmpty()
        && setup.demands().stream().anyMatch(CloseUpSetup.Demand::onFoot);
  }

  /** True if the budget ended before all seeds or shares were run. */
  public boolean isCutShort() {
    CloseUpSetup setup = layout.site().setup();
    return seeds < setup.settings().seeds()
        || (obeyingMatters(setup) && compliance.size() < OBEYING_SHARES.size());
  }

  private static MovementResult figures(
      AutomatonLayout layout, int demandIndex, List<List<CellularAutomaton.Trip>> seeds) {
    CloseUpSetup.Demand demand = layout.site().setup().demands().get(demandIndex);
    List<List<CellularAutomaton.Trip>> own =
        seeds.stream()
            .map(all -> all.stream().filter(trip -> trip.demand() == demandIndex).toList())
            .toList();
    return new MovementResult(
        layout.site().nameOf(demand),
        demand.onFoot(),
        demand.perHour(),
        SampleMean.of(
            own.stream()
                .flatMapToDouble(
                    all ->
                        all.stream()
                            .mapToDouble(CellularAutomaton.Trip::delaySeconds)
                            .average()
                            .stream())
                .toArray()),
        outPerHour(layout, own, demand.onFoot()),
        own.stream()
            .mapToLong(all -> all.stream().filter(trip -> !trip.completed()).count())
            .average()
            .orElseThrow());
  }

  private static SampleMean outPerHour(
      AutomatonLayout layout, List<List<CellularAutomaton.Trip>> seeds, boolean onFoot) {
    int seconds = layout.site().setup().settings().arrivalPeriodSeconds();
    return SampleMean.of(
        seeds.stream()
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
      AutomatonLayout layout, double share, long seed, TimeLimit budget) {
    CloseUpSetup setup = layout.site().setup();
    List<List<CellularAutomaton.Trip>> seeds =
        Replications.run(
            setup.settings().seeds(),
            2,
            budget,
            i ->
                new CellularAutomaton(
                        layout, setup.parameters(), share, seed + i, AutomatonListener.NONE)
                    .run());
    return new Compliance(share, outPerHour(layout, seeds, false), outPerHour(layout, seeds, true));
  }

  private static List<HeatMapCell> patches(AutomatonLayout layout, List<HeatMapCounter> seeds) {
    WalkerLattice lattice = layout.lattice();
    double seconds =
        (double) layout.site().setup().settings().arrivalPeriodSeconds() * seeds.size();
    int across = lattice.columns() / PATCH_CELLS + 1;
    return IntStream.range(0, seeds.get(0).walkerSeconds.length)
        .mapToObj(
            patch -> {
              ToDoubleFunction<AutomatonListener.Conflict> perHour =
                  kind ->
                      3600
                          / seconds
                          * seeds.stream()
                              .mapToInt(heat -> requireNonNull(heat.conflicts.get(kind))[patch])
                              .sum();
              int column = patch % across * PATCH_CELLS;
              int row = patch / across * PATCH_CELLS;
              return new HeatMapCell(
                  List.of(
                      lattice.place(column, row),
                      lattice.place(column + PATCH_CELLS, row),
                      lattice.place(column + PATCH_CELLS, row + PATCH_CELLS),
                      lattice.place(column, row + PATCH_CELLS),
                      lattice.place(column, row)),
                  seeds.stream().mapToLong(heat -> heat.walkerSeconds[patch]).sum()
                      / seconds
                      / Math.pow(PATCH_CELLS * WalkerLattice.CELL_METRES, 2),
                  perHour.applyAsDouble(AutomatonListener.Conflict.WALKERS),
                  perHour.applyAsDouble(AutomatonListener.Conflict.VEHICLES),
                  perHour.applyAsDouble(AutomatonListener.Conflict.MIXED));
            })
        .filter(
            patch ->
                patch.walkersPerSquareMetre()
                        + patch.vehicleConflictsPerHour()
                        + patch.mixedConflictsPerHour()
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

  /** All walkers or all vehicles that get through in an hour. */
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

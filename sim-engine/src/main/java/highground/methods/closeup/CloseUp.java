package highground.methods.closeup;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.geometry.Point;
import highground.model.traffic.CrossingSetup;
import highground.model.traffic.Parameters;
import highground.model.validation.BadInputException;
import highground.optimisation.replication.Mean;
import highground.optimisation.replication.Seeds;
import highground.optimisation.solver.Budget;
import highground.simulation.automaton.Automaton;
import highground.simulation.automaton.Lattice;
import highground.simulation.automaton.Lattices;
import highground.simulation.automaton.Recording;
import highground.simulation.automaton.Vehicles;
import highground.simulation.automaton.Walkers;
import highground.simulation.automaton.Watcher;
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
    Lattices lattices,
    Recording recording,
    int seeds,
    List<CloseUp.Figures> movements,
    List<CloseUp.Patch> patches,
    List<CloseUp.Compliance> compliance) {
  private static final int PATCH_CELLS = 3;
  private static final List<Double> OBEYING_SHARES = List.of(1.0, 0.75, 0.5, 0.25, 0.0);

  /**
   * One demand, with means over the seeds.
   *
   * @param delaySeconds of all who came; too low if some are {@code left}
   * @param outPerHour while people kept coming
   * @param left in the close-up or at its gate when the simulation ended
   */
  public record Figures(
      @JsonProperty("name") String name,
      @JsonProperty("onFoot") boolean onFoot,
      @JsonProperty("demandPerHour") double demandPerHour,
      @JsonProperty("delaySeconds") Mean delaySeconds,
      @JsonProperty("outPerHour") Mean outPerHour,
      @JsonProperty("left") double left) {}

  /** A square of the heat maps, with means over the seeds and the time. */
  public record Patch(
      @JsonProperty("corners") List<Point> corners,
      @JsonProperty("walkersPerSquareMetre") double walkersPerSquareMetre,
      @JsonProperty("walkerConflictsPerHour") double walkerConflictsPerHour,
      @JsonProperty("vehicleConflictsPerHour") double vehicleConflictsPerHour,
      @JsonProperty("mixedConflictsPerHour") double mixedConflictsPerHour) {}

  public record Compliance(
      @JsonProperty("obeyingShare") double obeyingShare,
      @JsonProperty("vehiclesPerHour") Mean vehiclesPerHour,
      @JsonProperty("walkersPerHour") Mean walkersPerHour) {}

  /** Sums over one seed's time while people keep coming. */
  private static final class Heat implements Watcher {
    final int[] walkerSeconds;
    final Map<Conflict, int[]> conflicts = new EnumMap<>(Conflict.class);
    final Lattices lattices;
    final Recording.@Nullable Recorder recording;
    boolean counts = true;

    Heat(Lattices lattices, Recording.@Nullable Recorder recording) {
      this.lattices = lattices;
      this.recording = recording;
      walkerSeconds = new int[patchOf(lattices.lattice(), lattices.lattice().count() - 1) + 1];
      Stream.of(Conflict.values())
          .forEach(kind -> conflicts.put(kind, new int[walkerSeconds.length]));
    }

    @Override
    public void conflict(Conflict kind, int cell) {
      requireNonNull(conflicts.get(kind))[patchOf(lattices.lattice(), cell)] += counts ? 1 : 0;
    }

    @Override
    public void tick(int tick, Walkers walkers, Vehicles vehicles) {
      if (tick % Walkers.TICKS_PER_SECOND == Walkers.TICKS_PER_SECOND - 1) {
        walkers
            .all()
            .forEach(
                walker ->
                    walkerSeconds[patchOf(lattices.lattice(), walker.cell())] += counts ? 1 : 0);
        counts = tick / Walkers.TICKS_PER_SECOND + 1 < lattices.site().setup().settings().seconds();
        if (recording != null) {
          recording.add(walkers, vehicles);
        }
      }
    }
  }

  private static int patchOf(Lattice lattice, int cell) {
    return cell / lattice.columns() / PATCH_CELLS * (lattice.columns() / PATCH_CELLS + 1)
        + cell % lattice.columns() / PATCH_CELLS;
  }

  /** When the budget ends, the seeds that are done count. */
  public static CloseUp of(Lattices lattices, long seed, Budget budget) {
    CrossingSetup setup = lattices.site().setup();
    if (setup.demands().stream().allMatch(demand -> demand.perHour() == 0)) {
      throw new BadInputException(
          "Nobody comes to the close-up. Give it a demand (--demand, --from-run or"
              + " --from-signals).");
    }
    Parameters parameters = setup.parameters();
    Recording.Recorder recording = new Recording.Recorder(lattices);
    List<Map.Entry<Heat, List<Automaton.Passage>>> runs =
        Seeds.map(
            setup.settings().seeds(),
            2,
            budget,
            i -> {
              Heat heat = new Heat(lattices, i == 0 ? recording : null);
              return Map.entry(
                  heat,
                  new Automaton(
                          lattices, parameters, setup.settings().obeyingShare(), seed + i, heat)
                      .run());
            });
    List<List<Automaton.Passage>> passages = runs.stream().map(Map.Entry::getValue).toList();
    return new CloseUp(
        lattices,
        recording.recording(),
        runs.size(),
        IntStream.range(0, setup.demands().size())
            .mapToObj(i -> figures(lattices, i, passages))
            .toList(),
        patches(lattices, runs.stream().map(Map.Entry::getKey).toList()),
        OBEYING_SHARES.stream()
            .takeWhile(share -> obeyingMatters(setup) && !budget.isOver())
            .map(share -> compliance(lattices, share, seed, budget))
            .toList());
  }

  private static boolean obeyingMatters(CrossingSetup setup) {
    return !setup.signals().isEmpty()
        && setup.demands().stream().anyMatch(CrossingSetup.Demand::onFoot);
  }

  /** True if the budget ended before all seeds or shares were run. */
  public boolean isCutShort() {
    CrossingSetup setup = lattices.site().setup();
    return seeds < setup.settings().seeds()
        || (obeyingMatters(setup) && compliance.size() < OBEYING_SHARES.size());
  }

  private static Figures figures(
      Lattices lattices, int stream, List<List<Automaton.Passage>> seeds) {
    CrossingSetup.Demand demand = lattices.site().setup().demands().get(stream);
    List<List<Automaton.Passage>> own =
        seeds.stream()
            .map(all -> all.stream().filter(passage -> passage.stream() == stream).toList())
            .toList();
    return new Figures(
        lattices.site().nameOf(demand),
        demand.onFoot(),
        demand.perHour(),
        Mean.of(
            own.stream()
                .flatMapToDouble(
                    all ->
                        all.stream()
                            .mapToDouble(Automaton.Passage::delaySeconds)
                            .average()
                            .stream())
                .toArray()),
        outPerHour(lattices, own, demand.onFoot()),
        own.stream()
            .mapToLong(all -> all.stream().filter(passage -> !passage.out()).count())
            .average()
            .orElseThrow());
  }

  private static Mean outPerHour(
      Lattices lattices, List<List<Automaton.Passage>> seeds, boolean onFoot) {
    int seconds = lattices.site().setup().settings().seconds();
    return Mean.of(
        seeds.stream()
            .mapToDouble(
                all ->
                    3600.0
                        / seconds
                        * all.stream()
                            .filter(
                                passage ->
                                    lattices.streams().get(passage.stream()).onFoot() == onFoot
                                        && passage.out()
                                        && passage.arrivedSeconds() + passage.travelSeconds()
                                            <= seconds)
                            .count())
            .toArray());
  }

  private static Compliance compliance(Lattices lattices, double share, long seed, Budget budget) {
    CrossingSetup setup = lattices.site().setup();
    List<List<Automaton.Passage>> seeds =
        Seeds.map(
            setup.settings().seeds(),
            2,
            budget,
            i ->
                new Automaton(lattices, setup.parameters(), share, seed + i, Watcher.NOBODY).run());
    return new Compliance(
        share, outPerHour(lattices, seeds, false), outPerHour(lattices, seeds, true));
  }

  private static List<Patch> patches(Lattices lattices, List<Heat> seeds) {
    Lattice lattice = lattices.lattice();
    double seconds = (double) lattices.site().setup().settings().seconds() * seeds.size();
    int across = lattice.columns() / PATCH_CELLS + 1;
    return IntStream.range(0, seeds.get(0).walkerSeconds.length)
        .mapToObj(
            patch -> {
              ToDoubleFunction<Watcher.Conflict> perHour =
                  kind ->
                      3600
                          / seconds
                          * seeds.stream()
                              .mapToInt(heat -> requireNonNull(heat.conflicts.get(kind))[patch])
                              .sum();
              int column = patch % across * PATCH_CELLS;
              int row = patch / across * PATCH_CELLS;
              return new Patch(
                  List.of(
                      lattice.place(column, row),
                      lattice.place(column + PATCH_CELLS, row),
                      lattice.place(column + PATCH_CELLS, row + PATCH_CELLS),
                      lattice.place(column, row + PATCH_CELLS),
                      lattice.place(column, row)),
                  seeds.stream().mapToLong(heat -> heat.walkerSeconds[patch]).sum()
                      / seconds
                      / Math.pow(PATCH_CELLS * Lattice.CELL_METRES, 2),
                  perHour.applyAsDouble(Watcher.Conflict.WALKERS),
                  perHour.applyAsDouble(Watcher.Conflict.VEHICLES),
                  perHour.applyAsDouble(Watcher.Conflict.MIXED));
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
        .mapToDouble(Figures::demandPerHour)
        .sum();
  }

  /** All walkers or all vehicles that get through in an hour. */
  public double throughputPerHour(boolean onFoot) {
    return movements.stream()
        .filter(each -> each.onFoot() == onFoot)
        .mapToDouble(each -> each.outPerHour().value())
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

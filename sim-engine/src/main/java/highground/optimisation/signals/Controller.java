package highground.optimisation.signals;

import highground.model.traffic.Movement;
import highground.model.traffic.Phase;
import highground.model.traffic.Signal;
import highground.model.traffic.SignalSetup;
import highground.model.traffic.SignalTiming;
import highground.model.validation.BadInputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A signal in whole steps: its shortest greens and its clearances are rounded up, and its longest
 * down.
 */
final class Controller {
  private final Signal signal;
  private final SignalSetup.Task task;

  /** For each barrier, each ring's phases. */
  private final List<List<List<Integer>>> barriers;

  /** The signal has its phases. */
  Controller(Signal signal, SignalSetup.Task task) {
    this.signal = signal;
    this.task = task;
    barriers =
        IntStream.range(0, phaseCount())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> phase(i).barrier(),
                    TreeMap::new,
                    Collectors.groupingBy(i -> phase(i).ring(), TreeMap::new, Collectors.toList())))
            .values()
            .stream()
            .map(rings -> List.copyOf(rings.values()))
            .toList();
    for (int i = 0; i < phaseCount(); i++) {
      require(
          least(i) <= most(i),
          "no whole number of steps of "
              + task.stepSeconds()
              + " s lies between the shortest and the longest green of phase "
              + (i + 1)
              + ". Widen them, or take a shorter step (--step)");
    }
    barriers.forEach(
        rings ->
            require(
                shortest(rings) <= longest(rings),
                "the rings of barrier "
                    + phase(rings.get(0).get(0)).barrier()
                    + " cannot end together. Allow longer greens in the shorter ring"));
    require(
        !isPreTimed() || shortestCycle() <= longestCycle(),
        "its greens and clearances do not fit a cycle of "
            + signal.leastCycleSeconds()
            + " to "
            + signal.mostCycleSeconds()
            + " s. Change the greens or the cycle");
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new BadInputException(signal.name() + ": " + otherwise + ".");
    }
  }

  Signal signal() {
    return signal;
  }

  List<List<List<Integer>>> barriers() {
    return barriers;
  }

  boolean isPreTimed() {
    return task.control() == SignalSetup.Control.PRE_TIMED;
  }

  int phaseCount() {
    return signal.phases().size();
  }

  Phase phase(int i) {
    return signal.phases().get(i);
  }

  int least(int phase) {
    return task.stepsFor(phase(phase).leastSeconds());
  }

  int most(int phase) {
    return phase(phase).mostSeconds() / task.stepSeconds();
  }

  int clearance(int phase) {
    return task.stepsFor(phase(phase).clearanceSeconds());
  }

  int leastCycle() {
    return isPreTimed() ? task.stepsFor(signal.leastCycleSeconds()) : 0;
  }

  int longestCycle() {
    return Math.min(
        isPreTimed() ? signal.mostCycleSeconds() / task.stepSeconds() : Integer.MAX_VALUE,
        barriers.stream().mapToInt(this::longest).sum());
  }

  int shortestCycle() {
    return Math.max(leastCycle(), barriers.stream().mapToInt(this::shortest).sum());
  }

  private int length(List<Integer> ring, IntUnaryOperator green) {
    return ring.stream().mapToInt(phase -> green.applyAsInt(phase) + clearance(phase)).sum();
  }

  private int shortest(List<List<Integer>> rings) {
    return rings.stream().mapToInt(ring -> length(ring, this::least)).max().orElseThrow();
  }

  private int longest(List<List<Integer>> rings) {
    return rings.stream().mapToInt(ring -> length(ring, this::most)).min().orElseThrow();
  }

  int cycleOf(List<Integer> greens) {
    return barriers.stream().mapToInt(rings -> length(rings.get(0), greens::get)).sum();
  }

  /** The phases in which a movement has green. */
  List<Integer> phasesOf(Movement movement) {
    return IntStream.range(0, phaseCount())
        .filter(i -> phase(i).movements().contains(movement))
        .boxed()
        .toList();
  }

  /** The greens of one cycle that keep every limit and come nearest to those wanted. */
  List<Integer> fit(IntToDoubleFunction wanted) {
    IntToDoubleFunction allowed =
        phase -> Math.max(least(phase), Math.min(most(phase), wanted.applyAsDouble(phase)));
    double[] wantedLength =
        barriers.stream()
            .mapToDouble(
                rings ->
                    rings.stream()
                        .mapToDouble(
                            ring ->
                                ring.stream()
                                    .mapToDouble(
                                        phase -> allowed.applyAsDouble(phase) + clearance(phase))
                                    .sum())
                        .max()
                        .orElseThrow())
            .toArray();
    int cycle =
        (int)
            Math.max(
                shortestCycle(),
                Math.min(longestCycle(), Math.round(Arrays.stream(wantedLength).sum())));
    int[] lengths =
        shareOut(
            cycle,
            barriers.size(),
            i -> shortest(barriers.get(i)),
            i -> longest(barriers.get(i)),
            i -> wantedLength[i]);
    Integer[] greens = new Integer[phaseCount()];
    for (int barrier = 0; barrier < lengths.length; barrier++) {
      for (List<Integer> ring : barriers.get(barrier)) {
        int[] own =
            shareOut(
                lengths[barrier] - length(ring, phase -> 0),
                ring.size(),
                i -> least(ring.get(i)),
                i -> most(ring.get(i)),
                i -> allowed.applyAsDouble(ring.get(i)));
        IntStream.range(0, own.length).forEach(i -> greens[ring.get(i)] = own[i]);
      }
    }
    return List.of(greens);
  }

  /** Step by step, to whichever has the least of what it wants. */
  private static int[] shareOut(
      int total,
      int count,
      IntUnaryOperator least,
      IntUnaryOperator most,
      IntToDoubleFunction wanted) {
    int[] shares = IntStream.range(0, count).map(least).toArray();
    for (int given = Arrays.stream(shares).sum(); given < total; given++) {
      shares[
          IntStream.range(0, count)
              .filter(i -> shares[i] < most.applyAsInt(i))
              .boxed()
              .min(Comparator.comparingDouble(i -> (shares[i] + 0.5) / wanted.applyAsDouble(i)))
              .orElseThrow()]++;
    }
    return shares;
  }

  List<SignalTiming.Green> greens(SignalTiming timing) {
    return timing.until(
        task.steps(), signal.phases(), phase -> task.stepsFor(phase.clearanceSeconds()));
  }

  /** The steps in which each movement has green. */
  Map<Movement, BitSet> greenSteps(SignalTiming timing) {
    Map<Movement, BitSet> steps = new HashMap<>();
    greens(timing)
        .forEach(
            green ->
                phase(green.phase())
                    .movements()
                    .forEach(
                        movement ->
                            steps
                                .computeIfAbsent(movement, unused -> new BitSet())
                                .set(
                                    Math.max(0, green.start()),
                                    Math.max(0, green.start() + green.length()))));
    return steps;
  }
}

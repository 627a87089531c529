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
 * A ring-and-barrier signal controller (Zhang 2012, section 4.1.5), with all times in whole steps.
 * Minimum greens and clearances are rounded up to steps, and maximum greens are rounded down.
 */
final class SignalController {
  private final Signal signal;
  private final SignalSetup.Task task;

  /** The indices of the phases, grouped by barrier and then by ring. */
  private final List<List<List<Integer>>> barriers;

  /** The signal must already have its phases. Refuses limits that no timing can meet. */
  SignalController(Signal signal, SignalSetup.Task task) {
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
          minGreenSteps(i) <= maxGreenSteps(i),
          "no whole number of steps of "
              + task.stepSeconds()
              + " s lies between the shortest and the longest green of phase "
              + (i + 1)
              + ". Widen them, or take a shorter step (--step)");
    }
    barriers.forEach(
        rings ->
            require(
                shortestBarrierSteps(rings) <= longestBarrierSteps(rings),
                "the rings of barrier "
                    + phase(rings.get(0).get(0)).barrier()
                    + " cannot end together. Allow longer greens in the shorter ring"));
    require(
        !isPreTimed() || shortestCycleSteps() <= longestCycleSteps(),
        "its greens and clearances do not fit a cycle of "
            + signal.minCycleSeconds()
            + " to "
            + signal.maxCycleSeconds()
            + " s. Change the greens or the cycle");
  }

  private void require(boolean condition, String message) {
    if (!condition) {
      throw new BadInputException(signal.name() + ": " + message + ".");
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

  int minGreenSteps(int phase) {
    return task.stepsFor(phase(phase).minGreenSeconds());
  }

  int maxGreenSteps(int phase) {
    return phase(phase).maxGreenSeconds() / task.stepSeconds();
  }

  int clearanceSteps(int phase) {
    return task.stepsFor(phase(phase).clearanceSeconds());
  }

  /** The user's lower limit of the cycle. Only a pre-timed signal has such a limit. */
  int minCycleLimitSteps() {
    return isPreTimed() ? task.stepsFor(signal.minCycleSeconds()) : 0;
  }

  /** The longest cycle that all limits together allow. */
  int longestCycleSteps() {
    return Math.min(
        isPreTimed() ? signal.maxCycleSeconds() / task.stepSeconds() : Integer.MAX_VALUE,
        barriers.stream().mapToInt(this::longestBarrierSteps).sum());
  }

  /** The shortest cycle that all limits together allow. */
  int shortestCycleSteps() {
    return Math.max(
        minCycleLimitSteps(), barriers.stream().mapToInt(this::shortestBarrierSteps).sum());
  }

  private int ringSteps(List<Integer> ring, IntUnaryOperator green) {
    return ring.stream().mapToInt(phase -> green.applyAsInt(phase) + clearanceSteps(phase)).sum();
  }

  private int shortestBarrierSteps(List<List<Integer>> rings) {
    return rings.stream()
        .mapToInt(ring -> ringSteps(ring, this::minGreenSteps))
        .max()
        .orElseThrow();
  }

  private int longestBarrierSteps(List<List<Integer>> rings) {
    return rings.stream()
        .mapToInt(ring -> ringSteps(ring, this::maxGreenSteps))
        .min()
        .orElseThrow();
  }

  int cycleSteps(List<Integer> greens) {
    return barriers.stream().mapToInt(rings -> ringSteps(rings.get(0), greens::get)).sum();
  }

  /** The phases in which a movement has green. */
  List<Integer> phasesOf(Movement movement) {
    return IntStream.range(0, phaseCount())
        .filter(i -> phase(i).movements().contains(movement))
        .boxed()
        .toList();
  }

  /**
   * The green of each phase in one cycle, within every limit and as near as possible to the wanted
   * greens.
   */
  List<Integer> nearestFeasibleGreens(IntToDoubleFunction wanted) {
    IntToDoubleFunction allowed =
        phase ->
            Math.max(
                minGreenSteps(phase), Math.min(maxGreenSteps(phase), wanted.applyAsDouble(phase)));
    double[] wantedBarrierSteps =
        barriers.stream()
            .mapToDouble(
                rings ->
                    rings.stream()
                        .mapToDouble(
                            ring ->
                                ring.stream()
                                    .mapToDouble(
                                        phase ->
                                            allowed.applyAsDouble(phase) + clearanceSteps(phase))
                                    .sum())
                        .max()
                        .orElseThrow())
            .toArray();
    int cycleSteps =
        (int)
            Math.max(
                shortestCycleSteps(),
                Math.min(longestCycleSteps(), Math.round(Arrays.stream(wantedBarrierSteps).sum())));
    int[] barrierSteps =
        apportion(
            cycleSteps,
            barriers.size(),
            i -> shortestBarrierSteps(barriers.get(i)),
            i -> longestBarrierSteps(barriers.get(i)),
            i -> wantedBarrierSteps[i]);
    Integer[] greens = new Integer[phaseCount()];
    for (int barrier = 0; barrier < barrierSteps.length; barrier++) {
      for (List<Integer> ring : barriers.get(barrier)) {
        int[] ringGreens =
            apportion(
                barrierSteps[barrier] - ringSteps(ring, phase -> 0),
                ring.size(),
                i -> minGreenSteps(ring.get(i)),
                i -> maxGreenSteps(ring.get(i)),
                i -> allowed.applyAsDouble(ring.get(i)));
        IntStream.range(0, ringGreens.length).forEach(i -> greens[ring.get(i)] = ringGreens[i]);
      }
    }
    return List.of(greens);
  }

  /**
   * Divides a total number of steps among {@code count} items. Each item starts at its minimum.
   * Each further step goes to the item that has the smallest share of what it wants.
   */
  private static int[] apportion(
      int total,
      int count,
      IntUnaryOperator min,
      IntUnaryOperator max,
      IntToDoubleFunction wanted) {
    int[] shares = IntStream.range(0, count).map(min).toArray();
    for (int given = Arrays.stream(shares).sum(); given < total; given++) {
      shares[
          IntStream.range(0, count)
              .filter(i -> shares[i] < max.applyAsInt(i))
              .boxed()
              .min(Comparator.comparingDouble(i -> (shares[i] + 0.5) / wanted.applyAsDouble(i)))
              .orElseThrow()]++;
    }
    return shares;
  }

  List<SignalTiming.Green> greens(SignalTiming timing) {
    return timing.greensUntil(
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

package highground.results.run;

import highground.simulation.evacuation.Fate;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The evacuation curve: how many people are safe and how many are caught by each second. The key
 * figures of a run follow from it.
 */
public final class EvacuationCurve {
  private final int people;
  private final int[] safe;
  private final int[] caught;

  /**
   * Keeps the arrays without copying them. They must be cumulative, of equal length, and not empty.
   */
  public EvacuationCurve(int people, int[] safe, int[] caught) {
    this.people = people;
    this.safe = safe;
    this.caught = caught;
  }

  public static EvacuationCurve of(
      int count, IntFunction<Fate> fate, IntUnaryOperator endSeconds, IntUnaryOperator persons) {
    int last = 0;
    for (int i = 0; i < count; i++) {
      last = fate.apply(i) == Fate.STRANDED ? last : Math.max(last, endSeconds.applyAsInt(i));
    }
    int[] safe = new int[last + 1];
    int[] caught = new int[last + 1];
    int people = 0;
    for (int i = 0; i < count; i++) {
      people += persons.applyAsInt(i);
      if (fate.apply(i) != Fate.STRANDED) {
        (fate.apply(i) == Fate.SAFE ? safe : caught)[endSeconds.applyAsInt(i)] +=
            persons.applyAsInt(i);
      }
    }
    for (int seconds = 1; seconds <= last; seconds++) {
      safe[seconds] += safe[seconds - 1];
      caught[seconds] += caught[seconds - 1];
    }
    return new EvacuationCurve(people, safe, caught);
  }

  /** When the last person is safe or caught. */
  public int endSeconds() {
    return safe.length - 1;
  }

  public int safeBy(int seconds) {
    return safe[Math.min(seconds, endSeconds())];
  }

  public int caughtBy(int seconds) {
    return caught[Math.min(seconds, endSeconds())];
  }

  public int people() {
    return people;
  }

  public int safe() {
    return safeBy(endSeconds());
  }

  public int caught() {
    return caughtBy(endSeconds());
  }

  public int stranded() {
    return people - safe() - caught();
  }

  public int notSafe() {
    return people - safe();
  }

  /** The mean arrival time of the people who are safe; empty if nobody is safe. */
  public OptionalDouble meanSeconds() {
    long total = 0;
    for (int safeSoFar : safe) {
      total += safe() - safeSoFar;
    }
    return safe() == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) total / safe());
  }

  /** The last arrival time of the people who are safe; empty if nobody is safe. */
  public OptionalInt clearanceSeconds() {
    return secondsUntilSafe(Math.max(1, safe()));
  }

  /** When this percentage of all people is safe; empty if that is never reached. */
  public OptionalInt percentileSeconds(int percent) {
    return secondsUntilSafe((int) (((long) people * percent + 99) / 100));
  }

  public OptionalInt secondsUntilSafe(int count) {
    return IntStream.range(0, safe.length).filter(seconds -> safe[seconds] >= count).findFirst();
  }
}

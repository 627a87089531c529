package highground.queue;

import java.util.ArrayDeque;
import java.util.Arrays;

/** Who is due at each second, in the order in which they were put down. Its lists are reused. */
final class Calendar {
  private static final int[] NOBODY = {};

  private final int[][] due;
  private final int[] count;
  private final ArrayDeque<int[]> spare = new ArrayDeque<>();

  Calendar(int horizonSeconds) {
    due = new int[horizonSeconds + 1][];
    count = new int[horizonSeconds + 1];
    Arrays.fill(due, NOBODY);
  }

  /** Ignores a time beyond the horizon. */
  void add(int traveller, int seconds) {
    if (seconds >= count.length) {
      return;
    }
    int[] list = due[seconds];
    int size = count[seconds]++;
    if (size == list.length) {
      list =
          size == 0 && !spare.isEmpty() ? spare.pop() : Arrays.copyOf(list, Math.max(16, 2 * size));
      due[seconds] = list;
    }
    list[size] = traveller;
  }

  int count(int seconds) {
    return count[seconds];
  }

  int get(int seconds, int index) {
    return due[seconds][index];
  }

  void clear(int seconds) {
    if (due[seconds].length > 0) {
      spare.push(due[seconds]);
    }
    due[seconds] = NOBODY;
    count[seconds] = 0;
  }
}

package highground.model.network;

import java.util.Arrays;

/** A binary heap of nodes by cost. A node may be in it several times. */
public final class NodeHeap {
  private long[] entries = new long[256];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public void add(int node, float cost) {
    // Floats of 0 and above sort as their bits do.
    long entry = (long) Float.floatToRawIntBits(cost) << 32 | node;
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    int at = size++;
    for (; at > 0 && entries[(at - 1) / 2] > entry; at = (at - 1) / 2) {
      entries[at] = entries[(at - 1) / 2];
    }
    entries[at] = entry;
  }

  public int removeCheapest() {
    int node = (int) entries[0];
    long entry = entries[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && entries[child + 1] < entries[child]) {
        child++;
      }
      if (entries[child] >= entry) {
        break;
      }
      entries[at] = entries[child];
      at = child;
    }
    entries[at] = entry;
    return node;
  }
}

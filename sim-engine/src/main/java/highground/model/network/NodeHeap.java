package highground.model.network;

import java.util.Arrays;

/**
 * The priority queue for Dijkstra and A* searches: a binary heap of nodes, ordered by cost. A node
 * may be in the heap several times. Costs must not be negative.
 */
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
    // Floats that are not negative have the same order as their bit patterns.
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

  public int removeMin() {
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

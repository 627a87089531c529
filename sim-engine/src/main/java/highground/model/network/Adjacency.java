package highground.model.network;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The links at each node, as an adjacency list in two flat arrays (compressed sparse rows). To
 * visit a node's links, call {@link #link} for each index from {@link #start} up to {@link #end},
 * exclusive.
 */
public final class Adjacency {
  private final int[] firstIndexOfNode;
  private final int[] links;

  /** A link whose node is negative is left out. */
  public Adjacency(int nodeCount, int linkCount, IntUnaryOperator nodeOfLink) {
    firstIndexOfNode = new int[nodeCount + 1];
    for (int link = 0; link < linkCount; link++) {
      int node = nodeOfLink.applyAsInt(link);
      if (node >= 0) {
        firstIndexOfNode[node + 1]++;
      }
    }
    Arrays.parallelPrefix(firstIndexOfNode, Integer::sum);
    links = new int[firstIndexOfNode[nodeCount]];
    int[] next = firstIndexOfNode.clone();
    for (int link = 0; link < linkCount; link++) {
      int node = nodeOfLink.applyAsInt(link);
      if (node >= 0) {
        links[next[node]++] = link;
      }
    }
  }

  public int start(int node) {
    return firstIndexOfNode[node];
  }

  public int end(int node) {
    return firstIndexOfNode[node + 1];
  }

  public int link(int index) {
    return links[index];
  }
}

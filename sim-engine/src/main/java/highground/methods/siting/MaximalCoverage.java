package highground.methods.siting;

import highground.optimisation.shelters.MinCostAssignment;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A maximal covering location problem with capacities. It counts how many of the people who were
 * not safe in a run could be saved by a set of new shelters, if the streets were empty.
 */
final class MaximalCoverage {
  /** Up to this many possible sets of sites, every set is tried. */
  private static final int MAX_ENUMERATED_SETS = 2_000;

  private final int[] capacity;
  private final int[] peopleInReach;

  /** For each set of sites, the number of people who can reach exactly these sites in time. */
  private final Map<BitSet, Integer> peopleByReachableSites;

  MaximalCoverage(int[] capacity, Map<BitSet, Integer> peopleByReachableSites) {
    this.capacity = capacity;
    this.peopleByReachableSites = peopleByReachableSites;
    peopleInReach = new int[capacity.length];
    peopleByReachableSites.forEach(
        (sites, count) -> sites.stream().forEach(site -> peopleInReach[site] += count));
  }

  /** The most people that these sites can save within their capacities. */
  int saved(List<Integer> sites) {
    Map<Long, Integer> byMask = new HashMap<>();
    peopleByReachableSites.forEach(
        (reachable, count) -> {
          long mask = 0;
          for (int i = 0; i < sites.size(); i++) {
            mask |= reachable.get(sites.get(i)) ? 1L << i : 0;
          }
          byMask.merge(mask, count, Integer::sum);
        });
    MinCostAssignment assignment =
        new MinCostAssignment(
            IntStream.concat(
                    sites.stream().mapToInt(site -> capacity[site]),
                    IntStream.of(Integer.MAX_VALUE))
                .toArray());
    List<MinCostAssignment.Party> parties = new ArrayList<>();
    byMask.forEach(
        (mask, count) -> {
          int[] sinks =
              IntStream.concat(
                      IntStream.of(sites.size()),
                      IntStream.range(0, sites.size()).filter(i -> (mask >> i & 1) == 1))
                  .toArray();
          long[] costs = new long[sinks.length];
          costs[0] = 1;
          parties.add(assignment.add(count, sinks, costs));
        });
    return byMask.values().stream().mapToInt(Integer::intValue).sum()
        - parties.stream().mapToInt(party -> party.personsWith(0)).sum();
  }

  /**
   * The site, other than the built sites, that could save the most people on its own. Empty if no
   * such site could save anyone.
   */
  OptionalInt bestSingleSite(List<Integer> built) {
    return mostPromisingFirst().stream()
        .mapToInt(Integer::intValue)
        .filter(site -> !built.contains(site) && savedAlone(site) > 0)
        .findFirst();
  }

  private int savedAlone(int site) {
    return Math.min(capacity[site], peopleInReach[site]);
  }

  private List<Integer> mostPromisingFirst() {
    return IntStream.range(0, capacity.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(this::savedAlone)
                .thenComparingInt(site -> peopleInReach[site])
                .reversed())
        .toList();
  }

  /**
   * The best set found that has one site more than {@code before}. It need not contain the sites of
   * {@code before}. With too many sets to try, it adds the best site and then swaps sites while
   * that helps. At least one unused site must be left.
   */
  List<Integer> bestSetAfter(List<Integer> before) {
    List<Integer> order = mostPromisingFirst();
    double sets =
        IntStream.rangeClosed(0, before.size())
            .mapToDouble(i -> (order.size() - i) / (i + 1.0))
            .reduce(1, (a, b) -> a * b);
    if (sets <= MAX_ENUMERATED_SETS) {
      return subsets(order, before.size() + 1)
          .map(set -> Map.entry(set, saved(set)))
          .max(Map.Entry.comparingByValue())
          .orElseThrow()
          .getKey();
    }
    List<Integer> best = plusBestSite(before, order);
    for (int tried = 0; tried < best.size(); tried++) {
      List<Integer> swapped = plusBestSite(best.subList(1, best.size()), order);
      boolean gains = saved(swapped) > saved(best);
      best = gains ? swapped : plus(best.subList(1, best.size()), best.get(0));
      tried = gains ? 0 : tried;
    }
    return best;
  }

  private List<Integer> plusBestSite(List<Integer> sites, List<Integer> order) {
    int without = saved(sites);
    int mostSaved = -1;
    List<Integer> best = sites;
    for (int site : order) {
      if (!sites.contains(site) && without + savedAlone(site) > mostSaved) {
        int saved = saved(plus(sites, site));
        best = saved > mostSaved ? plus(sites, site) : best;
        mostSaved = Math.max(mostSaved, saved);
      }
    }
    return best;
  }

  static List<Integer> plus(List<Integer> sites, int site) {
    return Stream.concat(sites.stream(), Stream.of(site)).toList();
  }

  private static Stream<List<Integer>> subsets(List<Integer> of, int size) {
    return size == 0
        ? Stream.of(List.of())
        : IntStream.rangeClosed(0, of.size() - size)
            .boxed()
            .flatMap(
                first ->
                    subsets(of.subList(first + 1, of.size()), size - 1)
                        .map(rest -> plus(rest, of.get(first))));
  }
}

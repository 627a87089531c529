package highground.optimisation.lanes;

import highground.model.district.District;
import highground.model.district.DistrictPathTree;
import highground.model.district.Section;
import highground.model.network.Network;
import highground.model.population.Household;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reduces a large district to its main streets: the busiest sections, the widest and fastest
 * sections, and the sections that join them.
 */
final class MainStreets {
  private static final int MAX_SECTIONS_PER_CRITERION = 250;

  private MainStreets() {}

  /** Every section in the result leads to an exit. */
  static List<Section> of(
      District roads, DistrictPathTree toExits, Network network, List<Household> homes) {
    List<Section> all = roads.sections();
    int[] peopleOnLink = new int[network.linkCount()];
    homes.forEach(home -> peopleOnLink[home.link()] += home.count());
    List<Integer> connected =
        IntStream.range(0, all.size())
            .filter(section -> toExits.reaches(all.get(section).from()))
            .boxed()
            .toList();
    double[] load = new double[all.size()];
    for (int section : connected) {
      int people =
          all.get(section).links().stream()
              .mapToInt(link -> peopleOnLink[link] + peopleOnLink[network.link(link).reverse()])
              .sum();
      withPathToExit(roads, toExits, section).forEach(each -> load[each] += people);
    }
    BitSet kept = new BitSet();
    Stream.concat(
            topFifth(connected, section -> load[section]),
            topFifth(
                connected,
                section -> all.get(section).lanes() * all.get(section).freeSpeedMetresPerSecond()))
        .forEach(section -> withPathToExit(roads, toExits, section).forEach(kept::set));
    withPathToExit(
            roads,
            toExits,
            Collections.max(connected, Comparator.comparingDouble(section -> load[section])))
        .forEach(kept::set);
    IntPredicate isOnKept =
        junction -> roads.arms(junction).stream().anyMatch(arm -> kept.get(arm / 2));
    return connected.stream()
        .filter(
            section ->
                isOnKept.test(all.get(section).from()) && isOnKept.test(all.get(section).to()))
        .map(all::get)
        .toList();
  }

  /** A section, and the sections on its shortest path to an exit. */
  private static IntStream withPathToExit(District roads, DistrictPathTree toExits, int section) {
    return IntStream.concat(
        IntStream.of(section),
        toExits.pathFrom(roads.head(toExits.wayTowardsGoal(section))).stream()
            .mapToInt(way -> way / 2));
  }

  /**
   * The sections with the highest scores, at most a fifth of all. A section that only ties with the
   * best section left out is left out too.
   */
  private static Stream<Integer> topFifth(List<Integer> sections, ToDoubleFunction<Integer> score) {
    double[] ascending = sections.stream().mapToDouble(score).sorted().toArray();
    double threshold =
        ascending[
            ascending.length - 1 - Math.min(MAX_SECTIONS_PER_CRITERION, ascending.length / 5)];
    return sections.stream().filter(section -> score.applyAsDouble(section) > threshold * 1.001);
  }
}

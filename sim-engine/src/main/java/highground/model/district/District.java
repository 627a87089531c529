package highground.model.district;

import highground.model.geometry.Bearings;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Network;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The street graph of a district: sections that meet at junctions. It is coarser than the study's
 * network, whose links also end where no other street joins.
 *
 * <p>A <em>way</em> is a section in one direction. Section s has the way 2s in the direction of its
 * line, and the way 2s + 1 in the opposite direction. The <em>arms</em> of a junction are the ways
 * that leave it.
 */
public final class District {
  public static final int NONE = -1;

  /**
   * An arm's bearing is measured this far from the junction, so that a kink in the drawn line does
   * not distort it.
   */
  private static final double BEARING_METRES = 15;

  private final Network network;
  private final List<Section> sections;
  private final List<Integer> networkJunctions;
  private final List<List<Integer>> arms = new ArrayList<>();
  private final int[] armIndex;

  District(Network network, List<Section> sections, List<Integer> networkJunctions) {
    this.network = network;
    this.sections = List.copyOf(sections);
    this.networkJunctions = List.copyOf(networkJunctions);
    armIndex = new int[wayCount()];
    networkJunctions.forEach(junction -> arms.add(new ArrayList<>()));
    IntStream.range(0, wayCount())
        .boxed()
        .sorted(Comparator.comparingDouble(this::bearingDegrees))
        .forEach(
            way -> {
              armIndex[way] = arms.get(tail(way)).size();
              arms.get(tail(way)).add(way);
            });
    arms.replaceAll(List::copyOf);
  }

  /** The way along the same section in the opposite direction. */
  public static int opposite(int way) {
    return way ^ 1;
  }

  public List<Section> sections() {
    return sections;
  }

  public int wayCount() {
    return 2 * sections.size();
  }

  public int junctionCount() {
    return networkJunctions.size();
  }

  public Section sectionOf(int way) {
    return sections.get(way / 2);
  }

  /** The junction at which a way starts. */
  public int tail(int way) {
    return way % 2 == 0 ? sectionOf(way).from() : sectionOf(way).to();
  }

  /** The junction at which a way ends. */
  public int head(int way) {
    return tail(opposite(way));
  }

  public Polyline line(int way) {
    return way % 2 == 0 ? sectionOf(way).line() : sectionOf(way).line().reversed();
  }

  /** The lanes for cars in the direction of a way, before any plan changes them. */
  public int lanesToday(int way) {
    return way % 2 == 0 ? sectionOf(way).lanesForward() : sectionOf(way).lanesBackward();
  }

  /** False for a road that is for cars alone, even in a part. It has no pavement. */
  public boolean isWalkable(int way) {
    return sectionOf(way).links().stream().allMatch(link -> network.link(link).isWalkable());
  }

  /** The network links of a way, in the order of travel. */
  public List<Integer> links(int way) {
    List<Integer> forward = sectionOf(way).links();
    return way % 2 == 0
        ? forward
        : IntStream.range(0, forward.size())
            .mapToObj(i -> network.link(forward.get(forward.size() - 1 - i)).reverse())
            .toList();
  }

  public Point place(int junction) {
    return network.junctions().get(networkJunctions.get(junction)).place();
  }

  /** The number that a junction of the district has in the study's network. */
  public int networkJunction(int junction) {
    return networkJunctions.get(junction);
  }

  /** The district's number for a network junction, or {@link #NONE} if no section ends there. */
  public int junctionOf(int networkJunction) {
    return networkJunctions.indexOf(networkJunction);
  }

  /** The ways that leave a junction, clockwise from north. */
  public List<Integer> arms(int junction) {
    return arms.get(junction);
  }

  /** The position of an arm in the list of its junction's {@link #arms(int)}. */
  public int armIndex(int arm) {
    return armIndex[arm];
  }

  /** The next arm clockwise. */
  public int nextArm(int arm) {
    List<Integer> all = arms(tail(arm));
    return all.get((armIndex[arm] + 1) % all.size());
  }

  /** The direction of a way at its start, clockwise from north. */
  public double bearingDegrees(int way) {
    Polyline line = line(way);
    return Bearings.of(
        line.first(), line.pointAt(Math.min(BEARING_METRES, line.lengthMetres() / 2)));
  }

  /** The names of up to two streets at a junction. Empty if its streets have no names. */
  public String name(int junction) {
    return arms(junction).stream()
        .map(arm -> sectionOf(arm).name())
        .filter(name -> !name.isEmpty())
        .distinct()
        .limit(2)
        .collect(Collectors.joining(" / "));
  }

  /**
   * The least-cost paths from all junctions to the nearest goal. A way of infinite cost is not
   * used.
   */
  public DistrictPathTree shortestPathsTo(
      Collection<Integer> goals, IntToDoubleFunction costOfWay) {
    return new DistrictPathTree(this, goals, costOfWay);
  }
}

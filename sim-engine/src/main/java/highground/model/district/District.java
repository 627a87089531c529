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
 * Sections and junctions. A <em>way</em> is a section in one direction: twice its number along its
 * line, and one more against it. A junction's <em>arms</em> are the ways that leave it.
 */
public final class District {
  public static final int NONE = -1;

  /** An arm's bearing is taken this far from the junction, past any kink in the drawing. */
  private static final double BEARING_METRES = 15;

  private final Network network;
  private final List<Section> sections;
  private final List<Integer> networkJunctions;
  private final List<List<Integer>> arms = new ArrayList<>();
  private final int[] placeAmongArms;

  District(Network network, List<Section> sections, List<Integer> networkJunctions) {
    this.network = network;
    this.sections = List.copyOf(sections);
    this.networkJunctions = List.copyOf(networkJunctions);
    placeAmongArms = new int[wayCount()];
    networkJunctions.forEach(junction -> arms.add(new ArrayList<>()));
    IntStream.range(0, wayCount())
        .boxed()
        .sorted(Comparator.comparingDouble(this::bearingDegrees))
        .forEach(
            way -> {
              placeAmongArms[way] = arms.get(tail(way)).size();
              arms.get(tail(way)).add(way);
            });
    arms.replaceAll(List::copyOf);
  }

  public static int back(int way) {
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

  public int tail(int way) {
    return way % 2 == 0 ? sectionOf(way).from() : sectionOf(way).to();
  }

  public int head(int way) {
    return tail(back(way));
  }

  public Polyline line(int way) {
    return way % 2 == 0 ? sectionOf(way).line() : sectionOf(way).line().reversed();
  }

  public int lanesToday(int way) {
    return way % 2 == 0 ? sectionOf(way).lanesThere() : sectionOf(way).lanesBack();
  }

  /** The network's, in order. */
  public List<Integer> links(int way) {
    List<Integer> there = sectionOf(way).links();
    return way % 2 == 0
        ? there
        : IntStream.range(0, there.size())
            .mapToObj(i -> network.link(there.get(there.size() - 1 - i)).reverse())
            .toList();
  }

  public Point place(int junction) {
    return network.junctions().get(networkJunctions.get(junction)).place();
  }

  public int inNetwork(int junction) {
    return networkJunctions.get(junction);
  }

  /** {@link #NONE} if no section ends at that junction of the network. */
  public int junctionOf(int networkJunction) {
    return networkJunctions.indexOf(networkJunction);
  }

  /** Clockwise from north. */
  public List<Integer> arms(int junction) {
    return arms.get(junction);
  }

  public int placeAmongArms(int arm) {
    return placeAmongArms[arm];
  }

  /** The next arm clockwise. */
  public int nextArm(int arm) {
    List<Integer> all = arms(tail(arm));
    return all.get((placeAmongArms[arm] + 1) % all.size());
  }

  /** At its start, clockwise from north. */
  public double bearingDegrees(int way) {
    Polyline line = line(way);
    return Bearings.of(
        line.first(), line.pointAt(Math.min(BEARING_METRES, line.lengthMetres() / 2)));
  }

  /** The names of its streets; empty if they have none. */
  public String name(int junction) {
    return arms(junction).stream()
        .map(arm -> sectionOf(arm).name())
        .filter(name -> !name.isEmpty())
        .distinct()
        .limit(2)
        .collect(Collectors.joining(" / "));
  }

  /** The cheapest ways to the nearest of some junctions. A way of infinite cost is not taken. */
  public WayTree towards(Collection<Integer> goals, IntToDoubleFunction costOfWay) {
    return new WayTree(this, goals, costOfWay);
  }
}

package highground.streets;

import highground.geometry.Point;
import highground.geometry.Polyline;
import highground.network.Carriageway;
import highground.network.Junction;
import highground.network.Link;
import highground.network.LinkState;
import highground.network.Network;
import highground.network.Walking;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A network whose links other files name by id. They stay whole: a cut falls on the nearer end. */
public final class FixedNetwork implements NetworkDraft {
  private final List<Junction> junctions;
  private final List<Link> links;

  public FixedNetwork(Network network) {
    junctions = new ArrayList<>(network.junctions());
    links = new ArrayList<>(network.links());
  }

  @Override
  public List<Polyline> shapes() {
    return links.stream().map(Link::shape).toList();
  }

  @Override
  public List<Junction> junctions() {
    return Collections.unmodifiableList(junctions);
  }

  @Override
  public List<Integer> cut(int street, List<Double> alongMetres) {
    Link link = links.get(street);
    return alongMetres.stream()
        .map(along -> along < link.shape().lengthMetres() / 2 ? link.from() : link.to())
        .toList();
  }

  @Override
  public int addEntrance(int junction, Point place) {
    int end = junctions.size();
    int in = links.size();
    junctions.add(new Junction("shelter-" + end, place, false));
    Polyline path = Polyline.between(junctions.get(junction).place(), place);
    LinkState state = Walking.on(path.lengthMetres(), ENTRANCE_WIDTH_METRES);
    links.add(
        new Link(
            "to-shelter-" + end,
            "",
            junction,
            end,
            in + 1,
            path,
            path.lengthMetres(),
            state,
            Carriageway.NONE,
            true));
    links.add(
        new Link(
            "from-shelter-" + end,
            "",
            end,
            junction,
            in,
            path.reversed(),
            path.lengthMetres(),
            state,
            Carriageway.NONE,
            true));
    return end;
  }

  @Override
  public Network network() {
    return new Network(junctions, links);
  }
}

package highground.model.access;

import highground.model.access.Join.Detour;
import highground.model.access.Join.Obstacle;
import highground.model.access.Join.Spot;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.network.StreetKind;
import highground.model.shelter.Destination;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a home or a shelter joins the streets. It starts from the nearest street, and goes
 * further in four steps: to a street with frontage, to one on this side of the water, to one on
 * this side of any wall, and from a loose fragment to the network.
 */
public final class StreetAccess {
  /** How much further a place looks for a street on its own side of the water. */
  private static final double WATER_DETOUR_METRES = 1_000;

  /** The same for a wall. Beyond this, an opening that the map lacks is more likely. */
  private static final double WALL_DETOUR_METRES = 150;

  /** No detour makes the straight walk longer than this. */
  private static final double MAX_WALK_METRES = 2_000;

  /** The network is nearly as near as a fragment if it is at most this much further. */
  private static final double FRAGMENT_DETOUR_METRES = 50;

  /**
   * The same for people who are shut in by a gate or a private road. They can let themselves out.
   */
  private static final double SHUT_IN_DETOUR_METRES = 100;

  /** Connected streets of this length are a village, and no fragment. */
  private static final double MAX_FRAGMENT_METRES = 2_000;

  /** Streets are a fragment only beside streets that are this many times as long. */
  private static final double NETWORK_TO_FRAGMENT = 3;

  private static final double NO_DETOUR_METRES = 0.5;

  /** A spot, and why the search went on to it. */
  private record Choice(Spot spot, Detour reason) {
    Choice orFarther(Optional<Spot> other, Detour why) {
      return other.map(farther -> new Choice(farther, why)).orElse(this);
    }
  }

  private final Network network;
  private final List<Barrier> waters;
  private final List<Barrier> walls;
  private final Components walkable;
  private final Components ifAllOpen;
  private @Nullable Frontage frontage;

  /** The destinations matter only to homes. The network's motorways count as walls. */
  public StreetAccess(Network network, List<Barrier> barriers, List<Destination> destinations) {
    this.network = network;
    waters = barriers.stream().filter(Barrier::isWater).toList();
    List<Polyline> motorways =
        network.links().stream()
            .filter(link -> link.kind() == StreetKind.MOTORWAY && !link.isWalkable())
            .map(Link::shape)
            .toList();
    walls =
        Stream.concat(
                barriers.stream().filter(barrier -> !barrier.isWater()),
                Stream.of(LineBarrier.ofWalls(motorways)))
            .toList();
    walkable = new Components(network, Link::isWalkable, destinations);
    ifAllOpen = new Components(network, link -> true, destinations);
  }

  public boolean isInWater(Point place) {
    return waters.stream().anyMatch(water -> water.covers(place));
  }

  /**
   * Joins a home. It stays on a fragment that has safety of its own.
   *
   * @param nearestLink the nearest street of any kind
   */
  public Join joinHome(Point place, int nearestLink) {
    Spot nearest = Spot.nearest(network, nearestLink, place);
    Choice reached = reachable(place, nearest);
    int link = reached.spot().link();
    Set<Integer> safety = walkable.destinations(link);
    Optional<Spot> connected =
        safety.isEmpty() && !ifAllOpen.destinations(link).isEmpty()
            ? leave(
                place,
                reached.spot().distanceMetres() + SHUT_IN_DETOUR_METRES,
                other -> !walkable.destinations(other).isEmpty())
            : leaveFragment(
                place,
                reached.spot(),
                reached.spot().distanceMetres() + FRAGMENT_DETOUR_METRES,
                other -> walkable.destinations(other).containsAll(safety));
    return join(place, nearest, reached.orFarther(connected, Detour.FRAGMENT));
  }

  /**
   * Joins a shelter. A shelter that leaves a fragment for the network gets a second join if people
   * may depend on that fragment. A shelter behind a locked gate stays there.
   *
   * @param nearestLink the nearest street of any kind
   * @param groundsMetres how far the shelter's own grounds reach from its place
   */
  public List<Join> joinShelter(Point place, int nearestLink, double groundsMetres) {
    Spot nearest = Spot.nearest(network, nearestLink, place);
    Choice reached = reachable(place, nearest);
    double reachMetres = reached.spot().distanceMetres() + groundsMetres + FRAGMENT_DETOUR_METRES;
    Optional<Spot> connected =
        walkable.isGated(reached.spot().link())
            ? Optional.empty()
            : leaveFragment(place, reached.spot(), reachMetres, other -> true);
    Join main = join(place, nearest, reached.orFarther(connected, Detour.FRAGMENT));
    Bounds fragment = walkable.bounds(reached.spot().link());
    return connected.isPresent() && farthestMetres(fragment, main.spot()) > FRAGMENT_DETOUR_METRES
        ? List.of(main, join(place, nearest, reached))
        : List.of(main);
  }

  private static double farthestMetres(Bounds box, Spot from) {
    Point centre = box.centre();
    return Math.hypot(
        Math.abs(centre.x() - from.point().x()) + box.width() / 2,
        Math.abs(centre.y() - from.point().y()) + box.height() / 2);
  }

  /** The nearest spot with frontage that avoids water and walls, as far as any in reach does. */
  private Choice reachable(Point place, Spot nearest) {
    Choice choice = new Choice(nearest, Detour.NONE);
    if (!network.link(nearest.link()).hasFrontage() && !frontage().isEmpty()) {
      choice =
          choice.orFarther(
              frontage()
                  .nearest(
                      place,
                      nearest.distanceMetres(),
                      Double.POSITIVE_INFINITY,
                      link -> true,
                      spot -> true),
              Detour.NO_FRONTAGE);
    }
    if (crosses(waters, place, choice.spot())) {
      choice =
          choice.orFarther(avoid(place, choice.spot(), WATER_DETOUR_METRES, waters), Detour.WATER);
    }
    if (crosses(walls, place, choice.spot())) {
      List<Barrier> all = Stream.concat(walls.stream(), waters.stream()).toList();
      choice = choice.orFarther(avoid(place, choice.spot(), WALL_DETOUR_METRES, all), Detour.WALL);
    }
    return choice;
  }

  private Optional<Spot> avoid(
      Point place, Spot blocked, double detourMetres, List<Barrier> barriers) {
    // A barrier also hides all that lies further in its direction, so each degree is tried once.
    Set<Long> triedDegrees = new HashSet<>();
    return frontage()
        .nearest(
            place,
            blocked.distanceMetres(),
            Math.min(MAX_WALK_METRES, blocked.distanceMetres() + detourMetres),
            link -> true,
            spot ->
                triedDegrees.add(degrees(place, spot.point())) && !crosses(barriers, place, spot));
  }

  private static long degrees(Point from, Point to) {
    return Math.round(Math.toDegrees(StrictMath.atan2(to.y() - from.y(), to.x() - from.x())));
  }

  /** A spot on far longer streets, if this one is on a fragment. Those may be a fragment too. */
  private Optional<Spot> leaveFragment(
      Point place, Spot from, double reachMetres, IntPredicate wanted) {
    double fragmentMetres = walkable.streetMetres(from.link());
    if (fragmentMetres >= MAX_FRAGMENT_METRES
        || NETWORK_TO_FRAGMENT * fragmentMetres >= walkable.longestMetres()) {
      return Optional.empty();
    }
    IntPredicate longer =
        link -> walkable.streetMetres(link) > NETWORK_TO_FRAGMENT * fragmentMetres;
    return leave(place, reachMetres, longer.and(wanted))
        .map(next -> leaveFragment(place, next, reachMetres, wanted).orElse(next));
  }

  /**
   * The nearest spot on a wanted link that is not across water. It is across a wall only if it must
   * be, because a yard with paths has a way out.
   */
  private Optional<Spot> leave(Point place, double reachMetres, IntPredicate wanted) {
    Predicate<Spot> dry = spot -> !crosses(waters, place, spot);
    Predicate<Spot> clear = dry.and(spot -> !crosses(walls, place, spot));
    return frontage()
        .nearest(place, 0, reachMetres, wanted, clear)
        .or(() -> frontage().nearest(place, 0, reachMetres, wanted, dry));
  }

  private Join join(Point place, Spot nearest, Choice choice) {
    Spot spot = choice.spot();
    double detourMetres = spot.distanceMetres() - nearest.distanceMetres();
    return new Join(
        spot,
        detourMetres,
        detourMetres < NO_DETOUR_METRES ? Detour.NONE : choice.reason(),
        crosses(waters, place, spot)
            ? Obstacle.WATER
            : crosses(walls, place, spot) ? Obstacle.WALL : Obstacle.NONE);
  }

  private static boolean crosses(List<Barrier> barriers, Point place, Spot spot) {
    for (Barrier barrier : barriers) {
      if (barrier.separates(place, spot.point())) {
        return true;
      }
    }
    return false;
  }

  /** Most places keep their nearest street, so the index is built only when one does not. */
  private Frontage frontage() {
    if (frontage == null) {
      frontage = new Frontage(network);
    }
    return frontage;
  }
}

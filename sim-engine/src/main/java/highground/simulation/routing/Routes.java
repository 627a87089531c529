package highground.simulation.routing;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The store of all routes in use. A route is an int: the number of its first step. A step is a link
 * and the rest of the route. Equal routes have equal numbers. Routes with the same ending share
 * those steps, which saves memory.
 */
public final class Routes {
  /** The empty route, of a traveller who has arrived. */
  public static final int END = -1;

  /** Stands for the route of a traveller who has no route. */
  public static final int NONE = -2;

  /**
   * Stands for the route of a traveller who stays at home, because every reachable shelter is full.
   */
  public static final int NO_PLACE = -3;

  /**
   * The link and the rest of each step. They lie side by side because the simulation reads them
   * together.
   */
  private int[] steps = new int[2048];

  // The steps that have the same rest form a short linked list. It finds an existing step without
  // hashing.
  private int[] firstStepWithRest = new int[1024];
  private int[] nextStepWithSameRest = new int[1024];
  private final int[] lastStepOnLink;
  private int size;

  public Routes(int linkCount) {
    lastStepOnLink = new int[linkCount];
    Arrays.fill(lastStepOnLink, NONE);
  }

  public int size() {
    return size;
  }

  public int firstLink(int route) {
    return steps[2 * route];
  }

  public int rest(int route) {
    return steps[2 * route + 1];
  }

  public int of(int... links) {
    return of(links, links.length);
  }

  public int of(int[] links, int count) {
    int route = END;
    for (int i = count - 1; i >= 0; i--) {
      route = prepend(links[i], route);
    }
    return route;
  }

  public int[] links(int route) {
    int count = 0;
    for (int step = route; step >= 0; step = rest(step)) {
      count++;
    }
    int[] links = new int[count];
    for (int i = 0, step = route; i < count; i++, step = rest(step)) {
      links[i] = firstLink(step);
    }
    return links;
  }

  public int prepend(int link, int rest) {
    int first = rest == END ? lastStepOnLink[link] : firstStepWithRest[rest];
    for (int step = first; step != NONE; step = nextStepWithSameRest[step]) {
      if (firstLink(step) == link) {
        return step;
      }
    }
    if (size == nextStepWithSameRest.length) {
      steps = Arrays.copyOf(steps, 4 * size);
      firstStepWithRest = Arrays.copyOf(firstStepWithRest, 2 * size);
      nextStepWithSameRest = Arrays.copyOf(nextStepWithSameRest, 2 * size);
    }
    steps[2 * size] = link;
    steps[2 * size + 1] = rest;
    firstStepWithRest[size] = NONE;
    nextStepWithSameRest[size] = first;
    if (rest == END) {
      lastStepOnLink[link] = size;
    } else {
      firstStepWithRest[rest] = size;
    }
    return size++;
  }

  /**
   * Drops all routes except the given ones. The routes get new numbers, which are written into the
   * array.
   */
  public void keepOnly(int[] routes) {
    BitSet used = new BitSet(size);
    for (int route : routes) {
      for (int step = route; step >= 0 && !used.get(step); step = rest(step)) {
        used.set(step);
      }
    }
    int[] renumbered = new int[size];
    size = 0;
    Arrays.fill(lastStepOnLink, NONE);
    // The rest of a step was stored before the step, so the rest already has its new number.
    for (int step = used.nextSetBit(0); step >= 0; step = used.nextSetBit(step + 1)) {
      renumbered[step] = prepend(firstLink(step), rest(step) == END ? END : renumbered[rest(step)]);
    }
    Arrays.setAll(routes, i -> routes[i] < 0 ? routes[i] : renumbered[routes[i]]);
  }
}

package highground.simulation.queue;

import highground.model.network.Adjacency;
import highground.model.network.ChangeEvent;
import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.model.network.Passage;
import highground.model.network.TravelTimes;
import highground.model.validation.Cancellation;
import highground.simulation.evacuation.Ending;
import highground.simulation.evacuation.Evacuation;
import highground.simulation.evacuation.Exits;
import highground.simulation.evacuation.Links;
import highground.simulation.evacuation.Start;
import highground.simulation.evacuation.Traveller;
import highground.simulation.evacuation.Travellers;
import highground.simulation.routing.Routes;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/**
 * The queue model of Lämmel, Grether and Nagel (2010, section 2.3), in steps of one second. A link
 * has a free-flow time, a flow capacity and a storage capacity. docs/model.md gives the rules.
 *
 * <p>A traveller who moves along a link is only an entry in the event calendar, and needs no
 * computing until the link's end. This also lets fast travellers pass slow travellers. Only
 * junctions with a queue are visited.
 */
public final class QueueSimulation {
  /**
   * A traveller who is blocked for longer than this squeezes into the full link. That resolves
   * gridlock.
   */
  static final int SQUEEZE_AFTER_SECONDS = 10;

  private final Evacuation evacuation;
  private final Travellers travellers;
  private final ChangeEvents changes;
  private final Exits exits;
  private final Adjacency entering;
  private final Routes routes;
  private final Movers movers;
  private final LinkQueues queues;
  private final Roadside roadside;
  private final Calendar calendar;
  private final int[] due = new int[Calendar.PAGE_SIZE];
  private final int[] dueRoutes = new int[Calendar.PAGE_SIZE];
  private final int[] dueFloodSeconds = new int[Calendar.PAGE_SIZE];
  private final boolean[] dueNextIsOpen = new boolean[Calendar.PAGE_SIZE];
  private final long[] nodesWithQueue;
  private final int[] merging;

  private WayFinder ways;
  private Outcomes outcomes;
  private QueueObserver observer = QueueObserver.NOBODY;
  private SplittableRandom random = new SplittableRandom(0);
  private int now;

  public QueueSimulation(Evacuation evacuation, Routes routes) {
    this.evacuation = evacuation;
    this.routes = routes;
    Links links = evacuation.links();
    travellers = evacuation.travellers();
    changes = evacuation.changes();
    exits = evacuation.exits();
    entering = links.entering();
    movers = new Movers(travellers.count());
    queues = new LinkQueues(links, changes, movers);
    roadside = new Roadside(links.count(), movers);
    calendar = new Calendar(evacuation.horizonSeconds());
    nodesWithQueue = new long[(links.nodeCount() + 63) / 64];
    merging = new int[links.count()];
    outcomes = new Outcomes(evacuation);
    ways = new WayFinder(evacuation, routes, queues, outcomes.doors());
  }

  /**
   * Simulates the evacuation once. The seed drives the random draws at junctions. The object can be
   * reused for further runs.
   */
  public Outcomes run(IntUnaryOperator routeOfTraveller, long seed, QueueObserver observer) {
    this.observer = observer;
    random = new SplittableRandom(seed);
    outcomes = new Outcomes(evacuation);
    ways = new WayFinder(evacuation, routes, queues, outcomes.doors());
    queues.reset();
    roadside.reset();
    Arrays.fill(nodesWithQueue, 0);
    for (int traveller = 0; traveller < travellers.count(); traveller++) {
      setOut(traveller, routeOfTraveller.applyAsInt(traveller));
    }
    List<ChangeEvent> events = changes.inTimeOrder();
    int nextEvent = 0;
    for (now = 0; now <= evacuation.horizonSeconds() && outcomes.anyUnderWay(); now++) {
      Cancellation.check();
      while (nextEvent < events.size() && events.get(nextEvent).seconds() == now) {
        apply(events.get(nextEvent++));
      }
      step();
    }
    runOutOfTime();
    return outcomes;
  }

  private void step() {
    takeDue();
    // Entering travellers and through traffic take turns at having the first claim to space on a
    // full link.
    if (now % 2 == 0) {
      stepOntoStreets();
      takeDue();
    }
    crossJunctions();
    if (now % 2 == 1) {
      stepOntoStreets();
    }
    // A very short link can be crossed within the second.
    while (calendar.anyAt(now)) {
      takeDue();
      crossJunctions();
    }
  }

  /**
   * Schedules the traveller's arrival at the street. The journey ends at once if the traveller has
   * no route or is caught before the street.
   */
  private void setOut(int mover, int route) {
    movers.reset(mover, route, travellers.metresPerSecond(mover));
    if (route >= Routes.END && travellers.caughtSeconds(mover) > evacuation.horizonSeconds()) {
      calendar.add(mover, travellers.streetSeconds(mover));
      return;
    }
    Traveller traveller = travellers.get(mover);
    if (route < Routes.END) {
      if (traveller.homeFloodSeconds() <= evacuation.horizonSeconds()) {
        outcomes.end(mover, Ending.AT_HOME_WITHOUT_ROUTE, traveller.homeFloodSeconds(), Exits.NONE);
      } else {
        outcomes.end(
            mover,
            route == Routes.NO_PLACE ? Ending.NO_ROOM : Ending.NO_ROUTE,
            Math.min(traveller.departureSeconds(), evacuation.horizonSeconds()),
            Exits.NONE);
      }
    } else {
      boolean atHome = traveller.caughtSeconds() <= traveller.departureSeconds();
      outcomes.end(
          mover,
          atHome ? Ending.AT_HOME : Ending.ON_WAY_TO_STREET,
          traveller.caughtSeconds(),
          Exits.NONE);
    }
  }

  private void apply(ChangeEvent event) {
    int link = event.link();
    queues.change(link, event.state(), now);
    if (event.state().passage() == Passage.FLOODED) {
      for (int mover = queues.head(link); mover != Movers.NOBODY; mover = queues.head(link)) {
        queues.removeHead(link);
        endOnLink(mover, Ending.ON_STREET);
      }
      while (roadside.anyAt(link)) {
        outcomes.end(roadside.remove(link), Ending.ON_WAY_TO_STREET, now, Exits.NONE);
      }
    }
  }

  private void takeDue() {
    // A traveller who enters a very short link is due again in this same second.
    while (calendar.anyAt(now)) {
      takeDue(calendar.takePage(now, due));
    }
  }

  private void takeDue(int count) {
    // These reads miss the cache. Separate loops let the processor wait for many of them at once.
    for (int i = 0; i < count; i++) {
      dueRoutes[i] = movers.ahead(due[i]);
    }
    for (int i = 0; i < count; i++) {
      movers.setNextLink(
          due[i], dueRoutes[i] == Routes.END ? Link.NONE : routes.firstLink(dueRoutes[i]));
    }
    for (int i = 0; i < count; i++) {
      int link = movers.link(due[i]);
      int next = movers.nextLink(due[i]);
      dueFloodSeconds[i] =
          link == Movers.AT_ROADSIDE ? ChangeEvents.NEVER : queues.floodSeconds(link);
      dueNextIsOpen[i] = next != Link.NONE && queues.isOpen(next);
    }

    for (int i = 0; i < count; i++) {
      int mover = due[i];
      int link = movers.link(mover);
      if (link == Movers.AT_ROADSIDE) {
        reachStreet(mover);
      } else if (dueFloodSeconds[i] <= now) {
        queues.addOnLink(link, -1);
        endOnLink(mover, Ending.ON_STREET);
      } else if (dueNextIsOpen[i] && hasClearWay(link, movers.nextLink(mover))) {
        queues.leaveWithoutQueuing(link);
        moveOn(mover, link, movers.nextLink(mover));
      } else {
        queues.join(link, mover);
        int node = queues.to(link);
        nodesWithQueue[node >> 6] |= 1L << node;
      }
    }
  }

  /**
   * True if a move meets no queue and competes for no space. Most moves are like this, and skip the
   * junction model.
   */
  private boolean hasClearWay(int link, int next) {
    return queues.head(link) == Movers.NOBODY
        && queues.hasFlow(link, now)
        && queues.isHalfEmpty(next, now);
  }

  private void reachStreet(int mover) {
    int route = movers.ahead(mover);
    if (travellers.start(mover) instanceof Start.Safe safe) {
      outcomes.end(
          mover, safe.already() ? Ending.STARTED_SAFE : Ending.ARRIVED, now, safe.destination());
      return;
    }
    if (travellers.start(mover) instanceof Start.AtNode at) {
      if (now > travellers.streetSeconds(mover)
          && now >= ways.floodSecondsAt(at.node(), travellers.get(mover))) {
        outcomes.end(mover, Ending.ON_WAY_TO_STREET, now, Exits.NONE);
        return;
      }
      route = ways.wayOn(mover, at.node(), route, now);
      if (route == Routes.END) {
        goIn(mover, at.node());
        return;
      }
      if (route == Routes.NONE) {
        if (!waitForChange(mover, ways.floodSecondsAt(at.node(), travellers.get(mover)))) {
          outcomes.end(mover, ways.strandedAt(at.node()), now, Exits.NONE);
        }
        return;
      }
      movers.setAhead(mover, route);
    }
    int link = routes.firstLink(route);
    if (queues.floodSeconds(link) <= now) {
      outcomes.end(mover, Ending.ENTERED_WATER, now, Exits.NONE);
    } else {
      roadside.join(link, mover);
    }
  }

  private void stepOntoStreets() {
    for (int link = roadside.nextLink(0); link >= 0; link = roadside.nextLink(link + 1)) {
      while (roadside.anyAt(link) && queues.hasRoom(link, now)) {
        int mover = roadside.remove(link);
        observer.steppedOn(mover, link, travellers.streetSeconds(mover), now);
        enter(mover, link, 1 - travellers.start(mover).fractionOn(link));
      }
    }
  }

  private void crossJunctions() {
    for (int word = 0; word < nodesWithQueue.length; word++) {
      for (long nodes = nodesWithQueue[word]; nodes != 0; nodes &= nodes - 1) {
        int node = word << 6 | Long.numberOfTrailingZeros(nodes);
        if (!cross(node)) {
          nodesWithQueue[word] &= ~(1L << node);
        }
      }
    }
  }

  /**
   * Moves travellers across one junction. The incoming links are drawn at random, in proportion to
   * their flow capacity. Returns true if a queue remains.
   */
  private boolean cross(int node) {
    int count = 0;
    long totalFlow = 0;
    boolean queueLeft = false;
    for (int i = entering.start(node); i < entering.end(node); i++) {
      int link = entering.link(i);
      if (queues.head(link) != Movers.NOBODY) {
        if (queues.hasFlow(link, now)) {
          merging[count++] = link;
          totalFlow += queues.flowParts(link);
        } else {
          queueLeft = true;
        }
      }
    }
    while (count > 0) {
      int drawn = 0;
      if (count > 1) {
        long lot = (long) (random.nextDouble() * totalFlow);
        while ((lot -= queues.flowParts(merging[drawn])) >= 0) {
          drawn++;
        }
      }
      int link = merging[drawn];
      if (!releaseHead(link, node) || !queues.mayReleaseMore(link)) {
        queueLeft |= queues.head(link) != Movers.NOBODY;
        totalFlow -= queues.flowParts(link);
        System.arraycopy(merging, drawn + 1, merging, drawn, --count - drawn);
      }
    }
    return queueLeft;
  }

  /** Lets the first traveller of a queue leave the link. Returns false if the next link is full. */
  private boolean releaseHead(int link, int node) {
    int mover = queues.head(link);
    int next = movers.nextLink(mover);
    if (next == Link.NONE || !queues.isOpen(next)) {
      if (stopsAt(node, link, mover)) {
        return true;
      }
      next = movers.nextLink(mover);
    }
    if (!queues.hasRoom(next, now)) {
      if (queues.blockedSeconds(link, now) <= SQUEEZE_AFTER_SECONDS) {
        return false;
      }
      outcomes.countSqueeze();
    }
    queues.removeHead(link);
    moveOn(mover, link, next);
    return true;
  }

  private void moveOn(int mover, int link, int next) {
    queues.spendFlow(link);
    observer.left(
        mover,
        link,
        movers.enteredSeconds(mover),
        movers.readySeconds(mover),
        now,
        queues.floodSeconds(link));
    enter(mover, next, 1);
  }

  /**
   * Handles the first traveller of a queue when the route ends or its next link is not open.
   * Returns false if the traveller continues on a detour.
   */
  private boolean stopsAt(int node, int link, int mover) {
    int route = ways.wayOn(mover, node, movers.ahead(mover), now);
    if (route >= 0 && queues.isOpen(routes.firstLink(route))) {
      movers.setAhead(mover, route);
      movers.setNextLink(mover, routes.firstLink(route));
      return false;
    }
    queues.removeHead(link);
    if (route != Routes.NONE) {
      queues.spendFlow(link);
      leaveLink(mover);
      if (route == Routes.END) {
        goIn(mover, node);
      } else {
        outcomes.end(mover, Ending.ENTERED_WATER, now, Exits.NONE);
      }
    } else if (waitForChange(mover, queues.floodSeconds(link))) {
      // The traveller stands aside and blocks nobody, but still uses storage on the link.
      queues.addOnLink(link, 1);
    } else {
      endOnLink(mover, ways.strandedAt(node));
    }
    return true;
  }

  /**
   * Makes the traveller due again when any link reopens or the water comes. Returns false if
   * neither happens before the horizon.
   */
  private boolean waitForChange(int mover, int floodSeconds) {
    int seconds = Math.max(now + 1, Math.min(floodSeconds, changes.nextReopeningSeconds(now)));
    if (seconds > evacuation.horizonSeconds()) {
      return false;
    }
    calendar.add(mover, seconds);
    return true;
  }

  /** Puts a traveller on a link, of which the given fraction remains to be travelled. */
  private void enter(int mover, int link, double part) {
    float own = movers.metresPerSecond(mover);
    float limit = queues.speedLimit(link);
    int seconds = queues.plainSeconds(link);
    float carry = movers.carrySeconds(mover);
    if (seconds == 0 || own < limit || carry != 0 || part != 1) {
      double walk =
          TravelTimes.freeFlowSeconds(part * queues.effectiveLengthMetres(link), own, limit);
      double owed = walk - carry;
      seconds = TravelTimes.ceilSeconds(owed);
      carry =
          TravelTimes.carriesRounding(walk, queues.alwaysCarries(link))
              ? (float) (seconds - owed)
              : 0;
    }
    movers.enter(mover, link, routes.rest(movers.ahead(mover)), now, now + seconds, carry);
    queues.addOnLink(link, 1);
    calendar.add(mover, Math.min(now + seconds, queues.floodSeconds(link)));
  }

  /**
   * Ends a journey at a destination. The queue at a door is first in, first out, so the outcome is
   * already known on arrival.
   */
  private void goIn(int mover, int node) {
    int destination = exits.at(node);
    if (!exits.door(destination).takesTime()) {
      outcomes.end(mover, Ending.ARRIVED, now, destination);
      return;
    }
    int floods = exits.floodSeconds(node, changes, now);
    int horizon = evacuation.horizonSeconds();
    int entered = outcomes.doors().enter(mover, destination, now);
    int safe = entered + exits.door(destination).climbSeconds();
    observer.queuedAtDoor(
        mover, destination, now, Math.min(entered, Math.min(floods, horizon)), floods);
    if (safe < floods && safe <= horizon) {
      outcomes.end(mover, Ending.ARRIVED, safe, destination);
    } else {
      outcomes.doors().lose(destination);
      outcomes.end(
          mover,
          floods <= horizon ? Ending.AT_SHELTER : Ending.OUT_OF_TIME,
          Math.min(floods, horizon),
          Exits.NONE);
    }
  }

  private void endOnLink(int mover, Ending ending) {
    leaveLink(mover);
    outcomes.end(mover, ending, now, Exits.NONE);
  }

  private void leaveLink(int mover) {
    observer.left(
        mover,
        movers.link(mover),
        movers.enteredSeconds(mover),
        Math.min(now, movers.readySeconds(mover)),
        now,
        queues.floodSeconds(movers.link(mover)));
  }

  private void runOutOfTime() {
    now = evacuation.horizonSeconds();
    for (int mover = 0; outcomes.anyUnderWay(); mover++) {
      if (outcomes.isUnderWay(mover)) {
        if (movers.link(mover) == Movers.AT_ROADSIDE) {
          outcomes.end(mover, Ending.OUT_OF_TIME, now, Exits.NONE);
        } else {
          endOnLink(mover, Ending.OUT_OF_TIME);
        }
      }
    }
  }
}

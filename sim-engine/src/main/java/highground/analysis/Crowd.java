package highground.analysis;

import highground.evacuation.Ending;
import highground.evacuation.Fate;
import highground.geometry.Point;
import highground.network.Link;
import highground.population.Household;
import highground.run.Journey;
import highground.run.Legs;
import highground.run.Run;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Where everyone in a run is at one moment. It can be moved to any moment, and serves one thread.
 */
public final class Crowd {
  /** What a journey is doing. */
  public enum Doing {
    WAITING,
    MOVING,
    QUEUING,
    SAFE,
    CAUGHT,
    STRANDED
  }

  /** A journey's present leg. Kept at hand, since the legs of a city lie far apart in memory. */
  private static final class Mover {
    final Journey journey;
    final float scatterX;
    final float scatterY;
    int leg;
    int fromSeconds;
    int untilSeconds;
    int queue;
    int place;
    float startFraction;
    float fractionPerSecond;
    double x;
    double y;
    Doing doing = Doing.WAITING;

    Mover(Journey journey, int firstLeg, SplittableRandom random) {
      this.journey = journey;
      leg = firstLeg;
      double angle = random.nextDouble(2 * Math.PI);
      double radius = Math.sqrt(random.nextDouble());
      scatterX = (float) (radius * Math.cos(angle));
      scatterY = (float) (radius * Math.sin(angle));
    }
  }

  private final Run run;
  private final Legs legs;
  private final LeavingOrder order;
  private final Mover[] movers;
  private final Link[] links;
  private final float[] fractionPerPlace;
  private final float[] halfWidthMetres;
  private final int[] front;
  private final int[] queuing;
  private final int[] onLink;
  private final int[] admitted;
  private double leastScatterMetres;

  public Crowd(Run run) {
    this.run = run;
    legs = run.journeys().legs();
    links = run.study().network().links().toArray(Link[]::new);
    order = new LeavingOrder(run.journeys(), links.length);
    SplittableRandom random = new SplittableRandom(0);
    movers =
        IntStream.range(0, run.journeys().all().size())
            .mapToObj(i -> new Mover(run.journeys().all().get(i), legs.start(i), random))
            .toArray(Mover[]::new);
    fractionPerPlace = new float[2 * links.length];
    halfWidthMetres = new float[links.length];
    double share = run.scenario().sampling().share();
    for (int i = 0; i < links.length; i++) {
      Link link = links[i];
      fractionPerPlace[LeavingOrder.queue(i, false)] =
          (float) (1 / Math.max(1, link.state().storage() * share));
      if (link.cars().isDrivable()) {
        fractionPerPlace[LeavingOrder.queue(i, true)] =
            (float) (1 / Math.max(1, link.cars().state(link.lengthMetres()).storage() * share));
      }
      halfWidthMetres[i] = (float) (link.drawnWidthMetres() / 2);
    }
    front = new int[2 * links.length];
    queuing = new int[links.length];
    onLink = new int[links.length];
    admitted = new int[run.study().destinations().size()];
  }

  public Run run() {
    return run;
  }

  /**
   * People spread over a street's width, but at least {@code leastScatterMetres} from its middle.
   */
  public void moveTo(double seconds, double leastScatterMetres) {
    this.leastScatterMetres = leastScatterMetres;
    Arrays.setAll(front, queue -> order.frontAt(queue, (int) seconds));
    Arrays.fill(queuing, 0);
    Arrays.fill(onLink, 0);
    Arrays.fill(admitted, 0);
    for (int i = 0; i < movers.length; i++) {
      Mover mover = movers[i];
      Journey journey = mover.journey;
      if (seconds < journey.endSeconds()) {
        if (place(i, seconds, true)) {
          onLink[mover.queue / 2] += journey.persons();
          queuing[mover.queue / 2] += mover.doing == Doing.QUEUING ? journey.persons() : 0;
        }
      } else if (journey.fate() == Fate.SAFE) {
        mover.doing = Doing.SAFE;
        admitted[journey.destination()] += journey.persons();
      } else {
        place(i, Math.max(0, journey.endSeconds() - 1e-3), false);
        mover.doing = journey.fate() == Fate.CAUGHT ? Doing.CAUGHT : Doing.STRANDED;
      }
    }
  }

  /** Returns true if the journey is on a link. */
  private boolean place(int index, double seconds, boolean isNow) {
    Mover mover = movers[index];
    if (seconds < mover.fromSeconds || seconds >= mover.untilSeconds) {
      if (legs.start(index) == legs.end(index) || seconds < mover.journey.enteredSeconds()) {
        placeOffStreet(mover, seconds);
        return false;
      }
      findLeg(index, seconds);
    }
    int link = mover.queue / 2;
    double walked = mover.startFraction + (seconds - mover.fromSeconds) * mover.fractionPerSecond;
    int ahead =
        mover.place - (isNow ? front[mover.queue] : order.frontAt(mover.queue, (int) seconds));
    double queued = 1 - ahead * fractionPerPlace[mover.queue];
    // Everyone loses up to a second to rounding at a link's end; that is no queue.
    mover.doing = walked - mover.fractionPerSecond > queued ? Doing.QUEUING : Doing.MOVING;
    double fraction = walked < queued ? walked : queued;
    Point point = links[link].pointAt(fraction < 0 ? 0 : fraction);
    scatter(
        mover,
        point,
        halfWidthMetres[link] > leastScatterMetres ? halfWidthMetres[link] : leastScatterMetres);
    return true;
  }

  private void findLeg(int index, double seconds) {
    Mover mover = movers[index];
    Journey journey = mover.journey;
    int first = legs.start(index);
    int leg = mover.leg;
    while (leg > first && legs.exitSeconds(leg - 1) > seconds) {
      leg--;
    }
    while (leg < legs.end(index) - 1 && legs.exitSeconds(leg) <= seconds) {
      leg++;
    }
    Link link = links[legs.link(leg)];
    double speed =
        journey.drives()
            ? link.cars().metresPerSecond()
            : Float.isFinite(journey.metresPerSecond())
                ? journey.metresPerSecond()
                : link.state().metresPerSecond();
    mover.leg = leg;
    mover.fromSeconds = leg == first ? journey.enteredSeconds() : legs.exitSeconds(leg - 1);
    mover.untilSeconds = legs.exitSeconds(leg);
    mover.queue = LeavingOrder.queue(legs.link(leg), journey.drives());
    mover.place = order.placeOf(leg);
    mover.startFraction = leg == first ? journey.startFraction() : 0;
    mover.fractionPerSecond = (float) (speed / Math.max(0.01, link.lengthMetres()));
  }

  private void placeOffStreet(Mover mover, double seconds) {
    Journey journey = mover.journey;
    Household home = run.study().population().households().get(journey.household());
    boolean waits =
        seconds < journey.departureSeconds()
            || journey.ending() == Ending.NO_ROUTE
            || journey.ending() == Ending.AT_HOME_WITHOUT_ROUTE;
    double walked =
        waits
            ? 0
            : Math.min(
                1,
                (seconds - journey.departureSeconds() + 1e-9)
                    / (journey.streetSeconds() - journey.departureSeconds() + 1e-9));
    mover.doing = waits ? Doing.WAITING : walked < 1 ? Doing.MOVING : Doing.QUEUING;
    Point place =
        waits
            ? home.place()
            : home.place().towards(links[home.link()].pointAt(home.fraction()), walked);
    scatter(
        mover, place, home.count() == 1 ? 0 : Math.max(leastScatterMetres, home.radiusMetres()));
  }

  private static void scatter(Mover mover, Point place, double metres) {
    mover.x = place.x() + mover.scatterX * metres;
    mover.y = place.y() + mover.scatterY * metres;
  }

  public int size() {
    return movers.length;
  }

  public Journey journey(int index) {
    return movers[index].journey;
  }

  public Doing doing(int index) {
    return movers[index].doing;
  }

  /** Has no meaning for the safe. */
  public double x(int index) {
    return movers[index].x;
  }

  public double y(int index) {
    return movers[index].y;
  }

  public int personsOn(int link) {
    return onLink[link];
  }

  public int personsQueuingOn(int link) {
    return queuing[link];
  }

  public int admittedTo(int destination) {
    return admitted[destination];
  }
}

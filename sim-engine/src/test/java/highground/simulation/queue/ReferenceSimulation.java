package highground.simulation.queue;

import highground.model.network.ChangeEvent;
import highground.model.network.LinkState;
import highground.model.network.Passage;
import highground.simulation.evacuation.EvacuationProblem;
import highground.simulation.evacuation.Fate;
import highground.simulation.evacuation.SimulationLinks;
import highground.simulation.evacuation.Traveller;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A slow reference for {@link QueueSimulation}. It follows the rules of docs/model.md as plainly as
 * possible, and looks at every person and link in every second. People keep to their routes, and
 * destinations have unlimited capacity. It calculates its own travel times, so that it also checks
 * those.
 */
final class ReferenceSimulation {
  /** A traveller's route, position and fate. */
  static final class Person {
    final Traveller traveller;
    final Deque<Integer> route = new ArrayDeque<>();
    int readySeconds;
    Street street;
    double carry;
    int endSeconds;
    Fate fate;

    Person(Traveller traveller) {
      this.traveller = traveller;
    }
  }

  /** A link's state, and the people who are on it or wait beside it. */
  private static final class Street {
    final List<Person> roadside = new ArrayList<>();
    final List<Person> walking = new ArrayList<>();
    final List<Person> queue = new ArrayList<>();
    LinkState state;
    long allowance = Integer.MAX_VALUE;
    int leftThisSecond;
    Integer blockedSince;

    long flow() {
      return Math.round(state.flowCapacityPerSecond() * LinkQueues.PARTS_PER_PERSON);
    }

    boolean hasRoom() {
      return hasRoomWithin(1);
    }

    boolean hasRoomWithin(double share) {
      return walking.size() + queue.size() + leftThisSecond + 1
          <= (state.storageCapacity() + 1e-6) * share;
    }
  }

  private final EvacuationProblem evacuation;
  private final SimulationLinks links;
  private final SplittableRandom random;
  private final List<Street> streets = new ArrayList<>();
  private final List<Person> people = new ArrayList<>();

  /**
   * The people who are walking or have not reached their street yet, in the order in which they set
   * off.
   */
  private final List<Person> underWay = new ArrayList<>();

  private int now;
  int squeezes;

  ReferenceSimulation(EvacuationProblem evacuation, long seed) {
    this.evacuation = evacuation;
    links = evacuation.links();
    random = new SplittableRandom(seed);
    IntStream.range(0, links.count()).forEach(link -> streets.add(new Street()));
  }

  List<Person> run(List<int[]> routes) {
    for (int i = 0; i < routes.size(); i++) {
      Person person = new Person(evacuation.travellers().get(i));
      Arrays.stream(routes.get(i)).forEach(person.route::add);
      person.readySeconds = person.traveller.atStreetSeconds();
      people.add(person);
      underWay.add(person);
    }
    for (now = 0; people.stream().anyMatch(person -> person.fate == null); now++) {
      changeLinks();
      people.stream()
          .filter(person -> person.fate == null && person.traveller.caughtOffStreetSeconds() == now)
          .forEach(person -> end(person, Fate.CAUGHT));
      arrive();
      if (now % 2 == 0) {
        stepOn();
      }
      moveOn();
      if (now % 2 == 1) {
        stepOn();
      }
      while (nextDue().isPresent()) {
        moveOn();
      }
    }
    return people;
  }

  private void changeLinks() {
    for (int link = 0; link < links.count(); link++) {
      Street street = streets.get(link);
      street.state = links.state(link);
      for (ChangeEvent event : evacuation.actualChanges().inTimeOrder()) {
        if (event.link() == link && event.seconds() <= now) {
          street.state = event.state();
        }
      }
      street.allowance = Math.min(street.flow(), street.allowance + street.flow());
      street.leftThisSecond = 0;
      if (street.state.passage() == Passage.FLOODED) {
        for (List<Person> group : List.of(street.roadside, street.walking, street.queue)) {
          group.forEach(person -> end(person, Fate.CAUGHT));
          group.clear();
        }
        street.blockedSince = null;
      }
    }
  }

  private Optional<Person> nextDue() {
    return underWay.stream()
        .filter(person -> person.fate == null && person.readySeconds <= now)
        .findFirst();
  }

  /**
   * People reach their street, or the end of a link, where they go straight on if the way is clear.
   */
  private void arrive() {
    for (Optional<Person> due = nextDue(); due.isPresent(); due = nextDue()) {
      Person person = due.get();
      Street street = person.street;
      Street next = person.route.isEmpty() ? null : streets.get(person.route.element());
      underWay.remove(person);
      if (street == null) {
        if (!ends(person)) {
          next.roadside.add(person);
        }
        continue;
      }
      street.walking.remove(person);
      street.queue.add(person);
      if (street.queue.size() == 1
          && street.allowance > 0
          && next != null
          && next.state.passage() == Passage.OPEN
          && next.hasRoomWithin(0.5)) {
        release(street);
      }
    }
  }

  private void stepOn() {
    for (int link = 0; link < links.count(); link++) {
      Street street = streets.get(link);
      while (!street.roadside.isEmpty() && street.hasRoom()) {
        Person person = street.roadside.remove(0);
        enter(person, 1 - person.traveller.start().fractionOn(link));
      }
    }
  }

  private void moveOn() {
    arrive();
    for (int node = 0; node < links.nodeCount(); node++) {
      List<Street> merging = new ArrayList<>();
      for (int link = 0; link < links.count(); link++) {
        if (links.to(link) == node) {
          merging.add(streets.get(link));
        }
      }
      while (true) {
        merging.removeIf(street -> street.queue.isEmpty() || street.allowance <= 0);
        if (merging.isEmpty()) {
          break;
        }
        Street street = draw(merging);
        if (!release(street)) {
          merging.remove(street);
        }
      }
    }
  }

  private Street draw(List<Street> merging) {
    long draw =
        merging.size() == 1
            ? 0
            : (long) (random.nextDouble() * merging.stream().mapToLong(Street::flow).sum());
    for (Street street : merging) {
      draw -= street.flow();
      if (draw < 0) {
        return street;
      }
    }
    throw new AssertionError();
  }

  private boolean release(Street street) {
    Person head = street.queue.get(0);
    if (!ends(head)) {
      if (!streets.get(head.route.element()).hasRoom()) {
        street.blockedSince = street.blockedSince == null ? now : street.blockedSince;
        if (now - street.blockedSince <= 10) {
          return false;
        }
        squeezes++;
      }
      enter(head, 1);
    }
    street.queue.remove(0);
    street.allowance -= LinkQueues.PARTS_PER_PERSON;
    street.leftThisSecond++;
    street.blockedSince = null;
    return true;
  }

  /** Ends the journey of someone who has arrived, or whose next step is into the water. */
  private boolean ends(Person person) {
    if (person.route.isEmpty()) {
      end(person, Fate.SAFE);
    } else if (streets.get(person.route.element()).state.passage() == Passage.FLOODED) {
      end(person, Fate.CAUGHT);
    }
    return person.fate != null;
  }

  private void enter(Person person, double fraction) {
    int link = person.route.remove();
    Street street = streets.get(link);
    double freeFlowSeconds =
        fraction
            * links.lengthMetres(link)
            / Math.min(
                person.traveller.desiredSpeedMetresPerSecond(),
                (float) street.state.freeSpeedMetresPerSecond());
    int seconds = (int) Math.ceil(freeFlowSeconds - person.carry - 1e-3);
    person.carry = freeFlowSeconds < 5 ? seconds - (freeFlowSeconds - person.carry) : 0;
    person.readySeconds = now + seconds;
    person.street = street;
    street.walking.add(person);
    underWay.add(person);
  }

  private void end(Person person, Fate fate) {
    person.fate = fate;
    person.endSeconds = now;
  }
}

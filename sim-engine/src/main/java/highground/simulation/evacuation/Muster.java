package highground.simulation.evacuation;

import highground.model.flood.Flood;
import highground.model.flood.Water;
import highground.model.geometry.Point;
import highground.model.network.Adjacency;
import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.network.TravelTimes;
import highground.model.population.Driving;
import highground.model.population.GivenPlan;
import highground.model.population.Household;
import highground.model.population.WalkerGroup;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns households into travellers: draws speeds and delays, fills cars, and takes the sample. */
final class Muster {
  private static final double AT_JUNCTION_METRES = 0.01;

  /** How far apart people may live who share a car. */
  private static final double LIFT_METRES = 100;

  private final Network network;
  private final List<Household> households;
  private final Scenario scenario;
  private final @Nullable Flood flood;
  private final Links links;
  private final Exits exits;
  private final Adjacency streetsLeaving;
  private final int[] firstPerson;
  private final int[] householdOfPerson;
  private final int[] travellerOfPerson;

  // One stream per question, so that changing the delay leaves everyone's speed as it was.
  private final SplittableRandom whoDrives;
  private final SplittableRandom whoIsSampled;
  private final SplittableRandom speeds;
  private final DoubleSupplier delaySeconds;

  Muster(Study study, Scenario scenario, @Nullable Flood flood, Links links, Exits exits) {
    this.network = study.network();
    this.households = study.population().households();
    this.scenario = scenario;
    this.flood = flood;
    this.links = links;
    this.exits = exits;
    streetsLeaving = links.leaving();
    firstPerson = new int[households.size() + 1];
    householdOfPerson = new int[study.population().size()];
    for (int i = 0; i < households.size(); i++) {
      firstPerson[i + 1] = firstPerson[i] + households.get(i).count();
      Arrays.fill(householdOfPerson, firstPerson[i], firstPerson[i + 1], i);
    }
    travellerOfPerson = new int[householdOfPerson.length];
    SplittableRandom random = new SplittableRandom(scenario.sampling().seed());
    whoDrives = random.split();
    whoIsSampled = random.split();
    speeds = random.split();
    delaySeconds = scenario.behaviour().delay().drawSeconds(random.split());
  }

  private record Party(int household, int persons, boolean drives) {}

  Travellers travellers(IntUnaryOperator heldBackSeconds) {
    int[] people =
        Arrays.stream(HilbertOrder.of(households.stream().map(Household::place).toList()))
            .flatMap(
                household -> IntStream.range(firstPerson[household], firstPerson[household + 1]))
            .toArray();
    int[] leaving = Arrays.stream(people).filter(person -> !isSafeWithoutStreets(person)).toArray();
    Driving driving = scenario.behaviour().driving();
    int[] mode =
        dealOut(new double[] {1 - driving.share(), driving.share()}, leaving.length, whoDrives);
    BitSet leadsToSafety = driving.share() > 0 ? nodesThatLeadToSafety() : new BitSet();
    IntStream.Builder walkers = IntStream.builder();
    IntStream.Builder drivers = IntStream.builder();
    int driversOnFoot = 0;
    for (int i = 0; i < leaving.length; i++) {
      boolean drives =
          mode[i] == 1 && canDrive(households.get(householdOfPerson[leaving[i]]), leadsToSafety);
      driversOnFoot += mode[i] == 1 && !drives ? 1 : 0;
      (drives ? drivers : walkers).add(leaving[i]);
    }
    double share = scenario.sampling().share();
    List<Party> parties = new ArrayList<>();
    pool(walkers.build().toArray(), 1 / share, false, parties);
    pool(drivers.build().toArray(), 1 / share, true, parties);
    pool(Arrays.stream(people).filter(this::isSafeWithoutStreets).toArray(), 1, false, parties);
    return new Travellers(
        parties.size(), equipper(parties, heldBackSeconds), travellerOfPerson, driversOnFoot);
  }

  private boolean isSafeWithoutStreets(int person) {
    return households.get(householdOfPerson[person]).safeAt() != Household.NOT_SAFE;
  }

  /** Puts runs of neighbours together; one of each run, drawn at random, sets where it starts. */
  private void pool(int[] people, double unitsEach, boolean drives, List<Party> parties) {
    int[] unitEnds = drives ? carEnds(people) : IntStream.rangeClosed(1, people.length).toArray();
    for (int party = 1, start = 0; start < people.length; party++) {
      int end = unitEnds[(int) Math.min(unitEnds.length, Math.round(party * unitsEach)) - 1];
      for (int i = start; i < end; i++) {
        travellerOfPerson[people[i]] = parties.size();
      }
      parties.add(
          new Party(
              householdOfPerson[people[whoIsSampled.nextInt(start, end)]], end - start, drives));
      start = end;
    }
  }

  /** Where each car's run of people ends. A car leaves part empty if nobody else lives near. */
  private int[] carEnds(int[] people) {
    double seats = scenario.behaviour().driving().personsPerCar();
    IntStream.Builder ends = IntStream.builder();
    for (int car = 0, start = 0; start < people.length; car++) {
      Point first = households.get(householdOfPerson[people[start]]).place();
      long full =
          Math.min(people.length, start + Math.round((car + 1) * seats) - Math.round(car * seats));
      do {
        start++;
      } while (start < full
          && households.get(householdOfPerson[people[start]]).place().distanceMetres(first)
              <= LIFT_METRES);
      ends.add(start);
    }
    return ends.build().toArray();
  }

  /** To be asked once for each party, in order. */
  private IntFunction<Traveller> equipper(List<Party> parties, IntUnaryOperator heldBackSeconds) {
    List<WalkerGroup> groups = scenario.behaviour().groups();
    int[] group =
        dealOut(groups.stream().mapToDouble(WalkerGroup::share).toArray(), parties.size(), speeds);
    return i ->
        traveller(
            parties.get(i),
            heldBackSeconds.applyAsInt(i),
            groups.isEmpty()
                ? TravelTimes.LINK_SPEED
                : groups.get(group[i]).drawMetresPerSecond(speeds));
  }

  private Traveller traveller(Party party, int heldBackSeconds, double pace) {
    Household household = households.get(party.household());
    Start start = startOf(household, party.drives());
    int delay = (int) Math.round(Math.min(1e8, delaySeconds.getAsDouble()));
    if (household.startsSafe()) {
      return new Traveller(
          party.household(),
          party.persons(),
          false,
          0,
          0,
          (float) pace,
          start,
          ChangeEvents.NEVER,
          ChangeEvents.NEVER);
    }
    GivenPlan plan = household.plan();
    int departure =
        scenario.situation().departureSeconds(household.place(), delay)
            + heldBackSeconds
            + (plan == null ? 0 : plan.departureSeconds());
    Point street = network.link(household.link()).pointAt(household.fraction());
    double walkSeconds = TravelTimes.accessSeconds(household.place(), street, pace);
    int atStreet = departure + TravelTimes.ceilSeconds(walkSeconds);
    int homeFlood = ChangeEvents.NEVER;
    int caught = ChangeEvents.NEVER;
    if (flood != null) {
      Water water = flood.water();
      if (water != null) {
        homeFlood = water.arrivals().secondsAt(household.place());
        caught = water.arrivals().catchSeconds(household.place(), street, departure, atStreet);
      } else {
        homeFlood = streetFloodSeconds(household, flood.events());
        caught = homeFlood <= atStreet ? homeFlood : ChangeEvents.NEVER;
      }
    }
    float speed = party.drives() ? TravelTimes.LINK_SPEED : (float) pace;
    return new Traveller(
        party.household(),
        party.persons(),
        party.drives(),
        departure,
        atStreet,
        speed,
        start,
        homeFlood,
        caught);
  }

  /** Without depths, a home floods with its street; at a junction, with the last of its streets. */
  private int streetFloodSeconds(Household household, ChangeEvents events) {
    int seconds = events.floodedFromSeconds(household.link(), 0);
    if (startOf(household, false) instanceof Start.AtNode at) {
      for (int i = streetsLeaving.start(at.node()); i < streetsLeaving.end(at.node()); i++) {
        seconds = Math.max(seconds, events.floodedFromSeconds(streetsLeaving.link(i), 0));
      }
    }
    return seconds;
  }

  private Start startOf(Household household, boolean drives) {
    if (household.safeAt() != Household.NOT_SAFE) {
      return new Start.Safe(household.safeAt(), household.startsSafe());
    }
    if (household.plan() != null && !drives) {
      return new Start.OnLink(household.link(), 1, Link.NONE);
    }
    Link street = network.link(household.link());
    double metres = street.shape().lengthMetres();
    int firstNode = drives ? links.junctionCount() : 0;
    if (household.fraction() * metres <= AT_JUNCTION_METRES) {
      return new Start.AtNode(firstNode + street.from());
    }
    if ((1 - household.fraction()) * metres <= AT_JUNCTION_METRES) {
      return new Start.AtNode(firstNode + street.to());
    }
    int link = usable(household.link(), drives);
    int reverse = usable(street.reverse(), drives);
    return link == Link.NONE
        ? new Start.OnLink(reverse, 1 - household.fraction(), Link.NONE)
        : new Start.OnLink(link, household.fraction(), reverse);
  }

  private int usable(int street, boolean drives) {
    if (street == Link.NONE || !drives) {
      return street;
    }
    return links.exists(links.forCars(street)) ? links.forCars(street) : Link.NONE;
  }

  private boolean canDrive(Household household, BitSet leadsToSafety) {
    Start start = startOf(household, true);
    if (start instanceof Start.OnLink on) {
      return IntStream.of(on.link(), on.reverse())
          .anyMatch(link -> link != Link.NONE && leadsToSafety.get(links.to(link)));
    }
    return start instanceof Start.AtNode at && leadsToSafety.get(at.node());
  }

  private BitSet nodesThatLeadToSafety() {
    BitSet reached = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    IntStream.range(0, links.nodeCount()).filter(exits::admitsAt).forEach(open::add);
    while (!open.isEmpty()) {
      int node = open.remove();
      if (!reached.get(node)) {
        reached.set(node);
        for (int i = links.entering().start(node); i < links.entering().end(node); i++) {
          open.add(links.from(links.entering().link(i)));
        }
      }
    }
    return reached;
  }

  /** A shuffled list of kinds in which each kind has exactly its share. */
  private static int[] dealOut(double[] shares, int count, SplittableRandom random) {
    int[] kinds = new int[count];
    double total = Arrays.stream(shares).sum();
    double dealt = 0;
    for (int kind = 0; kind < shares.length; kind++) {
      Arrays.fill(kinds, (int) Math.round(count * dealt / total), count, kind);
      dealt += shares[kind];
    }
    for (int i = count - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int kind = kinds[i];
      kinds[i] = kinds[other];
      kinds[other] = kind;
    }
    return kinds;
  }
}

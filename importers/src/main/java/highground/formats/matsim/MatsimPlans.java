package highground.formats.matsim;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.matsim.MatsimPlansFile.Person;
import highground.formats.source.Notes;
import highground.model.geometry.Point;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.population.GivenPlan;
import highground.model.population.Household;
import highground.simulation.routing.ShortestPathTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns MATSim plans into households with given routes. The first trip of each person's selected
 * plan is that person's evacuation.
 */
public final class MatsimPlans {
  /** Gives the conversion from the file's coordinates to the network's. */
  public interface Placing {
    /** {@code named} is the system that the file names, and {@code near} is a place in the file. */
    UnaryOperator<Point> from(@Nullable CoordinateSystem named, Point near);
  }

  private final Network network;
  private final List<Person> people;

  /** Equal routes share one list, which saves memory. */
  private final Map<List<Integer>, List<Integer>> sharedRoutes = new HashMap<>();

  public MatsimPlans(
      Path file, MatsimNetwork matsimNetwork, Network network, Placing placing, Notes notes) {
    this.network = network;
    MatsimPlansFile plans = new MatsimPlansFile(file, matsimNetwork, network, placing);
    people = plans.people();
    notes.info(
        file.getFileName()
            + ": "
            + Notes.people(people.size())
            + ". The earliest departure, at "
            + MatsimWriter.clockTime((int) warningSeconds())
            + ", is taken as the warning.");
    plans.report(notes);
  }

  /** The clock time of the earliest departure. */
  public double warningSeconds() {
    return people.stream()
        .mapToDouble(Person::departureSeconds)
        .filter(Double::isFinite)
        .min()
        .orElse(0);
  }

  /** The links at whose ends the plans finish. A plan that stays at home gives no destination. */
  public List<Integer> destinationLinks() {
    return people.stream()
        .filter(person -> person.destination() != person.origin())
        .mapToInt(Person::destination)
        .filter(link -> link != Link.NONE)
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }

  public List<Household> households(Notes notes) {
    double warning = warningSeconds();
    List<List<Integer>> routes = new ArrayList<>(people.stream().map(Person::route).toList());
    IntStream.range(0, people.size())
        .filter(i -> routes.get(i).isEmpty())
        .boxed()
        .collect(Collectors.groupingBy(i -> people.get(i).destination()))
        .forEach(
            (destination, group) -> {
              ShortestPathTree pathsToDestination =
                  ShortestPathTree.over(
                      network,
                      node -> destination != Link.NONE && node == network.link(destination).from());
              group.forEach(i -> routes.set(i, shortestRoute(people.get(i), pathsToDestination)));
            });
    List<String> unroutableIds =
        IntStream.range(0, people.size())
            .filter(i -> routes.get(i).size() == 1)
            .mapToObj(i -> people.get(i).id())
            .toList();
    if (!unroutableIds.isEmpty()) {
      notes.warnOfSafety(
          Notes.count(unroutableIds.size(), "plan goes", "plans go")
              + " nowhere, or to a place that no street leads to: "
              + Notes.firstFew(unroutableIds)
              + ". Those people make for the nearest safety, also when routes are given (--method"
              + " given).",
          unroutableIds.size(),
          List.of());
    }
    return IntStream.range(0, people.size())
        .mapToObj(
            i -> {
              Person person = people.get(i);
              int departure =
                  Double.isNaN(person.departureSeconds())
                      ? 0
                      : (int) Math.ceil(person.departureSeconds() - warning);
              Point place = network.junctions().get(network.link(person.origin()).to()).place();
              return new Household(
                  person.id(),
                  place,
                  1,
                  person.origin(),
                  1,
                  Household.NOT_SAFE,
                  false,
                  new GivenPlan(departure, routes.get(i)));
            })
        .toList();
  }

  private List<Integer> shortestRoute(Person person, ShortestPathTree pathsToDestination) {
    List<Integer> route = new ArrayList<>(List.of(person.origin()));
    int node = network.link(person.origin()).to();
    if (person.destination() != person.origin() && pathsToDestination.reachesGoal(node)) {
      pathsToDestination.linksFrom(node, link -> network.link(link).to()).forEach(route::add);
      route.add(person.destination());
    }
    return sharedRoutes.computeIfAbsent(List.copyOf(route), Function.identity());
  }
}

package highground.building.safety;

import highground.formats.source.Notes;
import highground.model.flood.Flood;
import highground.model.flood.FloodDepths;
import highground.model.network.Adjacency;
import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.population.Household;
import highground.model.shelter.Destination;
import highground.model.validation.BadInputException;
import highground.simulation.routing.ShortestPathTree;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Checks a study before any run. It reports people who cannot reach safety, too few shelter places,
 * and destinations that the water reaches.
 */
public record SafetyCheck(Network network, List<Destination> destinations, Notes notes) {
  public void checkReachable(List<Household> households, String prefix, List<Path> safetyFiles) {
    Set<Integer> safe =
        destinations.stream()
            .filter(destination -> destination.capacity() > 0)
            .flatMap(destination -> destination.junctions().stream())
            .collect(Collectors.toSet());
    ShortestPathTree pathsToSafety = ShortestPathTree.over(network, safe::contains);
    List<Household> leaving =
        households.stream()
            .filter(household -> household.safeDestination() == Household.NOT_SAFE)
            .toList();
    List<Household> cutOff =
        leaving.stream().filter(household -> !reaches(household, pathsToSafety)).toList();
    if (!leaving.isEmpty() && cutOff.size() == leaving.size()) {
      throw new BadInputException(
          safetyFiles.stream().map(Path::toString).collect(Collectors.joining(" and "))
              + ": there is no way to safety: no street leads from any person to a shelter with"
              + " room or into the safe area. Check that the layers overlap and that the streets"
              + " connect.");
    }
    if (!cutOff.isEmpty()) {
      notes.warn(
          prefix
              + Notes.count(
                  cutOff.stream().mapToInt(Household::count).sum(), "person is", "people are")
              + " on streets that do not connect to any safety, and will be stranded. Join those"
              + " streets, or give them a shelter.",
          cutOff.stream().map(Household::place).toList());
    }
    long places = destinations.stream().mapToLong(Destination::capacity).sum();
    int people = leaving.stream().mapToInt(Household::count).sum();
    if (places < people) {
      notes.warn(
          prefix
              + "The shelters have "
              + Notes.count(places, "place")
              + " for "
              + Notes.people(people)
              + ", so some will be stranded.");
    }
    destinations.stream()
        .filter(destination -> destination.junctions().isEmpty())
        .forEach(area -> notes.warn("No street leads into " + area.name() + ".", area.place()));
  }

  private boolean reaches(Household household, ShortestPathTree pathsToSafety) {
    Link street = network.link(household.link());
    boolean mayTurn =
        household.plan() == null
            && (street.reverse() != Link.NONE || household.linkFraction() == 0);
    return pathsToSafety.reachesGoal(street.to())
        || (mayTurn && pathsToSafety.reachesGoal(street.from()));
  }

  public void checkStaysDry(Flood flood, String prefix) {
    FloodDepths water = flood.depths();
    Adjacency entering =
        new Adjacency(
            network.junctions().size(), network.linkCount(), link -> network.link(link).to());
    // Without depths, a junction counts as flooded once every link into it is flooded.
    ToIntFunction<Integer> floodSeconds =
        junction ->
            water != null
                ? water.arrivalTimes().secondsAt(network.junctions().get(junction).place())
                : IntStream.range(entering.start(junction), entering.end(junction))
                    .map(i -> flood.events().floodedFromSeconds(entering.link(i), 0))
                    .max()
                    .orElse(ChangeEvents.NEVER);
    for (Destination destination : destinations) {
      List<Integer> wet =
          destination.junctions().stream()
              .filter(junction -> floodSeconds.applyAsInt(junction) != ChangeEvents.NEVER)
              .sorted(Comparator.comparingInt(floodSeconds))
              .toList();
      if (!wet.isEmpty()) {
        notes.warn(
            prefix
                + "The water reaches "
                + destination.name()
                + " after "
                + floodSeconds.applyAsInt(wet.get(0)) / 60
                + " minutes. People there count as safe all the same, which is right only if they"
                + " are above it.",
            wet.stream().map(junction -> network.junctions().get(junction).place()).toList());
      }
    }
  }
}

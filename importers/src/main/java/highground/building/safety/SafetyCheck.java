package highground.building.safety;

import highground.building.streets.ClosedStreets;
import highground.formats.source.Notes;
import highground.model.flood.Flood;
import highground.model.flood.FloodDepths;
import highground.model.geometry.Point;
import highground.model.network.Adjacency;
import highground.model.network.ChangeEvents;
import highground.model.network.Network;
import highground.model.population.Household;
import highground.model.population.Population;
import highground.model.shelter.Destination;
import highground.model.study.ImportNote;
import highground.model.study.Study;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Checks a study before any run. It reports people who cannot reach safety, too few shelter places,
 * and destinations that the water reaches.
 */
public final class SafetyCheck {

  private final Study study;
  private final Network network;
  private final List<Destination> destinations;
  private final Notes notes;
  private final AffectedPeople affected;

  public SafetyCheck(Study study, Notes notes) {
    this.study = study;
    this.notes = notes;
    network = study.network();
    destinations = study.destinations();
    affected = new AffectedPeople(network, destinations, study.populations());
  }

  /** The notes so far, with their people counted and the most important first. */
  public List<ImportNote> rankedNotes() {
    boolean canCount = study.population().size() > 0 && !destinations.isEmpty();
    return notes.all().stream()
        .map(note -> canCount ? affected.counted(note) : note)
        .sorted(ImportNote.MOST_IMPORTANT_FIRST)
        .toList();
  }

  /** Warns of people who cannot reach safety. Returns false if nobody of some population can. */
  public boolean checkReachable() {
    boolean reachable = true;
    for (Population people : study.populations()) {
      reachable &=
          checkReachable(
              people.households(), study.populations().size() > 1 ? people.name() + ": " : "");
    }
    List<Destination> unreached =
        destinations.stream().filter(destination -> destination.junctions().isEmpty()).toList();
    if (!unreached.isEmpty()) {
      notes.warn(
          "No street leads into " + names(unreached) + ".",
          unreached.stream().map(Destination::place).toList());
    }
    return reachable;
  }

  private boolean checkReachable(List<Household> households, String prefix) {
    List<Household> leaving =
        households.stream()
            .filter(household -> household.safeDestination() == Household.NOT_SAFE)
            .toList();
    List<Household> cutOff =
        ClosedStreets.explain(
            network,
            affected.safeJunctions(),
            leaving.stream().filter(household -> !affected.reachesSafety(household)).toList(),
            prefix,
            notes);
    if (!cutOff.isEmpty()) {
      int people = cutOff.stream().mapToInt(Household::count).sum();
      notes.warnOfSafety(
          prefix
              + Notes.count(people, "person is", "people are")
              + " on streets that do not connect to any safety, and will be stranded. Join those"
              + " streets, or give them a shelter.",
          people,
          cutOff.stream().map(Household::place).toList());
    }
    long places = destinations.stream().mapToLong(Destination::capacity).sum();
    int people = leaving.stream().mapToInt(Household::count).sum();
    if (places < people && !destinations.isEmpty()) {
      notes.warn(
          prefix
              + "The shelters have "
              + Notes.count(places, "place")
              + " for "
              + Notes.people(people)
              + ", so some will be stranded.");
    }
    return leaving.isEmpty() || cutOff.size() < leaving.size();
  }

  static String names(List<Destination> places) {
    return Notes.firstFew(places.stream().map(Destination::name).toList());
  }

  /**
   * Warns of destinations that a flood reaches. A shelter with a time to climb is known to be a
   * tower.
   */
  public void checkStaysDry() {
    for (Flood flood : study.floods()) {
      ToIntFunction<Integer> floodSeconds = junctionFloodSeconds(flood);
      List<Destination> reached =
          destinations.stream()
              .filter(
                  destination ->
                      destination.junctions().stream()
                          .anyMatch(
                              junction -> floodSeconds.applyAsInt(junction) != ChangeEvents.NEVER))
              .toList();
      List<Destination> wet =
          reached.stream().filter(each -> each.door().climbSeconds() == 0).toList();
      List<Destination> towers =
          reached.stream().filter(each -> each.door().climbSeconds() > 0).toList();
      String prefix = study.floods().size() > 1 ? flood.name() + ": " : "";
      if (!towers.isEmpty()) {
        notes.info(
            prefix
                + "The water reaches "
                + names(towers)
                + ". People climb there, so they are taken to be above it.",
            towers.stream().map(Destination::place).toList());
      }
      List<Integer> junctions =
          wet.stream()
              .flatMap(destination -> destination.junctions().stream())
              .filter(junction -> floodSeconds.applyAsInt(junction) != ChangeEvents.NEVER)
              .sorted(Comparator.comparingInt(floodSeconds))
              .toList();
      if (!wet.isEmpty()) {
        notes.warnOfSafety(
            prefix
                + "The water reaches "
                + names(wet)
                + (wet.size() > 1 ? ", the first" : "")
                + " after "
                + floodSeconds.applyAsInt(junctions.get(0)) / 60
                + " minutes. People there count as safe all the same, which is right only if they"
                + " are above it.",
            junctions.stream().map(this::placeOf).toList());
      }
      checkSafeStarts(flood, prefix);
    }
  }

  /** Warns of people who start in a safe area, at a place that a flood reaches. */
  private void checkSafeStarts(Flood flood, String prefix) {
    FloodDepths water = flood.depths();
    for (Population population : study.populations()) {
      List<Household> wet =
          population.households().stream()
              .filter(
                  home ->
                      water != null
                          && home.startsSafe()
                          && water.arrivalTimes().secondsAt(home.place()) != ChangeEvents.NEVER)
              .toList();
      if (!wet.isEmpty()) {
        int people = wet.stream().mapToInt(Household::count).sum();
        notes.warnOfSafety(
            prefix
                + (study.populations().size() > 1 ? population.name() + ": " : "")
                + Notes.count(people, "person starts", "people start")
                + " on safe ground that the water reaches. They stay there, and count as safe. Make"
                + " the safe ground smaller.",
            people,
            wet.stream().map(Household::place).toList());
      }
    }
  }

  private ToIntFunction<Integer> junctionFloodSeconds(Flood flood) {
    FloodDepths water = flood.depths();
    if (water != null) {
      return junction -> water.arrivalTimes().secondsAt(placeOf(junction));
    }
    Adjacency entering =
        new Adjacency(
            network.junctions().size(), network.linkCount(), link -> network.link(link).to());
    // Without depths, a junction counts as flooded once every link into it is flooded.
    return junction ->
        IntStream.range(entering.start(junction), entering.end(junction))
            .map(i -> flood.events().floodedFromSeconds(entering.link(i), 0))
            .max()
            .orElse(ChangeEvents.NEVER);
  }

  private Point placeOf(int junction) {
    return network.junctions().get(junction).place();
  }

  /** The checks of the safe ground itself. */
  public SafeGroundCheck safeGround() {
    return new SafeGroundCheck(study, notes, affected);
  }
}

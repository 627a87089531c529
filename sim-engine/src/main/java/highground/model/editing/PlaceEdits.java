package highground.model.editing;

import highground.model.access.Join;
import highground.model.access.StandingWater;
import highground.model.access.StreetAccess;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.geometry.Ring;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.population.GivenPlan;
import highground.model.population.Household;
import highground.model.population.Population;
import highground.model.scenario.Edit;
import highground.model.shelter.Destination;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Applies the edits of shelters, safe areas and people. If an edit does not fit the study, its
 * method throws a {@link BadInputException} that says why.
 */
final class PlaceEdits {
  private static final double MAX_STREET_DISTANCE_METRES = 1_000;

  /** A shelter that a new import has moved further than this counts as a different shelter. */
  private static final double SAME_SHELTER_METRES = 100;

  private static final double EDGE_TOLERANCE_METRES = 0.06;

  private PlaceEdits() {}

  private static int streetNear(Study study, Point place) {
    int link = StreetFinder.nearestLink(study.network(), place, MAX_STREET_DISTANCE_METRES);
    if (link == Link.NONE) {
      throw new BadInputException("No street lies within 1 km of it.");
    }
    return link;
  }

  /** The study knows the water that its flood shows, but not the rivers and walls of its map. */
  private static StreetAccess access(Study study) {
    return new StreetAccess(study.network(), StandingWater.of(study), study.destinations());
  }

  static Study newShelters(Study study, List<Edit.NewShelter> edits) {
    return connectShelters(
        study,
        study.destinations().size(),
        edits.stream()
            .map(
                edit ->
                    new Destination(
                        edit.name(),
                        edit.place(),
                        edit.capacity(),
                        edit.door(),
                        List.of(),
                        List.of()))
            .toList());
  }

  static Study changeShelter(Study study, Edit.ChangeShelter edit) {
    List<Destination> all = new ArrayList<>(study.destinations());
    int index =
        IntStream.range(0, all.size())
            .boxed()
            .filter(
                i ->
                    all.get(i).isShelter()
                        && all.get(i).name().equals(edit.name())
                        && all.get(i).place().distanceMetres(edit.before()) <= SAME_SHELTER_METRES)
            .min(Comparator.comparingDouble(i -> all.get(i).place().distanceMetres(edit.before())))
            .orElseThrow(
                () -> new BadInputException("The study has no shelter of that name there."));
    Destination old = all.get(index);
    Destination changed =
        new Destination(
            old.name(),
            edit.moves() ? edit.place() : old.place(),
            edit.capacity(),
            edit.door(),
            old.junctions(),
            List.of());
    all.set(index, changed);
    return edit.moves() ? connectShelters(study, index, List.of(changed)) : study.with(all);
  }

  /**
   * Joins each shelter to the streets. The shelters replace the destination at {@code index}, or
   * are appended if {@code index} is the end of the list.
   */
  private static Study connectShelters(Study study, int index, List<Destination> shelters) {
    NetworkEditor editor = new NetworkEditor(study);
    StreetAccess access = access(study);
    List<Destination> all = new ArrayList<>(study.destinations());
    all.subList(index, Math.min(all.size(), index + 1)).clear();
    all.addAll(
        index,
        shelters.stream()
            .map(
                shelter ->
                    shelter.withJunctions(
                        access
                            .joinShelter(shelter.place(), streetNear(study, shelter.place()), 0)
                            .stream()
                            .map(join -> editor.addEntrance(join.spot(), shelter.place()))
                            .toList()))
            .toList());
    return editor.finish().with(all);
  }

  static Study safeArea(Study study, Edit.SafeArea edit) {
    Ring outline = edit.outline();
    Polyline edge = outline.line();
    Study cutStudy = StreetCutter.cutAlong(study, outline);
    Network network = cutStudy.network();
    List<Integer> inside =
        IntStream.range(0, network.junctions().size())
            .boxed()
            .filter(
                junction -> {
                  Point place = network.junctions().get(junction).place();
                  return outline.contains(place)
                      || edge.distanceMetres(place) <= EDGE_TOLERANCE_METRES;
                })
            .toList();
    if (inside.isEmpty()) {
      throw new BadInputException("No street leads into it.");
    }
    Set<Integer> usedJunctions =
        cutStudy.destinations().stream()
            .flatMap(destination -> destination.junctions().stream())
            .collect(Collectors.toSet());
    List<Destination> all = new ArrayList<>(cutStudy.destinations());
    Destination area =
        new Destination(
            edit.name(),
            outline.middle(),
            Destination.UNLIMITED,
            inside.stream().filter(junction -> !usedJunctions.contains(junction)).toList(),
            List.of(edge));
    all.add(area);
    return cutStudy
        .with(all)
        .with(
            network,
            new Population(
                cutStudy.population().name(),
                cutStudy.population().households().stream()
                    .map(household -> markedSafe(household, network, area, all.size() - 1))
                    .toList()),
            cutStudy.flood());
  }

  /** Marks a household as safe in an area if its home, or its place on the street, lies inside. */
  private static Household markedSafe(
      Household household, Network network, Destination area, int index) {
    boolean inside = area.covers(household.place());
    return household.startsSafe()
            || !(inside
                || (household.safeDestination() == Household.NOT_SAFE
                    && area.covers(
                        network.link(household.link()).pointAt(household.linkFraction()))))
        ? household
        : new Household(
            household.id(),
            household.place(),
            household.count(),
            household.link(),
            household.linkFraction(),
            index,
            inside,
            household.plan());
  }

  static Study people(Study study, Edit.People edit) {
    List<Household> households = new ArrayList<>(study.population().households());
    Join.Spot spot = access(study).joinHome(edit.place(), streetNear(study, edit.place())).spot();
    households.add(
        household(study, "added-" + (households.size() + 1), edit.place(), edit.count(), spot));
    return withHouseholds(study, households);
  }

  static Study outflow(Study study, Edit.Outflow edit) {
    Map<Point, Household> exits = new HashMap<>();
    List<Household> households = new ArrayList<>();
    for (Edit.Departure departure : edit.departures()) {
      // These people are already on a street, which may be a bridge.
      Household exit =
          exits.computeIfAbsent(
              departure.place(),
              place ->
                  household(
                      study,
                      "",
                      place,
                      1,
                      Join.Spot.nearest(study.network(), streetNear(study, place), place)));
      households.add(
          new Household(
              "out-" + (households.size() + 1),
              exit.place(),
              departure.people(),
              exit.link(),
              exit.linkFraction(),
              exit.safeDestination(),
              false,
              new GivenPlan(departure.seconds(), List.of(exit.link()))));
    }
    return withHouseholds(study, households);
  }

  private static Study withHouseholds(Study study, List<Household> households) {
    return study.with(
        study.network(), new Population(study.population().name(), households), study.flood());
  }

  private static Household household(
      Study study, String id, Point place, int count, Join.Spot spot) {
    Network network = study.network();
    Household added =
        new Household(
            id,
            place,
            count,
            spot.link(),
            spot.linkFraction(network),
            Household.NOT_SAFE,
            false,
            null);
    for (int area = 0; area < study.destinations().size(); area++) {
      added = markedSafe(added, network, study.destinations().get(area), area);
    }
    return added;
  }
}

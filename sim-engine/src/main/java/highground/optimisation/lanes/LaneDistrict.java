package highground.optimisation.lanes;

import static java.util.Objects.requireNonNull;

import highground.model.district.District;
import highground.model.district.DistrictExtractor;
import highground.model.district.DistrictPathTree;
import highground.model.district.Section;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.population.Household;
import highground.model.population.Population;
import highground.model.scenario.Situation;
import highground.model.shelter.Destination;
import highground.model.study.Study;
import highground.model.traffic.LaneSetup;
import highground.model.validation.BadInputException;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The roads of a district that lead to an exit, and the people who use them. A district that cannot
 * have a plan is refused here.
 *
 * @param study holds only these people, each moved to such a road; its places of safety are the
 *     exits
 * @param exits junctions of {@code roads}, in the order of the study's places of safety
 * @param exitsAreSafe true if the exits are real places of safety, and not points marked by the
 *     user
 * @param movedPeople the people whose own street is not in the plan, and who walk to the nearest
 *     road
 */
record LaneDistrict(
    Study study, District roads, List<Integer> exits, boolean exitsAreSafe, int movedPeople) {
  private static final int MAX_SECTIONS = 1_200;

  /**
   * How much further than to their nearest road people will walk to a road that leads to an exit.
   */
  private static final double MAX_DETOUR_METRES = 150;

  static LaneDistrict of(Study edited, Situation situation, LaneSetup setup) {
    DistrictExtractor extractor =
        new DistrictExtractor(
            edited,
            situation,
            setup.outline(),
            IntStream.range(0, setup.exits().size())
                .mapToObj(
                    i ->
                        new DistrictExtractor.Mark(
                            "Exit " + (i + 1),
                            setup.exits().get(i),
                            DistrictExtractor.SnapTarget.EXIT))
                .toList());
    Network network = extractor.study().network();
    Map<Integer, String> exitNames =
        setup.exits().isEmpty()
            ? placesOfSafety(extractor.study())
            : markedExits(extractor.markJunctions());
    // Roads inside a safe area need no plan.
    District allRoads =
        extractor.district(
            link ->
                DistrictExtractor.isRoad(network, link)
                    && !(setup.exits().isEmpty() && isSafe(extractor.study(), network.link(link))),
            exitNames.keySet());
    if (allRoads.sections().isEmpty()) {
      throw new BadInputException(
          "No street of "
              + edited.name()
              + " inside the district is open to cars. Draw it round some roads (--corner), or"
              + " import streets from a GIS or OpenStreetMap file.");
    }
    List<Household> homes =
        extractor.study().population().households().stream()
            .filter(
                home ->
                    extractor.contains(home.place())
                        && (!setup.exits().isEmpty()
                            || home.safeDestination() == Household.NOT_SAFE))
            .toList();
    if (homes.isEmpty()) {
      throw new BadInputException(
          "Nobody who has to leave lives in the district. Draw it round some homes (--corner).");
    }
    List<Integer> allExits = exitJunctions(allRoads, exitNames);
    if (allExits.isEmpty()) {
      throw new BadInputException(
          "The district has no exit, and none of its roads leads to a place of safety with room for"
              + " all. Mark its exits (--exit).");
    }
    DistrictPathTree toExits =
        allRoads.shortestPathsTo(allExits, way -> allRoads.sectionOf(way).freeFlowSeconds());
    List<Section> connected =
        allRoads.sections().stream().filter(section -> toExits.reaches(section.from())).toList();
    BitSet kept =
        linksOf(
            setup.mainStreetsOnly()
                ? MainStreets.of(allRoads, toExits, network, homes)
                : connected);
    District roads =
        extractor.district(
            link -> kept.get(link) || kept.get(network.link(link).reverse()), exitNames.keySet());
    if (roads.sections().size() > MAX_SECTIONS) {
      throw new DistrictTooBigException(
          "it has "
              + roads.sections().size()
              + " street sections, and a plan can have "
              + MAX_SECTIONS,
          setup.mainStreetsOnly());
    }
    if (connected.size() < allRoads.sections().size()) {
      refuseCutOff(
          homes,
          new ParkingStreets(network, linksOf(allRoads.sections())),
          new ParkingStreets(network, linksOf(connected)),
          network);
    }
    // The links are read from the sections again, because joining may have turned a section round.
    ParkingStreets parking = new ParkingStreets(network, linksOf(roads.sections()));
    List<Integer> exits = exitJunctions(roads, exitNames);
    Study study =
        extractor
            .study()
            .with(
                network,
                new Population(
                    edited.population().name(),
                    homes.stream().map(parking::movedToNearest).toList()),
                extractor.study().flood())
            .with(
                exits.stream()
                    .map(
                        exit ->
                            new Destination(
                                requireNonNull(exitNames.get(roads.networkJunction(exit))),
                                roads.place(exit),
                                Destination.UNLIMITED,
                                List.of(roads.networkJunction(exit)),
                                List.of()))
                    .toList());
    return new LaneDistrict(
        study,
        roads,
        exits,
        setup.exits().isEmpty(),
        homes.stream()
            .filter(home -> !parking.contains(home.link()))
            .mapToInt(Household::count)
            .sum());
  }

  private static boolean isSafe(Study study, Link link) {
    return study.destinations().stream().anyMatch(area -> area.covers(link.pointAt(0.5)));
  }

  /** The district junctions of the named exits. Exits that lie on no road are left out. */
  private static List<Integer> exitJunctions(District roads, Map<Integer, String> exitNames) {
    return exitNames.keySet().stream()
        .map(roads::junctionOf)
        .filter(junction -> junction != District.NONE)
        .toList();
  }

  private static BitSet linksOf(List<Section> sections) {
    BitSet links = new BitSet();
    sections.forEach(section -> section.links().forEach(links::set));
    return links;
  }

  private static Map<Integer, String> markedExits(List<Integer> markJunctions) {
    Map<Integer, String> names = new LinkedHashMap<>();
    IntStream.range(0, markJunctions.size())
        .forEach(i -> names.putIfAbsent(markJunctions.get(i), "Exit " + (i + 1)));
    return names;
  }

  /**
   * The exits' names by network junction. A shelter's exit is where its entrance path leaves the
   * street.
   */
  private static Map<Integer, String> placesOfSafety(Study study) {
    Map<Integer, Integer> streetOfDoor = new HashMap<>();
    study.network().links().stream()
        .filter(Link::entrance)
        .forEach(link -> streetOfDoor.putIfAbsent(link.to(), link.from()));
    Map<Integer, String> names = new LinkedHashMap<>();
    study.destinations().stream()
        .filter(place -> !place.isLimited())
        .forEach(
            place ->
                place
                    .junctions()
                    .forEach(
                        junction ->
                            names.putIfAbsent(
                                place.isShelter()
                                    ? streetOfDoor.getOrDefault(junction, junction)
                                    : junction,
                                place.name())));
    return names;
  }

  private static void refuseCutOff(
      List<Household> homes, ParkingStreets any, ParkingStreets connected, Network network) {
    List<Household> cutOff =
        homes.stream()
            .filter(
                home ->
                    !connected.contains(home.link())
                        && connected.metresFrom(home) > any.metresFrom(home) + MAX_DETOUR_METRES)
            .toList();
    if (!cutOff.isEmpty()) {
      Household largest =
          any.movedToNearest(Collections.max(cutOff, Comparator.comparingInt(Household::count)));
      Link street = network.link(largest.link());
      throw new BadInputException(
          "No road leads to an exit for "
              + new Population(cutOff).size()
              + " of the district's people, such as those on "
              + (street.name().isEmpty() ? "the street" : street.name())
              + " at "
              + street.pointAt(largest.linkFraction()).inWords()
              + ". Mark an exit there (--exit), or draw the district so that it holds their way out"
              + " or leaves them out (--corner).");
    }
  }

  /** The number of the exit at a junction, or {@link District#NONE}. */
  int exitAt(int junction) {
    return exits.indexOf(junction);
  }
}

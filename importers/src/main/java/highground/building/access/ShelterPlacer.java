package highground.building.access;

import static java.util.Objects.requireNonNull;

import highground.building.shelters.ShelterLayer;
import highground.building.streets.EvacuationArea;
import highground.formats.geometry.LineIndex;
import highground.formats.geometry.Shapes;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.access.Barrier;
import highground.model.access.Join;
import highground.model.access.StreetAccess;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.network.NetworkDraft;
import highground.model.shelter.Destination;
import highground.model.study.ImportNote;
import highground.model.validation.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns the shelters of a layer into destinations, and joins each to the streets. */
public final class ShelterPlacer {
  /** A shelter further than this from every street is left out. */
  private static final double MAX_DISTANCE_METRES = 1_000;

  /** A file with this many such shelters lists a wider region, and holds no mere slip. */
  private static final int REGIONAL_LIST_SHELTERS = 10;

  private static final double ON_STREET_METRES = 0.05;

  /** A path from a point on a street of the draft to one of the sites. */
  private record Entrance(int site, int street, double alongMetres) {}

  private final NetworkDraft draft;
  private final Notes notes;
  private final String source;
  private final List<ShelterLayer.Shelter> sites;
  private boolean isRegionalList;

  /** Reads the shelters that lie in the area and near the streets. */
  public ShelterPlacer(ShelterLayer layer, NetworkDraft draft, EvacuationArea area, Notes notes) {
    this.draft = draft;
    this.notes = notes;
    source = String.valueOf(layer.file().getFileName());
    sites = layer.read(nearStreets(layer, area));
  }

  public Bounds bounds() {
    return sites.stream()
        .map(ShelterLayer.Shelter::place)
        .reduce(Bounds.EMPTY, Bounds::including, Bounds::including);
  }

  private List<ShelterLayer.Location> nearStreets(ShelterLayer layer, EvacuationArea area) {
    LineIndex streets = new LineIndex(draft.shapes(), street -> true);
    List<Point> outside = new ArrayList<>();
    List<Point> farPlaces = new ArrayList<>();
    List<ShelterLayer.Location> sites = new ArrayList<>();
    List<String> tooFar = new ArrayList<>();
    double nearest = Double.POSITIVE_INFINITY;
    for (ShelterLayer.Location location : layer.locations()) {
      Point place = location.place();
      String shelterName = location.name();
      LineIndex.Snap snap = streets.nearest(place);
      nearest = Math.min(nearest, snap.distanceMetres());
      if (!area.contains(place)) {
        outside.add(place);
        continue;
      }
      if (snap.distanceMetres() > MAX_DISTANCE_METRES) {
        tooFar.add(shelterName);
        farPlaces.add(place);
        continue;
      }
      sites.add(location);
    }
    if (!outside.isEmpty()) {
      notes.info(
          source
              + ": left out "
              + Notes.count(outside.size(), "shelter")
              + " outside the evacuation area, where people are safe anyway.",
          outside);
    }
    if (sites.isEmpty() && (outside.isEmpty() || nearest > 20 * MAX_DISTANCE_METRES)) {
      throw SourceFiles.badInput(
          layer.file(),
          "does not overlap the streets: the nearest shelter is "
              + Notes.distance(nearest)
              + " from them. Check its coordinate system, and that x and y are not swapped.");
    }
    String leftOut =
        source
            + ": left out "
            + Notes.count(tooFar.size(), "shelter")
            + " over "
            + Notes.distance(MAX_DISTANCE_METRES)
            + " from any street: "
            + Notes.firstFew(tooFar)
            + ".";
    isRegionalList = tooFar.size() >= REGIONAL_LIST_SHELTERS;
    if (isRegionalList) {
      notes.info(leftOut, farPlaces);
    } else if (!tooFar.isEmpty()) {
      notes.warn(leftOut, farPlaces);
    }
    return sites;
  }

  /**
   * Connects the shelters to the streets. A shelter on safe ground gets its own entrance link, so
   * that it takes no junction away from the safe area.
   *
   * @param hasFlood true if people can be caught, so that the time of a long walk decides who is
   *     safe
   */
  public List<Destination> attach(
      List<Barrier> barriers, Predicate<Point> isSafeGround, boolean hasFlood) {
    List<Entrance> entrances = entrances(barriers, hasFlood);
    Map<Entrance, Integer> junctions = cutStreets(entrances);
    Set<Integer> taken = new HashSet<>();
    List<List<Integer>> doors =
        sites.stream().<List<Integer>>map(site -> new ArrayList<>()).toList();
    for (Entrance entrance : entrances) {
      Point place = sites.get(entrance.site()).place();
      int junction = requireNonNull(junctions.get(entrance));
      boolean onStreet =
          draft.junctions().get(junction).place().distanceMetres(place) <= ON_STREET_METRES;
      doors
          .get(entrance.site())
          .add(
              onStreet && !isSafeGround.test(place) && taken.add(junction)
                  ? junction
                  : draft.addEntrance(junction, place));
    }
    return IntStream.range(0, sites.size())
        .mapToObj(
            i -> {
              ShelterLayer.Shelter site = sites.get(i);
              return new Destination(
                  site.name(), site.place(), site.capacity(), site.door(), doors.get(i), List.of());
            })
        .toList();
  }

  /** Finds where each shelter joins the streets, and reports what is unusual. */
  private List<Entrance> entrances(List<Barrier> barriers, boolean hasFlood) {
    Network network = draft.network();
    StreetAccess access = new StreetAccess(network, barriers, List.of());
    LineIndex links = LineIndex.of(network);
    // A street of the draft shares its shape with the link of one of its directions.
    IdentityHashMap<Polyline, Integer> streetOfShape = new IdentityHashMap<>();
    List<Polyline> shapes = draft.shapes();
    IntStream.range(0, shapes.size()).forEach(i -> streetOfShape.put(shapes.get(i), i));
    JoinReport report = JoinReport.ofShelters(source, notes);
    List<Entrance> entrances = new ArrayList<>();
    for (int i = 0; i < sites.size(); i++) {
      Cancellation.check();
      ShelterLayer.Shelter site = sites.get(i);
      List<Join> joins =
          access.joinShelter(site.place(), links.nearest(site.place()).line(), groundsMetres(site));
      report.addShelter(site.name(), site.place(), groundsMetres(site), joins.get(0));
      for (Join join : joins) {
        Link link = network.link(join.spot().link());
        Integer forward = streetOfShape.get(link.shape());
        entrances.add(
            forward != null
                ? new Entrance(i, forward, join.spot().alongMetres())
                : new Entrance(
                    i,
                    requireNonNull(streetOfShape.get(network.link(link.reverse()).shape())),
                    link.shape().lengthMetres() - join.spot().alongMetres()));
      }
    }
    // A region's list has sites at every distance, so a long walk is no sign of a mistake there.
    report.write(
        hasFlood
            ? ImportNote.Rank.SAFETY
            : isRegionalList ? ImportNote.Rank.INFO : ImportNote.Rank.WARNING);
    return entrances;
  }

  /** How far a shelter's outline reaches from its place. */
  private static double groundsMetres(ShelterLayer.Shelter site) {
    return site.geometry().getDimension() < 2
        ? 0
        : Arrays.stream(site.geometry().getCoordinates())
            .mapToDouble(corner -> Shapes.point(corner).distanceMetres(site.place()))
            .max()
            .orElse(0);
  }

  /** Cuts each street once, at all its entrances, and gives the junction of each entrance. */
  private Map<Entrance, Integer> cutStreets(List<Entrance> entrances) {
    Map<Entrance, Integer> junctions = new HashMap<>();
    entrances.stream()
        .collect(Collectors.groupingBy(Entrance::street, TreeMap::new, Collectors.toList()))
        .forEach(
            (street, here) -> {
              List<Integer> cuts =
                  draft.cut(street, here.stream().map(Entrance::alongMetres).toList());
              IntStream.range(0, here.size()).forEach(i -> junctions.put(here.get(i), cuts.get(i)));
            });
    return junctions;
  }
}

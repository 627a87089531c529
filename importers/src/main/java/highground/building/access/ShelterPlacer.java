package highground.building.access;

import highground.building.shelters.ShelterLayer;
import highground.building.streets.EvacuationArea;
import highground.formats.geometry.LineIndex;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.access.Barrier;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.network.NetworkDraft;
import highground.model.shelter.Destination;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns the shelters of a layer into destinations, and connects each to its nearest street. */
public final class ShelterPlacer {
  /** A shelter further than this from every street is left out. */
  private static final double MAX_DISTANCE_METRES = 1_000;

  private static final double FAR_METRES = 200;
  private static final double ON_STREET_METRES = 0.05;

  private final NetworkDraft draft;
  private final Notes notes;
  private final String source;
  private final List<ShelterLayer.Shelter> sites;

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
      if (snap.distanceMetres() > FAR_METRES) {
        notes.warn(
            source
                + ": "
                + shelterName
                + " is "
                + Notes.distance(snap.distanceMetres())
                + " from the nearest street, and people walk there in a straight line.",
            place);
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
    if (!tooFar.isEmpty()) {
      notes.warn(
          source
              + ": left out "
              + Notes.count(tooFar.size(), "shelter")
              + " over "
              + Notes.distance(MAX_DISTANCE_METRES)
              + " from any street: "
              + Notes.firstFew(tooFar)
              + ".",
          farPlaces);
    }
    return sites;
  }

  /**
   * Connects the shelters to the streets. A shelter on safe ground gets its own entrance link, so
   * that it takes no junction away from the safe area.
   */
  public List<Destination> attach(List<Barrier> barriers, Predicate<Point> isSafeGround) {
    LineIndex streets = new LineIndex(draft.shapes(), street -> true);
    List<LineIndex.Snap> snaps = sites.stream().map(site -> streets.nearest(site.place())).toList();
    int[] junction = new int[sites.size()];
    IntStream.range(0, sites.size())
        .boxed()
        .collect(Collectors.groupingBy(i -> snaps.get(i).line(), TreeMap::new, Collectors.toList()))
        .forEach(
            (street, here) -> {
              List<Integer> cuts =
                  draft.cut(street, here.stream().map(i -> snaps.get(i).alongMetres()).toList());
              IntStream.range(0, here.size()).forEach(i -> junction[here.get(i)] = cuts.get(i));
            });
    Set<Integer> taken = new HashSet<>();
    List<Destination> shelters = new ArrayList<>();
    for (int i = 0; i < sites.size(); i++) {
      ShelterLayer.Shelter site = sites.get(i);
      boolean onStreet =
          draft.junctions().get(junction[i]).place().distanceMetres(site.place())
              <= ON_STREET_METRES;
      int entranceJunction =
          onStreet && !isSafeGround.test(site.place()) && taken.add(junction[i])
              ? junction[i]
              : draft.addEntrance(junction[i], site.place());
      shelters.add(
          new Destination(
              site.name(),
              site.place(),
              site.capacity(),
              site.door(),
              List.of(entranceJunction),
              List.of()));
    }
    return shelters;
  }
}

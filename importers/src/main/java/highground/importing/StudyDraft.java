package highground.importing;

import highground.flood.Flood;
import highground.geometry.Polyline;
import highground.inundation.DepthSeries;
import highground.inundation.FloodSurvey;
import highground.layer.Layer;
import highground.network.Link;
import highground.network.Network;
import highground.population.Household;
import highground.population.Population;
import highground.shelter.Destination;
import highground.source.Notes;
import highground.streets.NetworkDraft;
import highground.study.Study;
import highground.study.Terrain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A study being put together from layers that are all in its system: safety, then flood, then
 * people.
 */
public final class StudyDraft {
  private final NetworkDraft streets;
  private final Notes notes;
  private SafeAreas safeAreas = SafeAreas.NONE;
  private List<Destination> shelters = List.of();
  private final List<Path> safetyFiles = new ArrayList<>();
  private @Nullable Network network;
  private @Nullable Flood flood;

  public StudyDraft(NetworkDraft streets, Notes notes) {
    this.streets = streets;
    this.notes = notes;
  }

  public void addSafeAreas(Layer layer) {
    safeAreas = SafeAreas.of(layer);
    safeAreas.cut(streets);
    safetyFiles.add(layer.file());
  }

  public void addShelters(Layer layer, @Nullable String capacityField, @Nullable String filter) {
    shelters = new ShelterLayer(layer, capacityField, filter, notes).attachTo(streets, safeAreas);
    safetyFiles.add(layer.file());
  }

  /** Makes the ends of these links the places of safety. */
  void addDestinations(Path file, List<Link> links) {
    shelters =
        links.stream()
            .collect(
                Collectors.toMap(Link::to, Link::id, (first, second) -> first, LinkedHashMap::new))
            .entrySet()
            .stream()
            .map(
                end ->
                    new Destination(
                        "Link " + end.getValue(),
                        streets.junctions().get(end.getKey()).place(),
                        Destination.UNLIMITED,
                        List.of(end.getKey()),
                        List.of()))
            .toList();
    safetyFiles.add(file);
    if (shelters.size() > 1) {
      notes.info(
          file.getFileName()
              + ": its "
              + Notes.count(shelters.size(), "destination")
              + " count as safe for everyone. Only --method given sends each person to their own.");
    }
  }

  public void addFlood(DepthSeries series, double closingDepthMetres) {
    List<Polyline> shapes = streets.shapes();
    FloodSurvey survey = new FloodSurvey(series, shapes, closingDepthMetres);
    for (int street = 0; street < shapes.size(); street++) {
      streets.cut(street, survey.cutsAlong(shapes.get(street)));
    }
    network = streets.network();
    flood = survey.on(network, notes);
  }

  void addFlood(Flood events) {
    flood = events;
  }

  /** The finished network. Nothing may cut the streets after this. */
  private Network network() {
    if (network == null) {
      network = streets.network();
    }
    return network;
  }

  public List<Household> households(Layer layer, @Nullable String countField) {
    return new PeopleLayer(layer, network(), safeAreas).households(countField, notes);
  }

  /** The same people, with those who start in a safe area marked. */
  List<Household> markSafe(List<Household> households) {
    return households.stream()
        .map(
            home -> {
              int area = safeAreas.at(home.place());
              return area == Household.NOT_SAFE
                  ? home
                  : new Household(
                      home.id(),
                      home.place(),
                      home.count(),
                      home.link(),
                      home.fraction(),
                      area,
                      true,
                      home.plan());
            })
        .toList();
  }

  public Study study(
      String name,
      String coordinateSystem,
      List<Household> households,
      @Nullable Terrain inventedTerrain) {
    Set<Integer> doors =
        shelters.stream()
            .flatMap(shelter -> shelter.junctions().stream())
            .collect(Collectors.toSet());
    List<Destination> destinations =
        Stream.concat(
                safeAreas.destinations(streets.junctions(), doors).stream(), shelters.stream())
            .toList();
    SafetyCheck check = new SafetyCheck(network(), destinations, notes);
    check.peopleCanReachIt(households, safetyFiles);
    if (flood != null) {
      check.staysDry(flood);
    }
    return new Study(
        name,
        coordinateSystem,
        inventedTerrain != null,
        network(),
        new Population(households),
        destinations,
        flood,
        inventedTerrain,
        notes.all());
  }
}

package highground.building.shelters;

import highground.building.request.ImportRequest;
import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Footnotes;
import highground.formats.layer.Layer;
import highground.formats.layer.PersonsField;
import highground.formats.layer.Totals;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Point;
import highground.model.shelter.Door;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/** Reads the rows of a layer of shelters: their names, places, capacities and doors. */
public final class ShelterLayer {
  /** A row that has a name and a place. The place is its point, or a point inside its outline. */
  public record Location(Feature feature, String name, Geometry geometry, Point place) {}

  /** A shelter as read from the layer. Its geometry is a point or an outline. */
  public record Shelter(String name, Geometry geometry, Point place, int capacity, Door door) {}

  private final Layer layer;
  private final ImportRequest.Shelters options;
  private final Notes notes;
  private final int nameField;
  private final int capacityField;

  public ShelterLayer(Layer whole, ImportRequest.Shelters options, Notes notes) {
    this.options = options;
    this.notes = notes;
    nameField = whole.field(options.nameField(), FieldNames.NAME);
    capacityField = PersonsField.CAPACITY.choose(whole, options.capacityField(), notes);
    Layer rows =
        Totals.without(Footnotes.without(whole, capacityField, notes), capacityField, notes);
    layer =
        ShelterFilter.parse(options.filter(), rows)
            .map(filter -> filter.apply(rows, notes))
            .orElse(rows);
  }

  public Path file() {
    return layer.file();
  }

  /** Where the shelters are. The caller chooses those that belong to the study. */
  public List<Location> locations() {
    List<String> withoutPlace = new ArrayList<>();
    List<Location> locations = new ArrayList<>();
    for (int i = 0; i < layer.features().size(); i++) {
      Feature feature = layer.features().get(i);
      Geometry geometry = feature.geometry();
      String shelterName =
          feature.value(nameField).isEmpty() ? "Shelter " + (i + 1) : feature.value(nameField);
      if (geometry == null) {
        withoutPlace.add(shelterName + " (" + layer.rowLabel(feature) + ")");
        continue;
      }
      if (geometry.getDimension() == 1) {
        throw SourceFiles.badInput(
            layer.file(),
            "holds lines, but shelters must be points or outlines. Give the layer of shelters.");
      }
      Point place = Shapes.point(geometry.getInteriorPoint().getCoordinate());
      locations.add(new Location(feature, shelterName, geometry, place));
    }
    if (!withoutPlace.isEmpty()) {
      notes.warnOfSafety(
          "%s: left out %s no coordinates: %s."
              .formatted(
                  layer.file().getFileName(),
                  Notes.count(withoutPlace.size(), "row that has", "rows that have"),
                  Notes.firstFew(withoutPlace)),
          List.of());
    }
    return locations;
  }

  /** Reads the chosen shelters. A mistake in another row's capacity does not matter. */
  public List<Shelter> read(List<Location> chosen) {
    ShelterDoors doors = new ShelterDoors(layer, options.doors(), notes);
    ShelterCapacities capacities = new ShelterCapacities(layer, capacityField, options);
    RepeatedShelters repeats = new RepeatedShelters(layer, nameField, capacities, notes);
    List<Location> distinct = repeats.distinct(chosen);
    List<Shelter> shelters =
        distinct.stream()
            .map(
                row ->
                    new Shelter(
                        row.name(),
                        row.geometry(),
                        row.place(),
                        capacities.of(row.feature()),
                        doors.read(row.feature())))
            .toList();
    capacities.report(distinct, notes);
    repeats.warnOfSharedPoints(distinct);
    new HazardRatings(layer, nameField, options.filter())
        .warnOfUnrated(distinct, repeats, capacities, notes);
    return shelters;
  }

  static List<Point> places(List<Location> shelters) {
    return shelters.stream().map(Location::place).toList();
  }

  static String names(List<Location> shelters) {
    return Notes.firstFew(shelters.stream().map(Location::name).toList());
  }
}

package highground.building.shelters;

import highground.building.request.ImportRequest;
import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.layer.NumberColumn;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Point;
import highground.model.shelter.Destination;
import highground.model.shelter.Door;
import highground.model.validation.BadInputException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;

/** Reads the rows of a layer of shelters: their names, places, capacities and doors. */
public final class ShelterLayer {
  /**
   * The first whole number of a text, with or without thousands separators, and with no decimals
   * after it.
   */
  private static final Pattern WHOLE_NUMBER =
      Pattern.compile("^[^\\d-]*(\\d{1,3}(?:[,. ]\\d{3}){1,2}|\\d{1,8})(?![,.]?\\d)");

  /** A row that has a name and a place. The place is its point, or a point inside its outline. */
  public record Location(Feature feature, String name, Geometry geometry, Point place) {}

  /** A shelter as read from the layer. Its geometry is a point or an outline. */
  public record Shelter(String name, Geometry geometry, Point place, int capacity, Door door) {}

  private final Layer layer;
  private final ImportRequest.Shelters options;
  private final String source;
  private final Notes notes;
  private final int capacityField;
  private final NumberColumn capacities;
  private final List<String> readFromText = new ArrayList<>();
  private int withoutCapacity;

  public ShelterLayer(Layer layer, ImportRequest.Shelters options, Notes notes) {
    this.layer = options.filter().isEmpty() ? layer : filtered(layer, options.filter());
    this.options = options;
    this.source = String.valueOf(layer.file().getFileName());
    this.notes = notes;
    this.capacityField =
        layer.field(options.capacityField(), FieldNames.CAPACITY, "--capacity-field", notes);
    capacities = NumberColumn.ofCounts(layer, this.capacityField);
  }

  private static Layer filtered(Layer layer, String filter) {
    int equals = filter.indexOf('=');
    if (equals < 1) {
      throw new BadInputException(
          "The shelter filter \"" + filter + "\" has no field. Write it as FIELD=VALUE.");
    }
    int field = layer.field(filter.substring(0, equals).strip(), FieldNames.NAME);
    String wanted = normalise(filter.substring(equals + 1));
    List<Feature> kept =
        layer.features().stream()
            .filter(feature -> normalise(feature.value(field)).equalsIgnoreCase(wanted))
            .toList();
    if (kept.isEmpty()) {
      throw SourceFiles.badInput(
          layer.file(),
          "has no shelter with "
              + filter
              + ". Filter by one of its values: "
              + Notes.firstFew(
                  layer.features().stream()
                      .map(feature -> "\"" + feature.value(field) + "\"")
                      .distinct()
                      .toList())
              + ".");
    }
    return layer.withFeatures(kept);
  }

  /** Drops a trailing ".0", because a table that a script has processed often writes 1 as 1.0. */
  private static String normalise(String value) {
    return value.strip().replaceFirst("^(-?\\d+)[.,]00?$", "$1");
  }

  public Path file() {
    return layer.file();
  }

  /** Where the shelters are. The caller chooses those that belong to the study. */
  public List<Location> locations() {
    int name = layer.field(options.nameField(), FieldNames.NAME);
    List<Location> locations = new ArrayList<>();
    for (int i = 0; i < layer.features().size(); i++) {
      Feature feature = layer.features().get(i);
      Geometry geometry = feature.geometry();
      String shelterName =
          feature.value(name).isEmpty() ? "Shelter " + (i + 1) : feature.value(name);
      if (geometry == null) {
        notes.warn(
            source
                + ", "
                + layer.rowLabel(feature)
                + ": left out "
                + shelterName
                + ", which has no coordinates.");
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
    return locations;
  }

  /** Reads the chosen shelters. A mistake in another row's capacity does not matter. */
  public List<Shelter> read(List<Location> chosen) {
    ShelterDoors doors = new ShelterDoors(layer, options.doors(), notes);
    List<Shelter> shelters =
        chosen.stream()
            .map(
                row ->
                    new Shelter(
                        row.name(),
                        row.geometry(),
                        row.place(),
                        capacity(row.feature(), row.name(), row.place()),
                        doors.read(row.feature())))
            .toList();
    Integer defaultCapacity = options.defaultCapacity();
    notes.info(
        source
            + ": "
            + Notes.count(shelters.size(), "shelter")
            + (withoutCapacity == 0
                ? "."
                : "; "
                    + Notes.count(withoutCapacity, "has", "have")
                    + " no capacity, and room for "
                    + (defaultCapacity == null
                        ? "everyone"
                        : Notes.number(defaultCapacity) + " each")
                    + " (--capacity)."));
    if (!readFromText.isEmpty()) {
      notes.warn(
          source
              + ": "
              + Notes.count(readFromText.size(), "capacity is", "capacities are")
              + " the first number of a text, as in "
              + readFromText.get(0)
              + ".");
    }
    return shelters;
  }

  private int capacity(Feature feature, String name, Point place) {
    String written = feature.value(capacityField);
    if (written.isBlank()) {
      withoutCapacity++;
      return Objects.requireNonNullElse(options.defaultCapacity(), Destination.UNLIMITED);
    }
    OptionalDouble places = capacities.readIfNumber(feature);
    if (places.isEmpty()) {
      Matcher number = WHOLE_NUMBER.matcher(Normalizer.normalize(written, Normalizer.Form.NFKC));
      if (!number.find() || !options.capacityFromText()) {
        throw layer.badInput(
            feature,
            "the capacity is \""
                + written
                + "\", which is not a number. Write a plain number there"
                + (number.reset().find()
                    ? ", or take the first number of such texts (--capacity-from-text)."
                    : "."));
      }
      places = OptionalDouble.of(Integer.parseInt(number.group(1).replaceAll("\\D", "")));
      readFromText.add("\"" + written + "\", read as " + (int) places.getAsDouble());
    }
    if (places.getAsDouble() < 0) {
      throw layer.badInput(
          feature,
          "the capacity is "
              + feature.value(capacityField)
              + ". Write the number of places, or leave it blank for a shelter without limit.");
    }
    if (places.getAsDouble() < 1) {
      notes.warn(
          source
              + ", "
              + layer.rowLabel(feature)
              + ": "
              + name
              + " has a capacity of 0 and admits nobody. Leave it blank for a shelter without"
              + " limit.",
          place);
    }
    return (int) places.getAsDouble();
  }
}

package highground.building.shelters;

import highground.building.request.ImportRequest;
import highground.building.streets.EvacuationArea;
import highground.formats.geometry.LineIndex;
import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.layer.NumberColumn;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Point;
import highground.model.network.NetworkDraft;
import highground.model.shelter.Destination;
import highground.model.shelter.Door;
import highground.model.validation.BadInputException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;

/** Turns a layer of shelters into destinations, and connects each shelter to its nearest street. */
public final class ShelterLayer {
  /** A shelter further than this from every street is left out. */
  private static final double MAX_DISTANCE_METRES = 1_000;

  private static final double FAR_METRES = 200;
  private static final double ON_STREET_METRES = 0.05;

  /**
   * The first whole number of a text, with or without thousands separators, and with no decimals
   * after it.
   */
  private static final Pattern WHOLE_NUMBER =
      Pattern.compile("^[^\\d-]*(\\d{1,3}(?:[,. ]\\d{3}){1,2}|\\d{1,8})(?![,.]?\\d)");

  /** A shelter as read from the layer, and the nearest point on a street. */
  private record ShelterSite(
      String name, Point place, int capacity, Door door, LineIndex.Snap snap) {}

  private final Layer layer;
  private final ImportRequest.Shelters options;
  private final EvacuationArea area;
  private final String source;
  private final Notes notes;
  private final int capacityField;
  private final NumberColumn capacities;
  private final List<String> readFromText = new ArrayList<>();
  private int withoutCapacity;

  public ShelterLayer(
      Layer layer, ImportRequest.Shelters options, EvacuationArea area, Notes notes) {
    this.layer = options.filter().isEmpty() ? layer : filtered(layer, options.filter());
    this.options = options;
    this.area = area;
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

  /**
   * Connects the shelters to the streets. A shelter on safe ground gets its own entrance link, so
   * that it takes no junction away from the safe area.
   */
  public List<Destination> attachTo(NetworkDraft draft, Predicate<Point> isSafeGround) {
    List<ShelterSite> sites = sites(new LineIndex(draft.shapes(), street -> true));
    int[] junction = new int[sites.size()];
    IntStream.range(0, sites.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                i -> sites.get(i).snap().line(), TreeMap::new, Collectors.toList()))
        .forEach(
            (street, here) -> {
              List<Integer> cuts =
                  draft.cut(
                      street, here.stream().map(i -> sites.get(i).snap().alongMetres()).toList());
              IntStream.range(0, here.size()).forEach(i -> junction[here.get(i)] = cuts.get(i));
            });
    Set<Integer> taken = new HashSet<>();
    List<Destination> shelters = new ArrayList<>();
    for (int i = 0; i < sites.size(); i++) {
      ShelterSite site = sites.get(i);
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

  private List<ShelterSite> sites(LineIndex streets) {
    int name = layer.field(options.nameField(), FieldNames.NAME);
    ShelterDoors doors = new ShelterDoors(layer, options.doors(), notes);
    List<Point> outside = new ArrayList<>();
    List<Point> farPlaces = new ArrayList<>();
    List<ShelterSite> sites = new ArrayList<>();
    List<String> tooFar = new ArrayList<>();
    double nearest = Double.POSITIVE_INFINITY;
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
      sites.add(
          new ShelterSite(
              shelterName,
              place,
              capacity(feature, shelterName, place),
              doors.read(feature),
              snap));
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

package highground.building.shelters;

import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.layer.Words;
import highground.formats.source.Notes;
import highground.model.shelter.Destination;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds shelters that are listed twice, and different shelters that share their coordinates. */
final class RepeatedShelters {
  /** Two lists may place one building this far apart. */
  private static final double SAME_SITE_METRES = 25;

  private final Layer layer;
  private final int nameField;
  private final int idField;
  private final ShelterCapacities capacities;
  private final Notes notes;

  /** For each row, all rows of its shelter. */
  private final IdentityHashMap<Feature, List<ShelterLayer.Location>> rowsOfShelter =
      new IdentityHashMap<>();

  RepeatedShelters(Layer layer, int nameField, ShelterCapacities capacities, Notes notes) {
    this.layer = layer;
    this.nameField = nameField;
    this.capacities = capacities;
    this.notes = notes;
    idField = layer.field(FieldNames.ID);
  }

  /** One row for each shelter. Of a repeated shelter, that is the row with the fewest places. */
  List<ShelterLayer.Location> distinct(List<ShelterLayer.Location> rows) {
    Map<Object, List<List<ShelterLayer.Location>>> byName = new HashMap<>();
    List<List<ShelterLayer.Location>> shelters = new ArrayList<>();
    for (ShelterLayer.Location row : rows) {
      List<List<ShelterLayer.Location>> namesakes =
          byName.computeIfAbsent(key(row), absent -> new ArrayList<>());
      List<ShelterLayer.Location> shelter =
          namesakes.stream()
              .filter(each -> areOneSite(each.get(0), row))
              .findFirst()
              .orElseGet(ArrayList::new);
      if (shelter.isEmpty()) {
        namesakes.add(shelter);
        shelters.add(shelter);
      }
      shelter.add(row);
      rowsOfShelter.put(row.feature(), shelter);
    }
    reportRepeats(shelters.stream().filter(each -> each.size() > 1).toList());
    return shelters.stream().map(this::smallest).toList();
  }

  /** A shelter is known by its name. Without one, it is known by its id, or else by its place. */
  private Object key(ShelterLayer.Location row) {
    String name = Words.joined(row.feature().value(nameField));
    if (!name.isEmpty()) {
      return name;
    }
    return List.of(row.feature().value(idField), row.place(), capacities.of(row.feature()));
  }

  /** The parts of an outline that was split may lie far apart, but repeat all its values. */
  private boolean areOneSite(ShelterLayer.Location first, ShelterLayer.Location second) {
    boolean areParts =
        first.geometry().getDimension() == 2
            && !first.feature().value(idField).matches("0?")
            && first.feature().values().equals(second.feature().values());
    if (areParts || !first.geometry().isWithinDistance(second.geometry(), SAME_SITE_METRES)) {
      return areParts;
    }
    return first.geometry().intersects(second.geometry())
        || !capacities.isMissing(first.feature())
        || !capacities.isMissing(second.feature());
  }

  private ShelterLayer.Location smallest(List<ShelterLayer.Location> rows) {
    return Collections.min(
        rows,
        Comparator.<ShelterLayer.Location, Boolean>comparing(
                row -> capacities.isMissing(row.feature()) || capacities.of(row.feature()) == 0)
            .thenComparingInt(row -> capacities.of(row.feature())));
  }

  /** All rows that list the same shelter as this one. */
  List<ShelterLayer.Location> rowsOf(ShelterLayer.Location row) {
    return rowsOfShelter.getOrDefault(row.feature(), List.of(row));
  }

  private void reportRepeats(List<List<ShelterLayer.Location>> repeated) {
    if (repeated.isEmpty()) {
      return;
    }
    String text =
        "%s: %s in repeated rows, and counted once: %s."
            .formatted(
                layer.file().getFileName(),
                Notes.count(repeated.size(), "shelter is", "shelters are"),
                Notes.firstFew(
                    repeated.stream()
                        .map(
                            rows ->
                                "%s (%s and %s)"
                                    .formatted(
                                        rows.get(0).name(),
                                        layer.rowLabel(rows.get(0).feature()),
                                        layer.rowLabel(rows.get(1).feature())))
                        .toList()));
    List<ShelterLayer.Location> kept = repeated.stream().map(this::smallest).toList();
    if (kept.stream().allMatch(row -> capacities.of(row.feature()) == Destination.UNLIMITED)) {
      notes.warn(text, ShelterLayer.places(kept));
    } else {
      notes.warnOfSafety(
          text
              + " The smallest capacity is used. If the rows are different buildings, give each its"
              + " own name.",
          ShelterLayer.places(kept));
    }
  }

  /** The buildings of one address may share a point. Others were probably placed by a geocoder. */
  void warnOfSharedPoints(List<ShelterLayer.Location> shelters) {
    List<Integer> addressFields =
        IntStream.range(0, layer.fields().size())
            .filter(field -> FieldNames.isAddress(layer.fields().get(field).name()))
            .boxed()
            .toList();
    List<ShelterLayer.Location> atOneAddress = new ArrayList<>();
    List<ShelterLayer.Location> suspect = new ArrayList<>();
    shelters.stream()
        .collect(
            Collectors.groupingBy(
                ShelterLayer.Location::place, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(here -> here.size() > 1)
        .forEach(
            here -> {
              Set<String> addresses =
                  here.stream()
                      .map(
                          each ->
                              addressFields.stream()
                                  .map(field -> Words.joined(each.feature().value(field)))
                                  .collect(Collectors.joining()))
                      .collect(Collectors.toSet());
              boolean areBuildings =
                  addresses.size() == 1 && !addresses.contains("") && !repeatACapacity(here);
              (areBuildings ? atOneAddress : suspect).addAll(here);
            });
    if (!atOneAddress.isEmpty()) {
      notes.info(
          "%s: %s share their address and point with another, and each counts: %s."
              .formatted(
                  layer.file().getFileName(),
                  Notes.count(atOneAddress.size(), "shelter"),
                  ShelterLayer.names(atOneAddress)),
          ShelterLayer.places(atOneAddress));
    }
    if (!suspect.isEmpty()) {
      notes.warnOfSafety(
          ("%s: %s have the same coordinates as another, and each counts: %s. Check where they are,"
                  + " and that none is listed twice.")
              .formatted(
                  layer.file().getFileName(),
                  Notes.count(suspect.size(), "shelter"),
                  ShelterLayer.names(suspect)),
          ShelterLayer.places(suspect));
    }
  }

  /** One building may be listed under two names. Its capacity then stands twice. */
  private boolean repeatACapacity(List<ShelterLayer.Location> shelters) {
    List<Integer> limits =
        shelters.stream()
            .filter(each -> !capacities.isMissing(each.feature()))
            .map(each -> capacities.of(each.feature()))
            .filter(places -> places > 0 && places != Destination.UNLIMITED)
            .toList();
    return Set.copyOf(limits).size() < limits.size();
  }
}

package highground.building.people;

import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Footnotes;
import highground.formats.layer.Layer;
import highground.formats.layer.NumberColumn;
import highground.formats.layer.PersonsField;
import highground.formats.layer.Totals;
import highground.formats.source.InputLimits;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.validation.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;

/** Reads the rows of a layer of people: where they are, and how many. */
public final class PeopleLayer {
  /** The people of one row. Its geometry is points or polygons. */
  public record Group(Feature feature, String id, Geometry geometry, int count) {}

  private final Layer layer;
  private final Notes notes;
  private final int field;

  public PeopleLayer(Layer whole, String countField, Notes notes) {
    this.notes = notes;
    field = PersonsField.COUNT.choose(whole, countField, notes);
    Layer rows = Totals.without(Footnotes.without(whole, field, notes), field, notes);
    layer = field == Layer.NO_FIELD ? rows : withoutHeadings(rows, field, notes);
    if (field == Layer.NO_FIELD && countField.isEmpty()) {
      PersonsField.COUNT.warnOfUnusedNumbers(layer, "each point is one person", List.of(), notes);
    }
  }

  /** A row with only a name is the heading of a section, or a row that was never filled in. */
  private static Layer withoutHeadings(Layer layer, int field, Notes notes) {
    Map<Boolean, List<Feature>> rows =
        layer.features().stream()
            .collect(
                Collectors.partitioningBy(
                    row ->
                        Footnotes.mayBeHeading(row)
                            && NumberColumn.estimate(row.value(field)).isEmpty()));
    List<Feature> headings = rows.getOrDefault(true, List.of());
    if (!headings.isEmpty()) {
      notes.warn(
          "%s: left out %s only a text: %s. If people belong there, fill in their place and number."
              .formatted(
                  layer.file().getFileName(),
                  Notes.count(headings.size(), "row that holds", "rows that hold"),
                  Footnotes.describe(layer, headings)));
    }
    return layer.withFeatures(rows.getOrDefault(false, List.of()));
  }

  /** The rows that hold at least one person. */
  public List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    double[] counts = counts();
    new RepeatedPeople(layer, field, counts, notes).countOnce();
    int id = layer.field(FieldNames.ID);
    boolean idsAreUnique =
        layer.features().stream()
                .map(feature -> feature.value(id))
                .filter(value -> !value.isEmpty())
                .distinct()
                .count()
            == layer.features().size();
    double total = 0;
    for (int i = 0; i < layer.features().size(); i++) {
      Cancellation.check();
      Feature feature = layer.features().get(i);
      double count = counts[i];
      if (total + count > InputLimits.MAX_PEOPLE) {
        throw layer.badInput(
            feature,
            "brings the total above the limit of "
                + Notes.people(InputLimits.MAX_PEOPLE)
                + ". Check that the field counts people, or choose another (--count-field).");
      }
      // Fractions of a person carry over to the next feature, so that the total is kept.
      int whole = (int) (Math.round(total + count) - Math.round(total));
      total += count;
      if (whole > 0) {
        groups.add(
            new Group(
                feature,
                idsAreUnique ? feature.value(id) : String.valueOf(i + 1),
                geometry(feature),
                whole));
      }
    }
    return groups;
  }

  /** The number of people in each row. A count such as "n/a" is nobody, with a warning. */
  private double[] counts() {
    NumberColumn column = NumberColumn.ofCounts(layer, field);
    double[] counts = new double[layer.features().size()];
    List<Feature> unknown = new ArrayList<>();
    for (int i = 0; i < counts.length; i++) {
      Cancellation.check();
      Feature feature = layer.features().get(i);
      String cell = feature.value(field);
      if (!cell.isEmpty() && NumberColumn.isBlank(cell)) {
        unknown.add(feature);
        continue;
      }
      counts[i] =
          field == Layer.NO_FIELD ? countWithoutField(feature) : column.read(feature).orElse(-1);
      if (counts[i] < 0) {
        throw layer.badInput(
            feature,
            "the number of people is " + (cell.isEmpty() ? "blank" : cell) + ". Write 0 or more.");
      }
    }
    if (!unknown.isEmpty()) {
      notes.warnOfSafety(
          "%s: %s \"%s\" or the like as the number of people, and nobody is counted there: %s. Write their number, or 0."
              .formatted(
                  layer.file().getFileName(),
                  Notes.count(unknown.size(), "row has", "rows have"),
                  unknown.get(0).value(field),
                  Notes.firstFew(unknown.stream().map(layer::rowLabel).toList())),
          RepeatedPeople.places(unknown));
    }
    return counts;
  }

  private int countWithoutField(Feature feature) {
    Geometry geometry = feature.geometry();
    if (geometry != null && geometry.getDimension() == 2) {
      throw SourceFiles.badInput(
          layer.file(),
          "holds polygons, but no field that counts their people. Choose it (--count-field) from: "
              + String.join(", ", layer.fieldNames())
              + ".");
    }
    return geometry == null ? 1 : geometry.getNumGeometries();
  }

  private Geometry geometry(Feature feature) {
    Geometry geometry = feature.geometry();
    if (geometry == null) {
      throw layer.badInput(feature, "has people but no coordinates. Fill them in, or delete it.");
    }
    if (geometry.getDimension() == 1) {
      throw SourceFiles.badInput(
          layer.file(),
          "holds lines, but people must be points or polygons. Give the layer of people.");
    }
    return geometry;
  }

  /** Says how many people the study takes from this layer, and what counted them. */
  public void reportTotal(int total) {
    if (total == 0) {
      throw SourceFiles.badInput(
          layer.file(), "counts no people. Check the field, or choose another (--count-field).");
    }
    notes.info(
        layer.file().getFileName()
            + ": "
            + Notes.people(total)
            + (field == Layer.NO_FIELD
                ? ", one per point, as no field counts them (--count-field)."
                : ", counted by the field " + layer.fields().get(field).name() + "."));
  }
}

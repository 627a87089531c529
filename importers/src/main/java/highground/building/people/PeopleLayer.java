package highground.building.people;

import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.layer.NumberColumn;
import highground.formats.source.InputLimits;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.validation.Cancellation;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/** Reads the rows of a layer of people: where they are, and how many. */
public final class PeopleLayer {
  /** The people of one row. Its geometry is points or polygons. */
  public record Group(Feature feature, String id, Geometry geometry, int count) {}

  private final Layer layer;
  private final Notes notes;
  private final int field;

  public PeopleLayer(Layer layer, String countField, Notes notes) {
    this.layer = layer;
    this.notes = notes;
    field = layer.field(countField, FieldNames.COUNT, "--count-field", notes);
  }

  /** The rows that hold at least one person. */
  public List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    NumberColumn counts = NumberColumn.ofCounts(layer, field);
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
      double count =
          field == Layer.NO_FIELD ? countWithoutField(feature) : counts.read(feature).orElse(-1);
      if (count < 0) {
        throw layer.badInput(
            feature,
            "the number of people is "
                + (feature.value(field).isEmpty() ? "blank" : feature.value(field))
                + ". Write 0 or more.");
      }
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

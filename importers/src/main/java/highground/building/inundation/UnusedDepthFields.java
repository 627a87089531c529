package highground.building.inundation;

import highground.formats.layer.Layer;
import highground.formats.source.Notes;
import highground.model.study.Remedy;
import java.util.List;
import java.util.stream.Stream;

/**
 * Points out a field that may say how deep flood polygons are, when none is read as their depth.
 */
record UnusedDepthFields(DepthFields fields, int wetField, String title, Notes notes) {
  /** {@code suggestsWetField} is false if the user has chosen that field, or switched it off. */
  void warn(boolean suggestsWetField) {
    List<String> depths = fields.possibleDepths().stream().map(fields::name).toList();
    List<Integer> yesOrNo = fields.yesOrNo();
    List<Integer> classes =
        fields.possibleClasses().stream()
            .filter(field -> field != wetField && !yesOrNo.contains(field))
            .filter(field -> fields.hasFewValues(field) && fields.values(field).count() > 1)
            .toList();
    if (!depths.isEmpty()) {
      warn(
          "If " + Notes.firstFew(depths) + " holds its depth, choose that field (--depth-field).",
          Remedy.of("depth-field", depths.get(0)));
    } else if (!classes.isEmpty()) {
      int field = classes.get(0);
      warn(
          fields.name(field)
              + " may hold classes of depth. "
              + DepthClasses.request(fields.values(field).sorted().toList()));
    } else if (suggestsWetField && wetField == Layer.NO_FIELD && !yesOrNo.isEmpty()) {
      List<String> names = yesOrNo.stream().map(fields::name).toList();
      warn(
          "If "
              + Notes.firstFew(names)
              + " says which polygons are wet, choose that field (--wet-field).",
          Remedy.of("wet-field", names.get(0)));
    }
  }

  private void warn(String advice, Remedy... remedies) {
    notes.warnOfSafety(
        title + "the water stops everyone, however shallow it is. " + advice,
        List.of(),
        Stream.concat(Stream.of(remedies), Stream.of(Remedy.of("depth-field", Layer.NONE)))
            .toArray(Remedy[]::new));
  }
}

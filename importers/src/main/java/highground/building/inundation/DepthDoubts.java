package highground.building.inundation;

import highground.formats.layer.Layer;
import highground.formats.source.LengthUnit;
import highground.formats.source.Notes;
import highground.model.study.Remedy;
import highground.model.validation.BadInputException;
import highground.model.validation.Ranges;
import java.util.List;
import java.util.Locale;

/** Refuses or queries values that are unlikely to be depths in the unit in which they are read. */
final class DepthDoubts {
  /** No flood on a street is this deep. */
  static final double IMPOSSIBLE_ON_STREET_METRES = 60;

  /** Only the open sea is this deep. */
  private static final double OPEN_SEA_METRES = 600;

  private DepthDoubts() {}

  /** Refuses a flood that was taken for metres, and is then too deep on the streets. */
  static void requirePlausible(DepthSeries series, double deepestOnStreetsMetres) {
    if (series.assumptions().contains(DepthSeries.Assumption.IN_METRES)
        && deepestOnStreetsMetres > IMPOSSIBLE_ON_STREET_METRES) {
      throw unitMissing(series.title(), deepestOnStreetsMetres, " on the streets");
    }
  }

  /**
   * Checks depths that were taken for metres, wherever they lie. A model that includes the sea has
   * great depths too, but not only whole ones.
   */
  static void checkUnnamedUnit(String title, DepthSurvey survey, Notes notes) {
    if (survey.greatest() > OPEN_SEA_METRES) {
      if (survey.allWhole()) {
        throw unitMissing(title, survey.greatest(), "");
      }
      notes.warn(
          String.format(
              Locale.ROOT,
              "%s: names no unit, and is read as metres. It is then up to %,.0f m deep, as only the"
                  + " open sea is. Say which unit it has (--flood-unit).",
              title,
              survey.greatest()),
          List.of(),
          unitRemedy(LengthUnit.M),
          unitRemedy(LengthUnit.CM));
    }
  }

  private static BadInputException unitMissing(String title, double value, String where) {
    return new BadInputException(
        String.format(
            Locale.ROOT,
            "%s: names no unit, and its values reach %,.0f%s. That is too deep for metres, so they"
                + " may be centimetres or millimetres. Say which unit they have (--flood-unit). If"
                + " they are water levels or classes, say that instead (--flood-kind water-level,"
                + " --flood-classes).",
            title,
            value,
            where));
  }

  static Remedy unitRemedy(LengthUnit unit) {
    return Remedy.of("flood-unit", unit.key());
  }

  /** Warns of values that look like a legend's classes. {@code subject} starts the sentence. */
  static boolean warnOfClasses(
      String subject, DepthSurvey survey, double metresPerUnit, Notes notes) {
    if (!survey.isMask() && !survey.looksLikeClasses(metresPerUnit)) {
      return false;
    }
    notes.warnOfSafety(
        subject
            + (survey.isMask()
                ? " holds only 0 and 1, so it seems to mark where the water is, and not how deep."
                : " holds only a few whole numbers, so they may be classes and not depths.")
            + " Each is read as a depth, so 1 is "
            + Ranges.plain(metresPerUnit)
            + " m. "
            + DepthClasses.request(survey.classes()),
        List.of(),
        Remedy.of("flood-classes", Layer.NONE));
    return true;
  }
}

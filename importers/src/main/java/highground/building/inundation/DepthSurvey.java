package highground.building.inundation;

import highground.model.validation.Ranges;
import java.util.BitSet;
import java.util.List;

/** Looks at the values of a flood's depths, to notice classes and centimetres. */
final class DepthSurvey {
  static final int MAX_CLASSES = 12;
  private static final int HIGHEST_CLASS = 20;

  /** Classes may also be numbered in tens. */
  private static final int HIGHEST_CODE = 60;

  private final BitSet smallWholeValues = new BitSet();
  private boolean allWhole = true;
  private double greatest;

  /** Adds a value in the file's own unit. */
  void add(double value) {
    if (value > 0) {
      greatest = value > greatest ? value : greatest;
      allWhole = allWhole && value == Math.rint(value);
      if (allWhole && value <= HIGHEST_CODE) {
        smallWholeValues.set((int) value);
      }
    }
  }

  double greatest() {
    return greatest;
  }

  boolean allWhole() {
    return allWhole;
  }

  /** True if the only value above 0 is 1. */
  boolean isMask() {
    return allWhole && greatest == 1;
  }

  /** True if the values are a few small whole numbers. Tens are ordinary in centimetres. */
  boolean looksLikeClasses(double metresPerUnit) {
    int count = smallWholeValues.cardinality();
    return allWhole
        && count <= MAX_CLASSES
        && (greatest <= HIGHEST_CLASS
            ? count >= 2
            : greatest <= HIGHEST_CODE && count >= 3 && metresPerUnit > 0.1);
  }

  /** The values that may be classes, in rising order. */
  List<String> classes() {
    return smallWholeValues.stream().mapToObj(Ranges::plain).toList();
  }
}

package highground.optimisation.lanes;

import highground.model.validation.BadInputException;

/** Thrown for a district that would take hours to solve. Keeping only its main streets may help. */
public final class DistrictTooBigException extends BadInputException {
  private static final long serialVersionUID = 1;

  DistrictTooBigException(String why, boolean mainStreetsOnly) {
    super(
        "The district is too big: "
            + why
            + ". "
            + (mainStreetsOnly
                ? "Draw a smaller one (--corner)."
                : "Keep only its main streets (--main-streets), or draw a smaller one"
                    + " (--corner)."));
  }
}

package highground.building.safety;

/** Why ground that a flood does not wet is not shown to be dry land. */
public enum Doubt {
  DEEP_WATER("lies beside deep water, as the sea or the end of a model does"),
  EARLY_WATER("lies where the water comes first, as the sea does"),
  NARROW("is a narrow strip between waters, and may be a river or an island"),
  ISLAND("is an island in deep water"),
  NO_WAY_INLAND("has no street that leads away from the water, and may be the shore"),
  MASKED("is masked or was never written in the flood's files"),
  NOT_MODELLED("has no data, in a flood that gives its dry land a depth of 0"),
  SEA_LEVEL("is not above sea level"),
  OVER_WATER("has no street but a pier or a bridge");

  private final String words;

  Doubt(String words) {
    this.words = words;
  }

  /** Completes the sentence "The ground ...". */
  public String words() {
    return words;
  }
}

package highground.model.network;

/** What a street is built as. It decides where people can step onto the street. */
public enum StreetKind {
  ORDINARY,
  BRIDGE,

  /** A street under the ground. A passage through a building is no tunnel. */
  TUNNEL,

  /** A motorway or one of its ramps. */
  MOTORWAY,

  /** A pier, a breakwater or the like. It stands in the water. */
  PIER,

  /** A straight path that the import has laid across a square. */
  SQUARE;

  /** True if people can step onto the middle of such a street. */
  public boolean hasFrontage() {
    return this == ORDINARY || this == PIER || this == SQUARE;
  }

  /** True if houses stand along such a street, so that a polygon's people are spread on it. */
  public boolean hasHouses() {
    return this == ORDINARY;
  }
}

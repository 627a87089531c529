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
  PIER;

  /** True if people can live on such a street, and step onto its middle. */
  public boolean hasFrontage() {
    return this == ORDINARY || this == PIER;
  }
}

package highground.model.network;

/**
 * What the street data withholds from one direction of a street. It holds all that is needed to
 * open the street again.
 *
 * @param barsWalkers true if nobody may walk here
 * @param barredLanes the lanes that cars would have without the restriction; {@link
 *     Carriageway#NONE} if it takes nothing from cars
 */
public record Restriction(Cause cause, boolean barsWalkers, Carriageway barredLanes) {
  public static final Restriction NONE = new Restriction(Cause.NONE, false, Carriageway.NONE);

  /** Why a street is closed. */
  public enum Cause {
    NONE,

    /** Only the owner may use the street. */
    PRIVATE,

    /** A rule such as foot=no forbids it. */
    FORBIDDEN,

    /** The road is for motor vehicles alone. */
    MOTORWAY,

    /** A gate is locked or private. */
    GATE,

    /** A wall, a fence or a bollard stands in the way. */
    BARRIER
  }

  public boolean barsCars() {
    return barredLanes.isDrivable();
  }

  public boolean barsAnyone() {
    return barsWalkers || barsCars();
  }
}

package highground.formats.osm;

import highground.model.network.Carriageway;
import highground.model.network.Restriction;

/** Whom a way or a barrier keeps out, and why. */
public record Closure(Restriction.Cause cause, boolean barsWalkers, boolean barsCars) {
  public static final Closure NONE = new Closure(Restriction.Cause.NONE, false, false);

  public boolean barsAnyone() {
    return barsWalkers || barsCars;
  }

  /** Both closures together. The cause is that of the one which keeps walkers out. */
  public Closure and(Closure other) {
    boolean leads = barsWalkers || (barsCars && !other.barsWalkers);
    return new Closure(
        leads ? cause : other.cause, barsWalkers || other.barsWalkers, barsCars || other.barsCars);
  }

  /** The restriction of one direction of a street that has these lanes when it is open. */
  public Restriction restrictionOf(Carriageway lanes) {
    Restriction restriction =
        new Restriction(cause, barsWalkers, barsCars ? lanes : Carriageway.NONE);
    return restriction.barsAnyone() ? restriction : Restriction.NONE;
  }
}

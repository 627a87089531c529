package highground.model.network;

/** Whether a link can be used. */
public enum Passage {
  OPEN,
  /** Nobody may enter, and nobody is harmed: a bridge is out, or debris lies in the way. */
  CLOSED,
  /** Whoever is on the link is caught. */
  FLOODED
}

package highground.model.network;

/** Whether a link can be used. */
public enum Passage {
  OPEN,
  /**
   * Nobody can enter the link, and nobody is harmed. For example, a bridge is down or debris blocks
   * the street.
   */
  CLOSED,
  /** The water catches everyone who is on the link. */
  FLOODED
}

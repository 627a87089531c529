package highground.simulation.evacuation;

/** Where a traveller joins the network. */
public sealed interface Start {
  /** The fraction of the first link that already lies behind the traveller. */
  default double fractionOn(int firstLink) {
    return 0;
  }

  /** A start at a junction. The traveller may take any link that leaves the junction. */
  record AtNode(int node) implements Start {}

  /**
   * A start part of the way along a link. The traveller may take the reverse link instead, unless
   * that is {@code Link.NONE}.
   */
  record OnLink(int link, double fraction, int reverse) implements Start {
    @Override
    public double fractionOn(int firstLink) {
      return firstLink == link ? fraction : 1 - fraction;
    }
  }

  /**
   * A start that needs no street.
   *
   * @param already true if the traveller is in the safe area from the start; false if the walk to
   *     the street leads into it
   */
  record Safe(int destination, boolean already) implements Start {}
}

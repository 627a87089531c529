package highground.simulation.evacuation;

/** Where a traveller joins the network. */
public sealed interface Start {
  /** The part of the first link that lies behind the traveller. */
  default double fractionOn(int firstLink) {
    return 0;
  }

  /** At a junction, free to take any link from it. */
  record AtNode(int node) implements Start {}

  /** Along a link, and free to take its reverse unless that is {@link Link#NONE}. */
  record OnLink(int link, double fraction, int reverse) implements Start {
    @Override
    public double fractionOn(int firstLink) {
      return firstLink == link ? fraction : 1 - fraction;
    }
  }

  /** In the safe area, at once or on reaching the street. */
  record Safe(int destination, boolean already) implements Start {}
}

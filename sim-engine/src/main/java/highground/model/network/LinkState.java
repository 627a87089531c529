package highground.model.network;

/**
 * The three parameters of a link in the queue model (Lämmel, Grether and Nagel 2010, section 2.3),
 * and whether the link can be used. A closed or flooded link keeps a speed, so that nothing divides
 * by zero.
 *
 * @param metresPerSecond the speed on the empty link
 * @param flowPerSecond how many travellers can leave the link in a second
 * @param storage how many travellers fit on the link
 */
public record LinkState(
    Passage passage, double metresPerSecond, double flowPerSecond, double storage) {
  public LinkState {
    if (!(metresPerSecond > 0 && flowPerSecond >= 0 && storage >= 0)) {
      throw new IllegalArgumentException(
          "A link needs a speed above 0 and capacities of 0 or more");
    }
  }

  /** True if this state is worse than the usual state in any way. */
  public boolean hinders(LinkState usual) {
    double slack = 1 - 1e-9;
    return passage != Passage.OPEN
        || metresPerSecond < usual.metresPerSecond * slack
        || flowPerSecond < usual.flowPerSecond * slack
        || storage < usual.storage * slack;
  }

  public LinkState with(Passage other) {
    return new LinkState(other, metresPerSecond, flowPerSecond, storage);
  }

  /** The state of a piece of the link. The piece has its share of the storage capacity. */
  public LinkState onPart(double metres, double ofMetres) {
    return metres == ofMetres
        ? this
        : new LinkState(passage, metresPerSecond, flowPerSecond, storage * metres / ofMetres);
  }
}

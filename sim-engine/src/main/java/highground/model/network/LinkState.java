package highground.model.network;

/**
 * What a link offers for a while. A link that is shut keeps a speed, so nothing divides by zero.
 */
public record LinkState(
    Passage passage, double metresPerSecond, double flowPerSecond, double storage) {
  public LinkState {
    if (!(metresPerSecond > 0 && flowPerSecond >= 0 && storage >= 0)) {
      throw new IllegalArgumentException(
          "A link needs a speed above 0 and capacities of 0 or more");
    }
  }

  /** True if this is worse than the usual state in any way. */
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

  /** On a piece of the link, which stores its share. */
  public LinkState onPart(double metres, double ofMetres) {
    return metres == ofMetres
        ? this
        : new LinkState(passage, metresPerSecond, flowPerSecond, storage * metres / ofMetres);
  }
}

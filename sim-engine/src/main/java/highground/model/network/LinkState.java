package highground.model.network;

/**
 * The three parameters of a link in the queue model (Lämmel, Grether and Nagel 2010, section 2.3),
 * and whether the link can be used. A closed or flooded link keeps a speed, so that nothing divides
 * by zero.
 *
 * @param freeSpeedMetresPerSecond the speed on the empty link
 * @param flowCapacityPerSecond how many travellers can leave the link in a second
 * @param storageCapacity how many travellers fit on the link
 */
public record LinkState(
    Passage passage,
    double freeSpeedMetresPerSecond,
    double flowCapacityPerSecond,
    double storageCapacity) {
  public LinkState {
    if (!(freeSpeedMetresPerSecond > 0 && flowCapacityPerSecond >= 0 && storageCapacity >= 0)) {
      throw new IllegalArgumentException(
          "A link needs a speed above 0 and capacities of 0 or more");
    }
  }

  /** True if this state is worse than the usual state in any way. */
  public boolean isWorseThan(LinkState usual) {
    double slack = 1 - 1e-9;
    return passage != Passage.OPEN
        || freeSpeedMetresPerSecond < usual.freeSpeedMetresPerSecond * slack
        || flowCapacityPerSecond < usual.flowCapacityPerSecond * slack
        || storageCapacity < usual.storageCapacity * slack;
  }

  public LinkState with(Passage other) {
    return new LinkState(other, freeSpeedMetresPerSecond, flowCapacityPerSecond, storageCapacity);
  }

  /** The state of a piece of the link. The piece has its share of the storage capacity. */
  public LinkState forPiece(double metres, double ofMetres) {
    return metres == ofMetres
        ? this
        : new LinkState(
            passage,
            freeSpeedMetresPerSecond,
            flowCapacityPerSecond,
            storageCapacity * metres / ofMetres);
  }
}

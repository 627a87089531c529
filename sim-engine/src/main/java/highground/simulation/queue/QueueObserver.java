package highground.simulation.queue;

/** Is told of every move, so that scoring and recording stay out of the simulation. */
public interface QueueObserver {
  QueueObserver NOBODY = (traveller, link, entered, ready, seconds, flood) -> {};

  /**
   * A traveller who reached the street at {@code dueSeconds} has found room on their first link.
   */
  default void steppedOn(int traveller, int link, int dueSeconds, int seconds) {}

  /**
   * A traveller is no longer on a link, whether they moved on or their journey ended there.
   *
   * @param readySeconds when they reached the link's end and began to queue
   * @param floodSeconds when the link floods next
   */
  void left(
      int traveller, int link, int enteredSeconds, int readySeconds, int seconds, int floodSeconds);

  /**
   * A traveller has queued at the door of a shelter that takes time to get into.
   *
   * @param enteredSeconds when they got in, or the water or the horizon came first
   */
  default void queuedAtDoor(
      int traveller, int destination, int seconds, int enteredSeconds, int floodSeconds) {}

  default QueueObserver and(QueueObserver other) {
    QueueObserver first = this;
    return new QueueObserver() {
      @Override
      public void steppedOn(int traveller, int link, int dueSeconds, int seconds) {
        first.steppedOn(traveller, link, dueSeconds, seconds);
        other.steppedOn(traveller, link, dueSeconds, seconds);
      }

      @Override
      public void queuedAtDoor(
          int traveller, int destination, int seconds, int enteredSeconds, int floodSeconds) {
        first.queuedAtDoor(traveller, destination, seconds, enteredSeconds, floodSeconds);
        other.queuedAtDoor(traveller, destination, seconds, enteredSeconds, floodSeconds);
      }

      @Override
      public void left(
          int traveller,
          int link,
          int enteredSeconds,
          int readySeconds,
          int seconds,
          int floodSeconds) {
        first.left(traveller, link, enteredSeconds, readySeconds, seconds, floodSeconds);
        other.left(traveller, link, enteredSeconds, readySeconds, seconds, floodSeconds);
      }
    };
  }
}

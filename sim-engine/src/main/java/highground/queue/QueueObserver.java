package highground.queue;

/** Is told of every move, so that scoring and recording stay out of the simulation. */
public interface QueueObserver {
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

  default QueueObserver and(QueueObserver other) {
    QueueObserver first = this;
    return new QueueObserver() {
      @Override
      public void steppedOn(int traveller, int link, int dueSeconds, int seconds) {
        first.steppedOn(traveller, link, dueSeconds, seconds);
        other.steppedOn(traveller, link, dueSeconds, seconds);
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

package highground.traffic;

/** What the view of traffic is used for. */
enum TrafficTask {
  LANES,
  SIGNALS,
  CROSSING
}

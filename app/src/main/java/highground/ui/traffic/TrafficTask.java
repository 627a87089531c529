package highground.ui.traffic;

/** What the view of traffic is used for. */
enum TrafficTask {
  LANES,
  SIGNALS,
  CROSSING
}

package highground.model.scenario;

import highground.model.validation.Ranges;

/**
 * How routes are found.
 *
 * @param safetyMarginSeconds how long before the water people want to be off a street
 * @param iterations how often to simulate when learning, or {@link #UNTIL_SETTLED}
 * @param rerouteShare the share of people who get a new route after each iteration
 */
public record Routing(
    Method method,
    FloodUse flood,
    int safetyMarginSeconds,
    int iterations,
    double rerouteShare,
    ShelterPolicy shelters,
    EarliestArrivalOptions earliestArrival) {
  public static final int UNTIL_SETTLED = 0;
  public static final int MAX_ITERATIONS = 100_000;
  public static final Routing DEFAULT =
      new Routing(
          Method.NASH,
          FloodUse.KNOWN,
          120,
          UNTIL_SETTLED,
          0.1,
          ShelterPolicy.DEFAULT,
          EarliestArrivalOptions.DEFAULT);

  public Routing {
    Ranges.require("The safety margin", safetyMarginSeconds, 0, 86_400, " s");
    Ranges.require("The number of iterations", iterations, UNTIL_SETTLED, MAX_ITERATIONS, "");
    Ranges.require("The share who reroute", rerouteShare, 0.001, 1, "");
  }

  public Routing withMethod(Method other) {
    return new Routing(
        other, flood, safetyMarginSeconds, iterations, rerouteShare, shelters, earliestArrival);
  }

  public Routing withFlood(FloodUse other) {
    return new Routing(
        method, other, safetyMarginSeconds, iterations, rerouteShare, shelters, earliestArrival);
  }

  public Routing withSafetyMarginSeconds(int other) {
    return new Routing(method, flood, other, iterations, rerouteShare, shelters, earliestArrival);
  }

  public Routing withIterations(int other) {
    return new Routing(
        method, flood, safetyMarginSeconds, other, rerouteShare, shelters, earliestArrival);
  }

  public Routing with(ShelterPolicy other) {
    return new Routing(
        method, flood, safetyMarginSeconds, iterations, rerouteShare, other, earliestArrival);
  }

  public Routing with(EarliestArrivalOptions other) {
    return new Routing(
        method, flood, safetyMarginSeconds, iterations, rerouteShare, shelters, other);
  }

  public Routing withRerouteShare(double other) {
    return new Routing(
        method, flood, safetyMarginSeconds, iterations, other, shelters, earliestArrival);
  }
}

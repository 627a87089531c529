package highground.model.scenario;

import highground.model.validation.Ranges;

/**
 * How routes are found.
 *
 * @param marginSeconds how long before the water people want to be off a street
 * @param iterations how often to simulate when learning, or {@link #UNTIL_SETTLED}
 * @param rerouteShare the share of people who get a new route after each iteration
 */
public record Routing(
    Method method,
    FloodUse flood,
    int marginSeconds,
    int iterations,
    double rerouteShare,
    Sheltering sheltering,
    Optimising optimising) {
  public static final int UNTIL_SETTLED = 0;
  public static final int MOST_ITERATIONS = 100_000;
  public static final Routing DEFAULT =
      new Routing(
          Method.NASH,
          FloodUse.KNOWN,
          120,
          UNTIL_SETTLED,
          0.1,
          Sheltering.DEFAULT,
          Optimising.DEFAULT);

  public Routing {
    Ranges.require("The safety margin", marginSeconds, 0, 86_400, " s");
    Ranges.require("The number of iterations", iterations, UNTIL_SETTLED, MOST_ITERATIONS, "");
    Ranges.require("The share who reroute", rerouteShare, 0.001, 1, "");
  }

  public Routing withMethod(Method other) {
    return new Routing(
        other, flood, marginSeconds, iterations, rerouteShare, sheltering, optimising);
  }

  public Routing withFlood(FloodUse other) {
    return new Routing(
        method, other, marginSeconds, iterations, rerouteShare, sheltering, optimising);
  }

  public Routing withMarginSeconds(int other) {
    return new Routing(method, flood, other, iterations, rerouteShare, sheltering, optimising);
  }

  public Routing withIterations(int other) {
    return new Routing(method, flood, marginSeconds, other, rerouteShare, sheltering, optimising);
  }

  public Routing with(Sheltering other) {
    return new Routing(method, flood, marginSeconds, iterations, rerouteShare, other, optimising);
  }

  public Routing with(Optimising other) {
    return new Routing(method, flood, marginSeconds, iterations, rerouteShare, sheltering, other);
  }

  public Routing withRerouteShare(double other) {
    return new Routing(method, flood, marginSeconds, iterations, other, sheltering, optimising);
  }
}

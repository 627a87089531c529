package highground.scenario;

/**
 * What a scenario makes of its study.
 *
 * @param population the name of one of the study's; empty for its first. So with the flood
 */
public record Situation(String population, String flood) {
  public static final Situation AS_IMPORTED = new Situation("", "");

  public Situation withPopulation(String other) {
    return new Situation(other, flood);
  }

  public Situation withFlood(String other) {
    return new Situation(population, other);
  }
}

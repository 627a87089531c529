package highground.results.run;

import java.util.List;

/**
 * All journeys of one simulation. They are enough to calculate every figure and to replay the run.
 */
public final class Journeys {
  private final List<Journey> all;
  private final Legs legs;
  private final int[] journeyOfPerson;
  private final EvacuationCurve curve;

  /** Keeps the array without copying it. */
  public Journeys(List<Journey> all, Legs legs, int[] journeyOfPerson) {
    this.all = List.copyOf(all);
    this.legs = legs;
    this.journeyOfPerson = journeyOfPerson;
    curve =
        EvacuationCurve.of(
            all.size(),
            i -> all.get(i).fate(),
            i -> all.get(i).endSeconds(),
            i -> all.get(i).persons());
  }

  public List<Journey> all() {
    return all;
  }

  public Legs legs() {
    return legs;
  }

  public EvacuationCurve curve() {
    return curve;
  }

  public int personCount() {
    return journeyOfPerson.length;
  }

  public int indexOfPerson(int person) {
    return journeyOfPerson[person];
  }

  public Journey ofPerson(int person) {
    return all.get(journeyOfPerson[person]);
  }
}

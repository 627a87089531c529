package highground.evacuation;

import java.util.List;

/** Everyone who is simulated, and whom each of them stands for. */
public final class Travellers {
  private final Traveller[] all;
  private final int[] travellerOfPerson;
  private final int driversOnFoot;

  Travellers(List<Traveller> all, int[] travellerOfPerson, int driversOnFoot) {
    this.all = all.toArray(Traveller[]::new);
    this.travellerOfPerson = travellerOfPerson;
    this.driversOnFoot = driversOnFoot;
  }

  public int count() {
    return all.length;
  }

  public Traveller get(int traveller) {
    return all[traveller];
  }

  public int personCount() {
    return travellerOfPerson.length;
  }

  public int ofPerson(int person) {
    return travellerOfPerson[person];
  }

  /** People who would drive, but walk because no road leads from their street to safety. */
  public int driversOnFoot() {
    return driversOnFoot;
  }
}

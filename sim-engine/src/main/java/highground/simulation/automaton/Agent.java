package highground.simulation.automaton;

/** A walker or a vehicle. */
public abstract class Agent {
  final int id;
  final int stream;
  final float[] field;
  final double arrivedSeconds;

  /** Its cell; a vehicle's front. */
  int cell;

  double freeSeconds;

  /** Since it last got nearer to its gate. */
  double waitedSeconds;

  Agent(int id, int stream, Lattices lattices, double arrivedSeconds) {
    this.id = id;
    this.stream = stream;
    this.arrivedSeconds = arrivedSeconds;
    field = lattices.streams().get(stream).field().cells;
  }

  public int id() {
    return id;
  }

  public int cell() {
    return cell;
  }
}

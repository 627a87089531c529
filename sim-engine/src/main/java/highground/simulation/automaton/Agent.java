package highground.simulation.automaton;

/** The state that walkers and vehicles have in common during one simulation. */
public abstract class Agent {
  final int id;

  /** The index of the agent's demand in the set-up. */
  final int demand;

  /** For each cell, the distance in cells to the agent's destination gate. */
  final float[] distanceField;

  /** When the agent arrives at its entry gate. */
  final double arrivalSeconds;

  /** The cell that the agent is in. For a vehicle, the cell of its front. */
  int cell;

  /** The time that the agent would need through empty streets with green lights. */
  double freeFlowSeconds;

  /** The time since the agent last got nearer to its destination. */
  double waitedSeconds;

  Agent(int id, int demand, AutomatonLayout layout, double arrivalSeconds) {
    this.id = id;
    this.demand = demand;
    this.arrivalSeconds = arrivalSeconds;
    distanceField = layout.demandStreams().get(demand).distanceField().distanceCells;
  }

  public int id() {
    return id;
  }

  public int cell() {
    return cell;
  }
}

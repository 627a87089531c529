package highground.simulation.automaton;

import highground.model.geometry.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One simulation of the cellular automaton, second by second, for its replay. It holds places and
 * not cells, so a saved recording does not depend on how the cells are laid out.
 *
 * @param places every place at which a walker or an end of a vehicle was seen
 * @param frames for each second, four numbers for each walker and vehicle: its id, the code of its
 *     kind, and the indices in {@code places} of its front and its back
 */
public record Recording(List<Point> places, List<int[]> frames) {
  private static final int INTS_PER_AGENT = 4;

  /** A kind's code in a frame is its index here. Saved recordings depend on this order. */
  private static final List<Kind> CODES = List.of(Kind.OBEYING, Kind.VIOLATING, Kind.VEHICLE);

  /** A walker who obeys signals, a walker who does not, or a vehicle. */
  public enum Kind {
    OBEYING,
    VIOLATING,
    VEHICLE
  }

  /**
   * Receives the position of each walker and vehicle. For a walker, front and back are the same
   * place.
   */
  public interface Viewer {
    void agent(Kind kind, Point front, Point back);
  }

  /** Collects a recording while the automaton runs. */
  public static final class Recorder {
    /**
     * A jam of hours would not fit into memory, so the recording ends after this many positions.
     */
    private static final long MAX_POSITIONS = 4_000_000;

    private final AutomatonLayout layout;
    private final Map<Point, Integer> places = new LinkedHashMap<>();
    private final List<int[]> frames = new ArrayList<>();
    private long positions;

    public Recorder(AutomatonLayout layout) {
      this.layout = layout;
    }

    /** Adds the next second. */
    public void add(WalkerModel walkers, VehicleModel vehicles) {
      if (positions < MAX_POSITIONS) {
        frames.add(
            IntStream.concat(
                    walkers.all().stream()
                        .flatMapToInt(
                            walker -> {
                              Point place = layout.lattice().centreOf(walker.cell);
                              return position(
                                  walker.id,
                                  walker.obeysSignals ? Kind.OBEYING : Kind.VIOLATING,
                                  place,
                                  place);
                            }),
                    vehicles.all().stream()
                        .flatMapToInt(
                            vehicle ->
                                position(
                                    vehicle.id,
                                    Kind.VEHICLE,
                                    layout.roads().centreLine(vehicle.cell).last(),
                                    layout
                                        .roads()
                                        .centreLine(
                                            vehicle.occupiedCells[vehicle.occupiedCount - 2])
                                        .first())))
                .toArray());
        positions += walkers.all().size() + vehicles.all().size();
      }
    }

    private IntStream position(int id, Kind kind, Point front, Point back) {
      return IntStream.of(id, CODES.indexOf(kind), indexOf(front), indexOf(back));
    }

    private int indexOf(Point place) {
      return places.computeIfAbsent(place, unused -> places.size());
    }

    public Recording recording() {
      return new Recording(List.copyOf(places.keySet()), List.copyOf(frames));
    }
  }

  public int seconds() {
    return frames.size();
  }

  /** Shows everyone at one moment. Between two seconds they glide from place to place. */
  public void show(double seconds, Viewer viewer) {
    int second = (int) seconds;
    if (second >= frames.size()) {
      return;
    }
    int[] current = frames.get(second);
    int[] before = frames.get(Math.max(0, second - 1));
    Map<Integer, Integer> earlier = new HashMap<>();
    IntStream.iterate(0, at -> at < before.length, at -> at + INTS_PER_AGENT)
        .forEach(at -> earlier.put(before[at], at));
    for (int at = 0; at < current.length; at += INTS_PER_AGENT) {
      int[] from = earlier.containsKey(current[at]) ? before : current;
      int atBefore = earlier.getOrDefault(current[at], at);
      viewer.agent(
          CODES.get(current[at + 1]),
          places.get(from[atBefore + 2]).towards(places.get(current[at + 2]), seconds - second),
          places.get(from[atBefore + 3]).towards(places.get(current[at + 3]), seconds - second));
    }
  }
}

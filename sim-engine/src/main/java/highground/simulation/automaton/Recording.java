package highground.simulation.automaton;

import highground.model.geometry.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One simulation as it is replayed, second by second. */
public final class Recording {
  /** A jam of hours would not fit into memory, so the recording ends here. */
  private static final long MOST_FIGURES = 4_000_000;

  /** What a figure is. */
  public enum Kind {
    OBEYING,
    VIOLATING,
    VEHICLE
  }

  /** Is told of each figure. A walker's back is where its front is. */
  public interface Viewer {
    void figure(Kind kind, Point front, Point back);
  }

  private static final int FIELDS = 4;
  private static final Kind[] KINDS = Kind.values();

  private final Lattices lattices;

  /** Id, kind, front cell and back cell of each figure. */
  private final List<int[]> frames = new ArrayList<>();

  private long figures;

  public Recording(Lattices lattices) {
    this.lattices = lattices;
  }

  @SuppressWarnings("EnumOrdinal") // Never stored.
  public void add(Walkers walkers, Vehicles vehicles) {
    if (figures < MOST_FIGURES) {
      frames.add(
          IntStream.concat(
                  walkers.all().stream()
                      .flatMapToInt(
                          walker ->
                              IntStream.of(
                                  walker.id,
                                  (walker.obeys ? Kind.OBEYING : Kind.VIOLATING).ordinal(),
                                  walker.cell,
                                  walker.cell)),
                  vehicles.all().stream()
                      .flatMapToInt(
                          vehicle ->
                              IntStream.of(
                                  vehicle.id,
                                  Kind.VEHICLE.ordinal(),
                                  vehicle.cell,
                                  vehicle.held[vehicle.heldCount - 2])))
              .toArray());
      figures += walkers.all().size() + vehicles.all().size();
    }
  }

  public int seconds() {
    return frames.size();
  }

  /** Between two seconds, figures glide. */
  public void show(double seconds, Viewer viewer) {
    int second = (int) seconds;
    if (second >= frames.size()) {
      return;
    }
    int[] now = frames.get(second);
    int[] before = frames.get(Math.max(0, second - 1));
    Map<Integer, Integer> earlier = new HashMap<>();
    IntStream.iterate(0, at -> at < before.length, at -> at + FIELDS)
        .forEach(at -> earlier.put(before[at], at));
    for (int at = 0; at < now.length; at += FIELDS) {
      Kind kind = KINDS[now[at + 1]];
      int[] from = earlier.containsKey(now[at]) ? before : now;
      int was = earlier.getOrDefault(now[at], at);
      viewer.figure(
          kind,
          place(kind, from[was + 2], true)
              .towards(place(kind, now[at + 2], true), seconds - second),
          place(kind, from[was + 3], false)
              .towards(place(kind, now[at + 3], false), seconds - second));
    }
  }

  private Point place(Kind kind, int cell, boolean front) {
    return kind != Kind.VEHICLE
        ? lattices.lattice().centreOf(cell)
        : front ? lattices.roads().piece(cell).last() : lattices.roads().piece(cell).first();
  }
}

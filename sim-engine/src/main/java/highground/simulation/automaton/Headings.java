package highground.simulation.automaton;

import java.util.stream.IntStream;

/** The eight directions of the walkers' lattice, clockwise. The odd ones are diagonal. */
final class Headings {
  static final int COUNT = 8;

  /** In place of a heading: standing still. */
  static final int NONE = COUNT;

  private static final int[] ACROSS = {0, 1, 1, 1, 0, -1, -1, -1};
  private static final float DIAGONAL = (float) Math.sqrt(2);
  private static final double LOOK_CELLS = 2.3;

  private Headings() {}

  private static int up(int heading) {
    return ACROSS[(heading + 2) % COUNT];
  }

  static float lengthCells(int heading) {
    return heading % 2 == 0 ? 1 : DIAGONAL;
  }

  /** What each adds to a cell's number. */
  static int[] steps(Lattice lattice) {
    return IntStream.range(0, COUNT)
        .map(heading -> ACROSS[heading] + up(heading) * lattice.columns())
        .toArray();
  }

  /** For each heading, the steps to the cells that lie ahead within about a metre. */
  static int[][] ahead(Lattice lattice) {
    return IntStream.range(0, COUNT)
        .mapToObj(
            heading ->
                IntStream.rangeClosed(-2, 2)
                    .flatMap(
                        up ->
                            IntStream.rangeClosed(-2, 2)
                                .filter(
                                    across ->
                                        Math.hypot(across, up) <= LOOK_CELLS
                                            && across * ACROSS[heading] + up * up(heading) > 0)
                                .map(across -> across + up * lattice.columns()))
                    .toArray())
        .toArray(int[][]::new);
  }

  /** In eighths of a circle, from 0 to 4. */
  static int turn(int from, int to) {
    int eighths = Math.abs(from - to);
    return Math.min(eighths, COUNT - eighths);
  }
}

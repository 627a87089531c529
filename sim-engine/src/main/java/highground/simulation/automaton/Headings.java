package highground.simulation.automaton;

import java.util.stream.IntStream;

/**
 * The eight directions in which a walker can step: the Moore neighbourhood (Zhang 2012, section
 * 5.3). They are numbered clockwise, and the odd numbers are diagonal.
 */
final class Headings {
  static final int COUNT = 8;

  /** The heading of a walker who stands still. */
  static final int NONE = COUNT;

  private static final int[] COLUMN_OFFSETS = {0, 1, 1, 1, 0, -1, -1, -1};
  private static final float DIAGONAL = (float) Math.sqrt(2);
  private static final double LOOK_AHEAD_CELLS = 2.3;

  private Headings() {}

  private static int rowOffset(int heading) {
    return COLUMN_OFFSETS[(heading + 2) % COUNT];
  }

  static float lengthCells(int heading) {
    return heading % 2 == 0 ? 1 : DIAGONAL;
  }

  /** For each heading, the number to add to a cell's index to get the neighbouring cell. */
  static int[] neighbourOffsets(WalkerLattice lattice) {
    return IntStream.range(0, COUNT)
        .map(heading -> COLUMN_OFFSETS[heading] + rowOffset(heading) * lattice.columns())
        .toArray();
  }

  /** For each heading, the index offsets of the cells that lie ahead within about a metre. */
  static int[][] offsetsAhead(WalkerLattice lattice) {
    return IntStream.range(0, COUNT)
        .mapToObj(
            heading ->
                IntStream.rangeClosed(-2, 2)
                    .flatMap(
                        up ->
                            IntStream.rangeClosed(-2, 2)
                                .filter(
                                    across ->
                                        Math.hypot(across, up) <= LOOK_AHEAD_CELLS
                                            && across * COLUMN_OFFSETS[heading]
                                                    + up * rowOffset(heading)
                                                > 0)
                                .map(across -> across + up * lattice.columns()))
                    .toArray())
        .toArray(int[][]::new);
  }

  /** The angle between two headings in eighths of a circle, from 0 to 4. */
  static int turnEighths(int from, int to) {
    int eighths = Math.abs(from - to);
    return Math.min(eighths, COUNT - eighths);
  }
}

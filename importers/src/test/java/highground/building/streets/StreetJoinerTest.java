package highground.building.streets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import highground.formats.source.Notes;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Carriageway;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.study.ImportNote;
import highground.simulation.routing.ShortestPathTree;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Checks which street lines are joined, and which stay apart. */
class StreetJoinerTest {
  private final Notes notes = new Notes();

  private static Street line(boolean bridge, double... xy) {
    return new Street(
        Polyline.through(
            IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList()),
        "",
        4,
        Carriageway.NONE,
        Carriageway.NONE,
        bridge ? Street.Level.BRIDGE : Street.Level.GROUND,
        false);
  }

  private static Street line(double... xy) {
    return line(false, xy);
  }

  private Network joined(boolean atCrossings, Street... lines) {
    return new StreetGraph(
            new StreetJoiner("streets.shp", 1, notes).join(List.of(lines), atCrossings))
        .network();
  }

  private static boolean isConnected(Network network) {
    ShortestPathTree ways = ShortestPathTree.over(network, node -> node == 0);
    return IntStream.range(0, network.junctions().size()).allMatch(ways::reachesGoal);
  }

  @Test
  void aSideStreetJoinsWhereItEndsOnAnotherOrJustShortOfIt() {
    Network network = joined(false, line(0, 0, 100, 0), line(30, 0, 30, 50), line(60, 0.4, 60, 50));

    assertThat(isConnected(network)).isTrue();
    assertThat(network.linkCount()).isEqualTo(2 * 5);
  }

  @Test
  void linesJoinAtAnInnerVertexThatTheyShare() {
    assertThat(isConnected(joined(false, line(0, 0, 50, 0, 100, 0), line(50, -50, 50, 0, 50, 50))))
        .isTrue();
  }

  @Test
  void endsWithinTheToleranceAreJoinedAndCounted() {
    assertThat(isConnected(joined(false, line(0, 0, 100, 0), line(100.3, 0, 200, 0)))).isTrue();
    assertThat(notes.all()).anyMatch(note -> note.text().contains("joined 1 street end"));
    assertThat(isConnected(joined(false, line(0, 0, 100, 0), line(101.5, 0, 200, 0)))).isFalse();
  }

  @Test
  void linesThatOnlyCrossAreFlaggedAndJoinedOnRequest() {
    assertThat(isConnected(joined(false, line(0, 0, 100, 0), line(50, -50, 50, 50)))).isFalse();
    assertThat(notes.all()).extracting(ImportNote::place).containsExactly(new Point(50, 0));
    assertThat(isConnected(joined(true, line(0, 0, 100, 0), line(50, -50, 50, 50)))).isTrue();
  }

  @Test
  void aBridgeMeetsAStreetOnlyWhereItLands() {
    assertThat(
            isConnected(
                joined(
                    true,
                    line(0, 0, 100, 0),
                    line(true, 50, -50, 50, 0),
                    line(true, 50, 0, 50, 50))))
        .isFalse();
    assertThat(isConnected(joined(true, line(0, 0, 100, 0), line(true, 50, -50, 50, 0)))).isTrue();
  }

  @Test
  void duplicatesOverlapsAndLinesWithoutLengthAddNoCapacity() {
    Network network =
        joined(
            false,
            line(0, 0, 100, 0),
            line(100, 0, 50, 0.2, 0, 0),
            line(0, 0, 40, 0),
            line(7, 7, 7, 7));

    assertThat(network.links().stream().mapToDouble(Link::lengthMetres).sum())
        .isCloseTo(2 * 100, within(0.1));
  }

  @Test
  void aLoopCanBeWalkedBothWays() {
    assertThat(joined(false, line(0, 0, 100, 0, 100, 100, 0, 0)).links())
        .hasSize(4)
        .noneMatch(link -> link.from() == link.to());
  }

  @Test
  void aStreetDrawnInPiecesShorterThanTheToleranceKeepsItsLength() {
    Network network =
        joined(
            false,
            IntStream.range(0, 250)
                .mapToObj(i -> line(0.4 * i, 0, 0.4 * (i + 1), 0))
                .toArray(Street[]::new));

    assertThat(isConnected(network)).isTrue();
    assertThat(network.links().stream().mapToDouble(Link::lengthMetres).sum())
        .isCloseTo(2 * 100, within(2.0));
  }
}

package highground.model.flood;

import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.ChangeEvent;
import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.model.network.Passage;
import java.util.Optional;

/**
 * The time at which each raster cell first becomes too deep to walk in. It has the full resolution
 * of the source, and decides who is caught off the streets.
 */
public final class FloodArrivalTimes {
  private final Grid grid;
  private final int[] seconds;

  /**
   * Keeps the array without copying it. A cell that stays shallow holds {@link ChangeEvents#NEVER}.
   */
  public FloodArrivalTimes(Grid grid, int[] seconds) {
    this.grid = grid;
    this.seconds = seconds;
  }

  public Grid grid() {
    return grid;
  }

  public int seconds(int cell) {
    return cell == Grid.OUTSIDE ? ChangeEvents.NEVER : seconds[cell];
  }

  public int secondsAt(Point place) {
    return seconds(grid.cellAt(place.x(), place.y()));
  }

  /** When the water first gets too deep anywhere along a line. */
  public int secondsAlong(Polyline line) {
    // If a shelter stands on the street, its entrance has no length. The entrance still floods.
    int[] first = {line.lengthMetres() == 0 ? secondsAt(line.first()) : ChangeEvents.NEVER};
    grid.traceWithoutSlivers(
        line, (cell, from, to) -> first[0] = Math.min(first[0], seconds(cell)));
    return first[0];
  }

  /**
   * The event that floods a link permanently, at the water's first arrival anywhere along the link.
   */
  public Optional<ChangeEvent> floodEventOf(int id, Link link) {
    int first = secondsAlong(link.shape());
    return first == ChangeEvents.NEVER
        ? Optional.empty()
        : Optional.of(new ChangeEvent(first, id, link.state().with(Passage.FLOODED)));
  }

  /**
   * When the water catches a person who waits at one place and then walks straight to another, or
   * {@link ChangeEvents#NEVER}. Ground off the streets stays flooded once the water has reached it.
   */
  public int caughtSeconds(Point from, Point to, int leaveSeconds, int arriveSeconds) {
    int homeFloodSeconds = secondsAt(from);
    double lengthMetres = from.distanceMetres(to);
    if (homeFloodSeconds <= leaveSeconds) {
      return homeFloodSeconds;
    }
    if (lengthMetres == 0) {
      return ChangeEvents.NEVER;
    }
    double secondsPerMetre = (arriveSeconds - leaveSeconds) / lengthMetres;
    int[] caught = {ChangeEvents.NEVER};
    grid.trace(
        Polyline.between(from, to),
        (cell, fromMetres, toMetres) -> {
          if (seconds(cell) <= leaveSeconds + toMetres * secondsPerMetre) {
            int entered = (int) (leaveSeconds + fromMetres * secondsPerMetre);
            caught[0] = Math.min(caught[0], Math.max(entered, seconds(cell)));
          }
        });
    return caught[0];
  }
}

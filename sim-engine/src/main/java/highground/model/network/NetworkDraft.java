package highground.model.network;

import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import java.util.List;

/**
 * A network under construction. The import cuts its streets and adds entrances, to fit it to the
 * destinations and the flood.
 */
public interface NetworkDraft {
  /** This width is so large that the path into a shelter is never the bottleneck. */
  double ENTRANCE_WIDTH_METRES = 1000;

  Carriageway ENTRANCE_LANES = new Carriageway(100, 5);

  /** A cut nearer than this to a junction or another cut is not made. */
  double SHORTEST_PIECE_METRES = 0.05;

  /** The shape of each street, by its number. */
  List<Polyline> shapes();

  StreetKind kind(int street);

  List<Junction> junctions();

  /**
   * Cuts a street at these distances from its start, and returns the junction at each. The first
   * piece keeps the street's number, and no other street's number changes.
   */
  List<Integer> cut(int street, List<Double> alongMetres);

  /** Adds a straight path from a junction to a place, and returns the junction at its end. */
  int addEntrance(int junction, Point place);

  Network network();
}

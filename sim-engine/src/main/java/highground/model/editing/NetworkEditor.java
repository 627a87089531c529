package highground.model.editing;

import highground.model.flood.Flood;
import highground.model.flood.FloodDepths;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.ChangeEvent;
import highground.model.network.ChangeEvents;
import highground.model.network.EditableNetwork;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.network.Passage;
import highground.model.population.Population;
import highground.model.scenario.Edit;
import highground.model.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Cuts and new links in a study's network, with its people and its flood carried over. */
final class NetworkEditor {
  /**
   * A new path is cut where the water reaches its parts further apart than this, but into no
   * shorter pieces.
   */
  private static final int SAME_ARRIVAL_SECONDS = 10;

  private static final double SHORTEST_PIECE_METRES = 10;

  private final Study study;
  private final Network originalNetwork;
  private final EditableNetwork network;

  /** For each new link that can flood, the old ones that it hangs on. */
  private final Map<Integer, List<Integer>> floodableNewLinks = new TreeMap<>();

  NetworkEditor(Study study) {
    this.study = study;
    originalNetwork = study.network();
    network = new EditableNetwork(originalNetwork);
  }

  /** The junction at the point of an old link that is nearest to a place. */
  int junctionOn(int link, Point place) {
    return cut(link, originalNetwork.link(link).shape().nearestAlongMetres(place));
  }

  int cut(int link, double alongMetres) {
    return network.cutLink(link, alongMetres);
  }

  Point placeOf(int junction) {
    return network.junctions().get(junction).place();
  }

  /** Returns the junction at the shelter. */
  int addEntrance(int street, Point place) {
    int junction = junctionOn(street, place);
    int first = network.linkCount();
    int door = network.addEntrance(junction, place);
    markFloodable(first, List.of(street));
    return door;
  }

  void addPath(int from, int to, Polyline shape, Edit.Footpath path, List<Integer> streets) {
    int first = network.linkCount();
    network.addFootway(from, to, shape, path.widthMetres(), path.bridge());
    FloodDepths water = study.floodDepths();
    if (!path.raised()) {
      int[] pieceSeconds = {-1};
      double[] pieceStart = {0};
      if (water != null) {
        water
            .arrivalTimes()
            .grid()
            .traceWithoutSlivers(
                shape,
                (cell, start, end) -> {
                  int seconds = water.arrivalTimes().seconds(cell);
                  double at = Math.max(start, pieceStart[0] + SHORTEST_PIECE_METRES);
                  if (pieceSeconds[0] < 0) {
                    pieceSeconds[0] = seconds;
                  } else if (Math.abs(seconds - pieceSeconds[0]) > SAME_ARRIVAL_SECONDS
                      && at < end) {
                    network.cutLink(first, at);
                    pieceStart[0] = at;
                    pieceSeconds[0] = seconds;
                  }
                });
      }
      markFloodable(first, streets);
    }
  }

  private void markFloodable(int firstNewLink, List<Integer> streets) {
    IntStream.range(firstNewLink, network.linkCount())
        .forEach(link -> floodableNewLinks.put(link, streets));
  }

  Study finish() {
    Network after = network.network();
    Population people = study.population();
    Flood flood = study.flood();
    return study.with(
        after,
        new Population(people.name(), CutLinkMapper.households(network, people.households())),
        flood == null ? null : flood(flood, after));
  }

  /**
   * The study keeps no depths off its streets, so a new link is lost for good when the water first
   * closes it.
   */
  private Flood flood(Flood flood, Network after) {
    FloodDepths water = flood.depths();
    List<ChangeEvent> events =
        new ArrayList<>(CutLinkMapper.events(network, flood.events()).inTimeOrder());
    int[] lostSeconds = new int[after.linkCount()];
    Arrays.fill(lostSeconds, ChangeEvents.NEVER);
    floodableNewLinks.forEach(
        (link, streets) -> {
          lostSeconds[link] =
              water != null
                  ? water.arrivalTimes().secondsAlong(after.link(link).shape())
                  : streets.stream()
                      .mapToInt(street -> flood.events().floodedFromSeconds(street, 0))
                      .min()
                      .orElseThrow();
          if (lostSeconds[link] != ChangeEvents.NEVER) {
            events.add(
                new ChangeEvent(
                    lostSeconds[link], link, after.link(link).state().with(Passage.FLOODED)));
          }
        });
    int[] wholeOf = new int[after.linkCount()];
    Arrays.fill(wholeOf, Link.NONE);
    IntStream.range(0, originalNetwork.linkCount())
        .forEach(link -> network.piecesOf(link).forEach(piece -> wholeOf[piece] = link));
    return new Flood(
        flood.name(),
        new ChangeEvents(after.linkCount(), events),
        water == null
            ? null
            : new FloodDepths(
                water.closingDepthMetres(),
                water.arrivalTimes(),
                water.linkDepths().forEditedNetwork(wholeOf, lostSeconds),
                water.displayDepths(),
                water.detail()));
  }
}

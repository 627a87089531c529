package highground.rendering.map.sheet;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.model.flood.DepthPictures;
import highground.model.flood.Water;
import highground.model.geometry.Grid;
import highground.model.geometry.Point;
import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.model.network.Streets;
import highground.model.shelter.Destination;
import highground.model.study.Study;
import highground.rendering.map.scene.Selection;
import highground.rendering.text.Words;
import highground.results.analysis.Crowd;
import highground.results.run.Journey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says in words what is at a place at one moment. */
record Captions(
    Study study, Streets streets, ChangeEvents events, @Nullable Crowd crowd, int seconds) {
  int shelterNear(Point place, double reachMetres) {
    List<Destination> all = study.destinations();
    return IntStream.range(0, all.size())
        .boxed()
        .filter(
            i -> all.get(i).isShelter() && all.get(i).place().distanceMetres(place) <= reachMetres)
        .min(Comparator.comparingDouble(i -> all.get(i).place().distanceMetres(place)))
        .orElse(Selection.NONE);
  }

  String shelter(int index) {
    Destination shelter = study.destinations().get(index);
    return crowd == null
        ? text("hover.capacity", shelter.name(), Words.capacity(shelter.capacity()))
        : text(
            "hover.shelter",
            shelter.name(),
            crowd.admittedTo(index),
            Words.capacity(shelter.capacity()));
  }

  List<String> street(int id) {
    Link link = study.network().link(id);
    List<Integer> ways = Stream.of(id, link.reverse()).filter(way -> way != Link.NONE).toList();
    List<String> lines =
        new ArrayList<>(
            List.of(
                link.entrance()
                    ? Words.street(link)
                    : text(
                        "hover.street",
                        Words.street(streets.namesake(id)),
                        streets.of(id).line().lengthMetres(),
                        link.state().flowPerSecond())));
    int floods =
        ways.stream().mapToInt(way -> events.floodedFromSeconds(way, seconds)).min().orElseThrow();
    if (floods != ChangeEvents.NEVER) {
      lines.add(
          floods == seconds ? text("hover.flooded") : text("hover.floods", Words.clock(floods)));
    }
    if (crowd != null && ways.stream().mapToInt(crowd::personsOn).sum() > 0) {
      lines.add(
          text(
              "hover.people",
              ways.stream().mapToInt(crowd::personsOn).sum(),
              ways.stream().mapToInt(crowd::personsQueuingOn).sum()));
    }
    return lines;
  }

  int personNear(Point place, double reachMetres) {
    int nearest = Selection.NONE;
    double least = reachMetres * reachMetres;
    for (int i = 0; crowd != null && i < crowd.size(); i++) {
      double dx = crowd.x(i) - place.x();
      double dy = crowd.y(i) - place.y();
      if (dx * dx + dy * dy < least && crowd.doing(i) != Crowd.Doing.SAFE) {
        least = dx * dx + dy * dy;
        nearest = i;
      }
    }
    return nearest;
  }

  String person(int journey) {
    Journey who = requireNonNull(crowd).journey(journey);
    return text(
        who.drives() ? "hover.car" : "hover.person",
        Words.clock(who.departureSeconds()),
        text("ending." + who.ending().key()),
        Words.clock(who.endSeconds()));
  }

  List<String> water(Point place) {
    Water water = study.water();
    if (water == null) {
      return List.of();
    }
    int cell = water.pictures().grid().cellAt(place.x(), place.y());
    if (cell == Grid.OUTSIDE) {
      return List.of(text("legend.unknown"));
    }
    int frame = water.streets().frameAt(seconds);
    double metres = frame < 0 ? 0 : DepthPictures.metres(water.pictures().level(frame, cell));
    int arrives = water.arrivals().secondsAt(place);
    if (water.detail() == Water.Detail.NONE) {
      return arrives == ChangeEvents.NEVER
          ? List.of()
          : List.of(text("hover.comes", Words.clock(arrives)));
    }
    if (arrives != ChangeEvents.NEVER && arrives > seconds) {
      return List.of(text("hover.arrives", water.closingDepthMetres(), Words.clock(arrives)));
    }
    return metres >= 0.05
        ? List.of(
            text(water.detail() == Water.Detail.DEEPEST ? "hover.deepest" : "hover.depth", metres))
        : List.of();
  }
}

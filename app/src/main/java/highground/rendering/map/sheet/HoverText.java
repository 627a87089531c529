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

/**
 * Finds the shelter or person at a place, and writes the text that the map shows under the pointer
 * at one moment.
 */
record HoverText(
    Study study, Streets streets, ChangeEvents events, @Nullable Crowd crowd, int seconds) {
  int shelterNear(Point place, double toleranceMetres) {
    List<Destination> destinations = study.destinations();
    return IntStream.range(0, destinations.size())
        .boxed()
        .filter(
            i ->
                destinations.get(i).isShelter()
                    && destinations.get(i).place().distanceMetres(place) <= toleranceMetres)
        .min(Comparator.comparingDouble(i -> destinations.get(i).place().distanceMetres(place)))
        .orElse(Selection.NONE);
  }

  String describeShelter(int index) {
    Destination shelter = study.destinations().get(index);
    return crowd == null
        ? text("hover.capacity", shelter.name(), Words.capacity(shelter.capacity()))
        : text(
            "hover.shelter",
            shelter.name(),
            crowd.admittedTo(index),
            Words.capacity(shelter.capacity()));
  }

  List<String> describeStreet(int id) {
    Link link = study.network().link(id);
    List<Integer> directions =
        Stream.of(id, link.reverse()).filter(direction -> direction != Link.NONE).toList();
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
    int floodSeconds =
        directions.stream()
            .mapToInt(direction -> events.floodedFromSeconds(direction, seconds))
            .min()
            .orElseThrow();
    if (floodSeconds != ChangeEvents.NEVER) {
      lines.add(
          floodSeconds == seconds
              ? text("hover.flooded")
              : text("hover.floods", Words.clock(floodSeconds)));
    }
    if (crowd != null && directions.stream().mapToInt(crowd::personsOn).sum() > 0) {
      lines.add(
          text(
              "hover.people",
              directions.stream().mapToInt(crowd::personsOn).sum(),
              directions.stream().mapToInt(crowd::personsQueuingOn).sum()));
    }
    return lines;
  }

  int personNear(Point place, double toleranceMetres) {
    int nearest = Selection.NONE;
    double smallestSquaredMetres = toleranceMetres * toleranceMetres;
    for (int i = 0; crowd != null && i < crowd.size(); i++) {
      double dx = crowd.x(i) - place.x();
      double dy = crowd.y(i) - place.y();
      if (dx * dx + dy * dy < smallestSquaredMetres && crowd.doing(i) != Crowd.Doing.SAFE) {
        smallestSquaredMetres = dx * dx + dy * dy;
        nearest = i;
      }
    }
    return nearest;
  }

  String describePerson(int journeyIndex) {
    Journey traveller = requireNonNull(crowd).journey(journeyIndex);
    return text(
        traveller.drives() ? "hover.car" : "hover.person",
        Words.clock(traveller.departureSeconds()),
        text("ending." + traveller.ending().key()),
        Words.clock(traveller.endSeconds()));
  }

  List<String> describeWater(Point place) {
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
    int arrivalSeconds = water.arrivals().secondsAt(place);
    if (water.detail() == Water.Detail.NONE) {
      return arrivalSeconds == ChangeEvents.NEVER
          ? List.of()
          : List.of(text("hover.comes", Words.clock(arrivalSeconds)));
    }
    if (arrivalSeconds != ChangeEvents.NEVER && arrivalSeconds > seconds) {
      return List.of(
          text("hover.arrives", water.closingDepthMetres(), Words.clock(arrivalSeconds)));
    }
    return metres >= 0.05
        ? List.of(
            text(water.detail() == Water.Detail.DEEPEST ? "hover.deepest" : "hover.depth", metres))
        : List.of();
  }
}

package highground.model.district;

import highground.model.editing.Cuts;
import highground.model.editing.StreetFinder;
import highground.model.geometry.Bearings;
import highground.model.geometry.Point;
import highground.model.geometry.Ring;
import highground.model.network.ChangeEvent;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.network.Passage;
import highground.model.scenario.Edit;
import highground.model.scenario.Situation;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the streets of a study that lie inside an outline and are never closed, and pins marks to
 * them.
 */
public final class Survey {
  /**
   * A mark further than this from any street is a slip, since the way there takes no time. An exit
   * has no way there.
   */
  private static final double REACH_METRES = 50;

  private static final double EXIT_REACH_METRES = 150;

  /** What a mark needs. */
  public enum Fit {
    STREET,
    /** A street for cars. */
    ROAD,
    /** A road that goes on. */
    EXIT,
    /** A junction of a road if one is near, and otherwise a road. */
    JUNCTION
  }

  /** A place that the user has marked, and what a message calls it. */
  public record Mark(String what, Point place, Fit fit) {
    boolean onRoad() {
      return fit != Fit.STREET;
    }

    double reachMetres() {
      return fit == Fit.EXIT ? EXIT_REACH_METRES : REACH_METRES;
    }
  }

  private final @Nullable Ring outline;
  private final Situation situation;
  private final Study study;
  private final BitSet inside;
  private final ClosedExits closedExits;
  private final List<Integer> pins = new ArrayList<>();

  /**
   * The study is the one on which the situation's edits have been made. Without an outline, all of
   * it counts.
   */
  public Survey(Study edited, Situation situation, @Nullable Ring outline, List<Mark> marks) {
    this.outline = outline;
    this.situation = situation;
    Study clipped = outline == null ? edited : Cuts.along(edited, outline);
    BitSet open = openStreets(clipped, closedLinks(clipped));
    Cuts cuts = new Cuts(clipped);
    marks.forEach(mark -> pins.add(MarkSnapper.pin(clipped.network(), open, cuts, mark)));
    study = marks.isEmpty() ? clipped : cuts.finish();
    BitSet closed = closedLinks(study);
    inside = marks.isEmpty() ? open : openStreets(study, closed);
    closedExits = new ClosedExits(study.network(), inside, closed);
    for (int i = 0; i < marks.size(); i++) {
      if (marks.get(i).fit() == Fit.EXIT && closedExits.leadsIntoClosure(pins.get(i))) {
        throw new BadInputException(
            marks.get(i).what()
                + " at "
                + marks.get(i).place().inWords()
                + " leads into a street that this scenario closes. Remove that exit, or the"
                + " closure.");
      }
    }
  }

  /** One link of each. */
  private BitSet openStreets(Study cut, BitSet shut) {
    Network network = cut.network();
    BitSet streets = new BitSet();
    for (int id = 0; id < network.linkCount(); id++) {
      Link link = network.link(id);
      streets.set(
          id,
          link.reverse() > id
              && !link.entrance()
              && link.from() != link.to()
              && holds(link.pointAt(0.5)));
    }
    streets.andNot(shut);
    return streets;
  }

  private BitSet closedLinks(Study cut) {
    Network network = cut.network();
    BitSet links = new BitSet();
    Stream.concat(
            situation.all(Edit.Close.class).stream()
                .map(closure -> StreetFinder.at(network, closure)),
            Stream.ofNullable(cut.flood())
                .flatMap(flood -> flood.events().inTimeOrder().stream())
                .filter(event -> event.state().passage() == Passage.CLOSED)
                .map(ChangeEvent::link))
        .flatMap(
            link ->
                link == Link.NONE ? Stream.empty() : Stream.of(link, network.link(link).reverse()))
        .filter(link -> link != Link.NONE)
        .forEach(links::set);
    return links;
  }

  public static boolean isRoad(Network network, int link) {
    return network.link(link).cars().isDrivable()
        || network.link(network.link(link).reverse()).cars().isDrivable();
  }

  public boolean holds(Point place) {
    return outline == null || outline.contains(place);
  }

  /** With its streets cut at the outline and the marks. */
  public Study study() {
    return study;
  }

  /** The network's junction of each mark. */
  public List<Integer> pins() {
    return List.copyOf(pins);
  }

  /** Where cars can leave an outline, clockwise from north. */
  public static List<Point> roadsOut(Study edited, Situation situation, @Nullable Ring outline) {
    if (outline == null) {
      throw new BadInputException(
          "There is no outline for roads to cross. Draw one first (--corner).");
    }
    Survey survey = new Survey(edited, situation, outline, List.of());
    District roads = survey.district(link -> isRoad(survey.study.network(), link), List.of());
    List<Point> places =
        IntStream.range(0, roads.junctionCount())
            .filter(
                junction ->
                    roads.arms(junction).size() == 1
                        && outline.line().distanceMetres(roads.place(junction)) < 1
                        && !survey.closedExits.leadsIntoClosure(roads.inNetwork(junction)))
            .mapToObj(roads::place)
            .sorted(Comparator.comparingDouble(place -> Bearings.of(outline.middle(), place)))
            .toList();
    if (places.isEmpty()) {
      throw new BadInputException(
          "No road crosses the outline. Draw it smaller, or mark the exits one by one (--exit).");
    }
    return places;
  }

  /**
   * Of the streets that pass a test. Like streets are joined where nothing else meets them, except
   * at the {@code ends}.
   */
  public District district(IntPredicate keeps, Collection<Integer> ends) {
    return new Joining(study.network(), inside.stream().filter(keeps).toArray(), ends).district();
  }
}

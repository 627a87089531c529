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
import highground.model.validation.Ranges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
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

  /** A mark this near to the end of a street means that end. */
  private static final double END_METRES = 40;

  private static final double JUNCTION_METRES = 25;

  /** Any other keeps clear of junctions, so that it opens no way round their rules. */
  private static final double CLEAR_METRES = 12;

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
  private final BitSet closed;
  private final BitSet inside;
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
    marks.forEach(mark -> pins.add(pin(clipped.network(), open, cuts, mark)));
    study = marks.isEmpty() ? clipped : cuts.finish();
    closed = closedLinks(study);
    inside = marks.isEmpty() ? open : openStreets(study, closed);
    for (int i = 0; i < marks.size(); i++) {
      if (marks.get(i).fit() == Fit.EXIT && leadsIntoClosure(pins.get(i))) {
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

  /** True if each road on from a junction is closed before another branches off it. */
  private boolean leadsIntoClosure(int junction) {
    Network network = study.network();
    if (closed.isEmpty()) {
      return false;
    }
    Map<Integer, List<Integer>> outside =
        IntStream.range(0, network.linkCount())
            .filter(
                link ->
                    network.link(link).reverse() != Link.NONE
                        && isRoad(network, link)
                        && !inside.get(link)
                        && !inside.get(network.link(link).reverse()))
            .boxed()
            .collect(Collectors.groupingBy(link -> network.link(link).from()));
    Function<Integer, List<Integer>> onward =
        link ->
            outside.getOrDefault(network.link(link).to(), List.of()).stream()
                .filter(next -> next != network.link(link).reverse())
                .toList();
    List<Integer> first = outside.getOrDefault(junction, List.of());
    return !first.isEmpty()
        && first.stream()
            .allMatch(
                link ->
                    Stream.iterate(
                            List.of(link),
                            links -> links.size() == 1,
                            links -> onward.apply(links.get(0)))
                        .limit(network.linkCount())
                        .anyMatch(links -> closed.get(links.get(0))));
  }

  private static int pin(Network network, BitSet open, Cuts cuts, Mark mark) {
    int[] fitting = open.stream().filter(link -> !mark.onRoad() || isRoad(network, link)).toArray();
    Optional<Integer> junction =
        mark.fit() == Fit.JUNCTION ? junctionNear(network, open, mark.place()) : Optional.empty();
    if (junction.isPresent()) {
      return junction.get();
    }
    int link =
        Arrays.stream(fitting)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    each -> network.link(each).shape().distanceMetres(mark.place())))
            .filter(
                each ->
                    network.link(each).shape().distanceMetres(mark.place()) <= mark.reachMetres())
            .orElseThrow(
                () ->
                    new BadInputException(
                        mark.what()
                            + " at "
                            + mark.place().inWords()
                            + " has no open "
                            + (mark.onRoad() ? "road" : "street")
                            + " within "
                            + Ranges.plain(mark.reachMetres())
                            + " m inside the outline. Move it, or draw the outline wider."));
    Link street = network.link(link);
    double length = street.shape().lengthMetres();
    double along = street.shape().nearestAlongMetres(mark.place());
    IntPredicate isEnd = end -> meeting(network, Arrays.stream(fitting), end).count() == 1;
    if (along <= END_METRES && isEnd.test(street.from())) {
      return street.from();
    }
    if (length - along <= END_METRES && isEnd.test(street.to())) {
      return street.to();
    }
    double clear = Math.min(CLEAR_METRES, length / 2);
    return cuts.at(link, Math.max(clear, Math.min(length - clear, along)));
  }

  private static IntStream meeting(Network network, IntStream links, int junction) {
    return links.filter(
        link -> network.link(link).from() == junction || network.link(link).to() == junction);
  }

  /** Where roads meet, before where a footway meets a road. */
  private static Optional<Integer> junctionNear(Network network, BitSet open, Point place) {
    ToDoubleFunction<Integer> metres =
        junction -> network.junctions().get(junction).place().distanceMetres(place);
    ToLongFunction<Integer> roads =
        junction ->
            meeting(network, open.stream(), junction).filter(link -> isRoad(network, link)).count();
    return IntStream.range(0, network.junctions().size())
        .boxed()
        .filter(
            junction ->
                metres.applyAsDouble(junction) <= JUNCTION_METRES
                    && roads.applyAsLong(junction) > 1
                    && meeting(network, open.stream(), junction).count() > 2)
        .min(
            Comparator.<Integer, Boolean>comparing(junction -> roads.applyAsLong(junction) < 3)
                .thenComparingDouble(metres));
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
                        && !survey.leadsIntoClosure(roads.inNetwork(junction)))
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

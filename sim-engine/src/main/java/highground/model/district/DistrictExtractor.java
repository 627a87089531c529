package highground.model.district;

import highground.model.editing.StreetCutter;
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
 * Extracts a {@link District} from a study. It keeps the streets that lie inside an outline and are
 * never closed. It also snaps the user's marks, such as exits, to those streets.
 */
public final class DistrictExtractor {
  /**
   * The greatest distance from a mark to its street. The models give the walk to the street no
   * time, so a mark further away is refused as a mistake.
   */
  private static final double MAX_SNAP_METRES = 50;

  /** An exit may lie further from its road, because nobody walks between the two. */
  private static final double MAX_EXIT_SNAP_METRES = 150;

  /** The kind of place to which a mark is snapped. */
  public enum SnapTarget {
    /** Any street that is open to walkers, including a footway. */
    STREET,
    /** A street for cars. */
    ROAD,
    /** A road that does not lead straight into a closure. */
    EXIT,
    /** A junction of roads if one is near, and otherwise a road. */
    JUNCTION
  }

  /**
   * A place that the user has marked.
   *
   * @param label the name of the mark in error messages, such as "Exit 2"
   */
  public record Mark(String label, Point place, SnapTarget snapTarget) {
    boolean needsRoad() {
      return snapTarget != SnapTarget.STREET;
    }

    double maxSnapMetres() {
      return snapTarget == SnapTarget.EXIT ? MAX_EXIT_SNAP_METRES : MAX_SNAP_METRES;
    }
  }

  private final @Nullable Ring outline;
  private final Situation situation;
  private final Study study;
  private final BitSet insideStreets;
  private final ClosedExits closedExits;
  private final List<Integer> markJunctions = new ArrayList<>();

  /**
   * Cuts the streets at the outline and snaps the marks.
   *
   * @param edited the study after the situation's edits have been applied
   * @param outline null for the whole study
   */
  public DistrictExtractor(
      Study edited, Situation situation, @Nullable Ring outline, List<Mark> marks) {
    this.outline = outline;
    this.situation = situation;
    Study clipped = outline == null ? edited : StreetCutter.cutAlong(edited, outline);
    BitSet open = openStreets(clipped, closedLinks(clipped));
    StreetCutter cuts = new StreetCutter(clipped);
    marks.forEach(mark -> markJunctions.add(MarkSnapper.snap(clipped.network(), open, cuts, mark)));
    study = marks.isEmpty() ? clipped : cuts.finish();
    BitSet closed = closedLinks(study);
    insideStreets = marks.isEmpty() ? open : openStreets(study, closed);
    closedExits = new ClosedExits(study.network(), insideStreets, closed);
    for (int i = 0; i < marks.size(); i++) {
      if (marks.get(i).snapTarget() == SnapTarget.EXIT
          && closedExits.leadsIntoClosure(markJunctions.get(i))) {
        throw new BadInputException(
            marks.get(i).label()
                + " at "
                + marks.get(i).place().inWords()
                + " leads into a street that this scenario closes, or that is closed to cars."
                + " Remove that exit, or the closure.");
      }
    }
  }

  /** One of the two links of each street that lies inside the outline and is never closed. */
  private BitSet openStreets(Study cutStudy, BitSet closed) {
    Network network = cutStudy.network();
    BitSet streets = new BitSet();
    for (int id = 0; id < network.linkCount(); id++) {
      Link link = network.link(id);
      streets.set(
          id,
          link.reverse() > id
              && !link.entrance()
              && (link.isWalkable() || isRoad(network, id))
              && link.from() != link.to()
              && contains(link.pointAt(0.5)));
    }
    streets.andNot(closed);
    return streets;
  }

  /** Both links of each street that an edit or a change event closes at any time. */
  private BitSet closedLinks(Study cutStudy) {
    Network network = cutStudy.network();
    BitSet links = new BitSet();
    Stream.concat(
            situation.all(Edit.Close.class).stream()
                .map(closure -> StreetFinder.linkOfClosure(network, closure)),
            Stream.ofNullable(cutStudy.flood())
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

  /** True if cars may drive on a link or on its reverse. */
  public static boolean isRoad(Network network, int link) {
    return network.link(link).carriageway().isDrivable()
        || network.link(network.link(link).reverse()).carriageway().isDrivable();
  }

  public boolean contains(Point place) {
    return outline == null || outline.contains(place);
  }

  /** The study with its streets cut at the outline and at the marks. */
  public Study study() {
    return study;
  }

  /** The network junction to which each mark was snapped, in the order of the marks. */
  public List<Integer> markJunctions() {
    return List.copyOf(markJunctions);
  }

  /** The points at which cars can leave an outline, clockwise from north. */
  public static List<Point> exitPoints(Study edited, Situation situation, @Nullable Ring outline) {
    if (outline == null) {
      throw new BadInputException(
          "There is no outline for roads to cross. Draw one first (--corner).");
    }
    DistrictExtractor extractor = new DistrictExtractor(edited, situation, outline, List.of());
    District roads = extractor.district(link -> isRoad(extractor.study.network(), link), List.of());
    List<Point> places =
        IntStream.range(0, roads.junctionCount())
            .filter(
                junction ->
                    roads.arms(junction).size() == 1
                        && outline.line().distanceMetres(roads.place(junction)) < 1
                        && !extractor.closedExits.leadsIntoClosure(roads.networkJunction(junction)))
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
   * The district made of the open streets that pass a test. Links with the same lanes are joined
   * into one section where no other street meets them.
   *
   * @param ends network junctions at which a section must end in any case
   */
  public District district(IntPredicate keepsLink, Collection<Integer> ends) {
    return new SectionBuilder(
            study.network(), insideStreets.stream().filter(keepsLink).toArray(), ends)
        .district();
  }
}

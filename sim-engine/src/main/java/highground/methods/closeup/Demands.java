package highground.methods.closeup;

import static java.util.Objects.requireNonNull;

import highground.model.district.District;
import highground.model.district.Survey;
import highground.model.editing.EditedStudy;
import highground.model.geometry.Bearings;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.geometry.Ring;
import highground.model.network.Network;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.model.traffic.CrossingSetup;
import highground.model.traffic.Movement;
import highground.model.validation.BadInputException;
import highground.optimisation.signals.SignalPlan;
import highground.results.run.Journey;
import highground.results.run.Legs;
import highground.results.run.Run;
import highground.simulation.automaton.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Takes a close-up's demand from a run or from a signal plan. */
public final class Demands {
  private static final double RADIUS_METRES = 60;

  /**
   * What a run sends through a close-up in its busiest time.
   *
   * @param leftOut people who start or end inside it, and so pass no two gates
   */
  public record FromRun(List<CrossingSetup.Demand> demands, int fromSeconds, int leftOut) {}

  private record Visit(boolean onFoot, Point from, Point to, int seconds, double count) {}

  private Demands() {}

  /** An outline round the junction at a place that holds no other junction of roads. */
  public static Ring around(Study imported, Scenario scenario, Point place) {
    Survey survey =
        new Survey(
            EditedStudy.whole(imported, scenario),
            scenario.situation(),
            Ring.around(place, 4 * RADIUS_METRES),
            List.of(new Survey.Mark("The close-up", place, Survey.Fit.JUNCTION)));
    District roads =
        survey.district(link -> Survey.isRoad(survey.study().network(), link), survey.pins());
    int junction = roads.junctionOf(survey.pins().get(0));
    double nearest =
        roads.arms(junction).stream()
            .mapToDouble(arm -> roads.place(roads.head(arm)).distanceMetres(roads.place(junction)))
            .min()
            .orElseThrow();
    return Ring.around(roads.place(junction), Math.max(25, Math.min(RADIUS_METRES, 0.8 * nearest)));
  }

  /** Walkers keep to the side of the street on which they come, half on each. */
  public static FromRun of(Site site, Run run) {
    Ring outline = requireNonNull(site.setup().outline());
    Network network = run.study().network();
    Map<Integer, List<Point>> edges = new HashMap<>();
    Legs legs = run.journeys().legs();
    List<Visit> visits = new ArrayList<>();
    int leftOut = 0;
    for (int i = 0; i < run.journeys().all().size(); i++) {
      Journey journey = run.journeys().all().get(i);
      Point entry = null;
      int seconds = 0;
      boolean inside =
          legs.start(i) < legs.end(i)
              && outline.contains(
                  network.link(legs.link(legs.start(i))).pointAt(journey.startFraction()));
      boolean partly = inside;
      for (int leg = legs.start(i); leg < legs.end(i); leg++) {
        Polyline shape = network.link(legs.link(leg)).shape();
        double begun = leg == legs.start(i) ? journey.startFraction() * shape.lengthMetres() : -1;
        for (Point edge :
            edges.computeIfAbsent(
                legs.link(leg),
                link ->
                    shape.crossings(outline.line()).stream()
                        .sorted()
                        .distinct()
                        .map(shape::pointAt)
                        .toList())) {
          if (shape.nearestAlongMetres(edge) > begun) {
            inside = !inside;
            if (!inside && entry != null) {
              visits.add(
                  new Visit(
                      !journey.drives(),
                      entry,
                      edge,
                      seconds,
                      journey.drives()
                          ? 1 / run.scenario().sampling().share()
                          : journey.persons()));
            }
            entry = inside ? edge : null;
            seconds = legs.exitSeconds(leg);
          }
        }
      }
      leftOut += partly || inside ? journey.persons() : 0;
    }
    int window = site.setup().settings().seconds();
    int from = busiest(visits, window);
    Map<List<Site.Gate>, Double> counts = new LinkedHashMap<>();
    visits.stream()
        .filter(visit -> visit.seconds() >= from && visit.seconds() < from + window)
        .forEach(
            visit -> {
              List<Site.Gate> in = gates(site, visit.onFoot(), visit.from());
              List<Site.Gate> out = gates(site, visit.onFoot(), visit.to());
              for (int side = 0; side < 2; side++) {
                counts.merge(
                    List.of(in.get(side % in.size()), out.get((1 - side) % out.size())),
                    visit.count() / 2,
                    Double::sum);
              }
            });
    return new FromRun(
        counts.entrySet().stream()
            .filter(each -> each.getKey().get(0).arm() != each.getKey().get(1).arm())
            .map(
                each ->
                    demand(
                        each.getKey().get(0),
                        each.getKey().get(1),
                        each.getValue() * 3600 / window))
            .toList(),
        from,
        leftOut);
  }

  private static int busiest(List<Visit> visits, int window) {
    double[] byMinute =
        new double[visits.stream().mapToInt(Visit::seconds).max().orElse(0) / 60 + 1];
    visits.forEach(visit -> byMinute[visit.seconds() / 60] += visit.count());
    return 60
        * IntStream.range(0, byMinute.length)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    start ->
                        Arrays.stream(
                                byMinute,
                                start,
                                Math.min(byMinute.length, start + Math.max(1, window / 60)))
                            .sum()))
            .orElseThrow();
  }

  /** Those of the street that is nearest to a place, from its right. */
  private static List<Site.Gate> gates(Site site, boolean onFoot, Point place) {
    List<Site.Gate> all = site.gates().stream().filter(gate -> gate.onFoot() == onFoot).toList();
    int arm =
        all.stream()
            .min(
                Comparator.comparingDouble(
                    gate -> site.district().line(gate.arm()).first().distanceMetres(place)))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The close-up has no gate for those who pass it at "
                            + place.inWords()
                            + ". Use a run of the same scenario."))
            .arm();
    return all.stream().filter(gate -> gate.arm() == arm).toList();
  }

  private static CrossingSetup.Demand demand(Site.Gate from, Site.Gate to, double perHour) {
    return new CrossingSetup.Demand(
        from.onFoot(), from.place(), to.place(), Math.round(10 * perHour) / 10.0);
  }

  /**
   * One signal of a plan, with its timings and its mean flows. Those on a crosswalk walk from one
   * pavement of its arm to the other.
   */
  public static CrossingSetup of(
      Study imported,
      Scenario scenario,
      CrossingSetup before,
      SignalPlan plan,
      int signal,
      boolean leftHand) {
    SignalPlan.Sheet sheet = plan.signals().get(signal);
    Point centre = sheet.signal().place();
    Ring outline = around(imported, scenario, centre);
    CrossingSetup.Settings settings = before.settings();
    int seconds = plan.task().windowSeconds();
    CrossingSetup setup =
        before
            .in(outline)
            .withSignals(List.of(new CrossingSetup.TimedSignal(sheet.signal(), sheet.timing())))
            .with(
                new CrossingSetup.Settings(
                    leftHand,
                    settings.obeyingShare(),
                    Math.max(10, seconds),
                    settings.seeds(),
                    settings.parameters()));
    Site site = new Site(imported, scenario, setup);
    double radius = centre.distanceMetres(outline.corners().get(0));
    return setup.withDemands(
        sheet.volumes().stream()
            .map(
                volume -> {
                  Movement movement = volume.movement();
                  List<Site.Gate> in =
                      gates(
                          site,
                          movement.onFoot(),
                          Bearings.step(centre, movement.fromDegrees(), radius));
                  List<Site.Gate> out =
                      gates(
                          site,
                          movement.onFoot(),
                          Bearings.step(centre, movement.toDegrees(), radius));
                  return demand(
                      in.get(0), out.get(out.size() - 1), volume.count() * 3600 / seconds);
                })
            .toList());
  }
}

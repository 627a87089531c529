package highground.building.safety;

import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Junction;
import highground.model.network.Network;
import highground.model.network.NetworkDraft;
import highground.model.network.StreetKind;
import highground.model.population.Household;
import highground.model.shelter.Destination;
import highground.model.validation.Cancellation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The polygons inside which people are safe. They come first in the study's list of destinations.
 */
public final class SafeAreas {
  /**
   * The tolerance at an area's edge. A junction that was cut at the edge may lie slightly outside.
   */
  private static final double EDGE_METRES = 0.06;

  /** A smaller patch of high or dry cells is more likely a roof, a tree or noise than a refuge. */
  static final double MIN_PATCH_SQUARE_METRES = 5_000;

  /** The least radius of the ground that is left out around a tunnel's mouth and its cutting. */
  private static final double MIN_MOUTH_METRES = 40;

  /**
   * One safe area and its name.
   *
   * @param includesTunnels true if people are also safe in a tunnel beneath the area
   */
  private record Area(String name, PreparedGeometry shape, boolean includesTunnels) {}

  private final NetworkDraft streets;
  private final List<Area> areas = new ArrayList<>();

  public SafeAreas(NetworkDraft streets) {
    this.streets = streets;
  }

  public void add(Layer layer) {
    int name = layer.field(FieldNames.NAME);
    Map<Geometry, String> named = new LinkedHashMap<>();
    for (Feature feature : layer.features()) {
      Geometry geometry = feature.geometry();
      if (geometry != null) {
        if (geometry.getDimension() != 2) {
          throw SourceFiles.badInput(
              layer.file(),
              "holds points or lines, but a safe area must be polygons. Give points as shelters"
                  + " (--shelters).");
        }
        named.putIfAbsent(
            GeometryFixer.fix(geometry),
            feature.value(name).isEmpty()
                ? "Safe area" + (layer.features().size() > 1 ? " " + feature.row() : "")
                : feature.value(name));
      }
    }
    add(named, false);
  }

  /** Adds the ground outside an evacuation area. A tunnel that leaves that area is a way out. */
  public void addOutside(Geometry outside) {
    add(Map.of(outside, "Outside the evacuation area"), true);
  }

  /**
   * Adds each patch of a raster's ground that is large enough and has a street on it, and returns
   * those patches. A raster cannot tell a tunnel's mouth from the hill above it, so the ground
   * around a mouth is left out.
   */
  public List<Geometry> addPatches(String name, Geometry ground, double cellMetres) {
    PreparedGeometry lines =
        PreparedGeometryFactory.prepare(
            Shapes.FACTORY.buildGeometry(
                shapesOf(streets, kind -> kind != StreetKind.TUNNEL).stream()
                    .map(Shapes::geometry)
                    .toList()));
    List<Geometry> patches =
        Shapes.polygons(withoutTunnelMouths(ground, cellMetres)).stream()
            .filter(patch -> patch.getArea() >= MIN_PATCH_SQUARE_METRES && lines.intersects(patch))
            .sorted(Comparator.comparingDouble(Geometry::getArea).reversed())
            .toList();
    Map<Geometry, String> named = new LinkedHashMap<>();
    patches.forEach(
        patch -> named.put(patch, name + (patches.size() > 1 ? " " + (named.size() + 1) : "")));
    add(named, false);
    return patches;
  }

  private Geometry withoutTunnelMouths(Geometry ground, double cellMetres) {
    Set<Point> mouths = endsOf(shapesOf(streets, kind -> kind == StreetKind.TUNNEL));
    mouths.retainAll(endsOf(shapesOf(streets, kind -> kind != StreetKind.TUNNEL)));
    double radiusMetres = Math.max(MIN_MOUTH_METRES, 1.5 * cellMetres);
    PreparedGeometry whole = PreparedGeometryFactory.prepare(ground);
    // A mouth in the midst of safe ground is safe itself.
    List<Geometry> discs =
        mouths.stream()
            .map(mouth -> Shapes.geometry(mouth).buffer(radiusMetres, 4))
            .filter(disc -> whole.intersects(disc) && !whole.covers(disc))
            .toList();
    return discs.isEmpty()
        ? ground
        : OverlayNGRobust.overlay(
            Shapes.FACTORY.buildGeometry(Shapes.polygons(ground)),
            OverlayNGRobust.union(discs),
            OverlayNG.DIFFERENCE);
  }

  private static Set<Point> endsOf(List<Polyline> lines) {
    return lines.stream()
        .flatMap(line -> Stream.of(line.first(), line.last()))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  static List<Polyline> shapesOf(NetworkDraft streets, Predicate<StreetKind> isWanted) {
    List<Polyline> shapes = streets.shapes();
    return IntStream.range(0, shapes.size())
        .filter(street -> isWanted.test(streets.kind(street)))
        .mapToObj(shapes::get)
        .toList();
  }

  /** Adds named areas, and cuts the streets at their edges. */
  private void add(Map<Geometry, String> named, boolean includesTunnels) {
    List<PreparedGeometry> edges = new ArrayList<>();
    named.forEach(
        (shape, name) -> {
          if (!shape.isEmpty()) {
            areas.add(new Area(name, PreparedGeometryFactory.prepare(shape), includesTunnels));
            edges.add(PreparedGeometryFactory.prepare(shape.getBoundary()));
          }
        });
    cutAt(streets, edges);
  }

  /** Puts a junction wherever a street crosses one of these lines. */
  static void cutAt(NetworkDraft streets, List<PreparedGeometry> edges) {
    List<Polyline> shapes = streets.shapes();
    for (int street = 0; street < shapes.size() && !edges.isEmpty(); street++) {
      Cancellation.check();
      Polyline shape = shapes.get(street);
      streets.cut(
          street,
          edges.stream()
              .flatMap(edge -> Shapes.crossingsAlongMetres(shape, edge).stream())
              .toList());
    }
  }

  /** The index of the area that contains a place, or {@link Household#NOT_SAFE}. */
  public int indexAt(Point place) {
    return areas.isEmpty() ? Household.NOT_SAFE : touching(Shapes.geometry(place), false);
  }

  private int touching(Geometry geometry, boolean inTunnel) {
    return IntStream.range(0, areas.size())
        .filter(
            area ->
                (!inTunnel || areas.get(area).includesTunnels())
                    && areas.get(area).shape().intersects(geometry))
        .findFirst()
        .orElse(Household.NOT_SAFE);
  }

  /**
   * The areas as destinations. Each has the junctions inside it, except the shelters' junctions and
   * those in tunnels.
   */
  public List<Destination> destinations(Network network, Set<Integer> shelterJunctions) {
    List<Junction> junctions = network.junctions();
    BitSet inTunnel = new BitSet();
    network.links().stream()
        .filter(link -> link.kind() == StreetKind.TUNNEL)
        .forEach(
            link -> {
              inTunnel.set(link.from());
              inTunnel.set(link.to());
            });
    network.links().stream()
        .filter(link -> link.kind() != StreetKind.TUNNEL)
        .forEach(
            link -> {
              inTunnel.clear(link.from());
              inTunnel.clear(link.to());
            });
    List<List<Integer>> inside =
        areas.stream().<List<Integer>>map(area -> new ArrayList<>()).toList();
    for (int junction = 0; junction < junctions.size() && !areas.isEmpty(); junction++) {
      Envelope around = new Envelope(Shapes.coordinate(junctions.get(junction).place()));
      around.expandBy(EDGE_METRES);
      int area = touching(Shapes.FACTORY.toGeometry(around), inTunnel.get(junction));
      if (area != Household.NOT_SAFE && !shelterJunctions.contains(junction)) {
        inside.get(area).add(junction);
      }
    }
    return IntStream.range(0, areas.size())
        .mapToObj(
            area -> {
              Geometry shape = areas.get(area).shape().getGeometry();
              return new Destination(
                  areas.get(area).name(),
                  Shapes.point(shape.getInteriorPoint().getCoordinate()),
                  Destination.UNLIMITED,
                  inside.get(area),
                  Shapes.lines(shape));
            })
        .toList();
  }
}

package highground.building.streets;

import highground.formats.geometry.Shapes;
import highground.formats.layer.Layer;
import highground.formats.osm.OpenStreetMap;
import highground.formats.osm.TaggedLayer;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Restriction;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds the graph from a layer of streets: it lays paths across squares, joins and clips the
 * lines, closes them at barriers, and opens what the user asks for.
 */
final class StreetAssembler {
  private final Layer streets;
  private final Layer surroundings;
  private final StreetSource options;
  private final EvacuationArea area;
  private final Notes notes;
  private final String source;
  private final TaggedLayer tagged;
  private final StreetBarriers barriers;
  private final List<StreetBarriers.Spot> spotsOnStreets;
  private final List<Street> joined;

  /** Both layers are in the study's coordinates. */
  StreetAssembler(
      Layer streets, Layer surroundings, StreetSource options, EvacuationArea area, Notes notes) {
    this.streets = streets;
    this.surroundings = surroundings;
    this.options = options;
    this.area = area;
    this.notes = notes;
    source = String.valueOf(streets.file().getFileName());
    tagged = StreetLayers.tagged(streets, options.widths().classField());
    barriers = new StreetBarriers(surroundings, tagged);
    StreetFields fields = new StreetFields(streets, options, notes);
    List<Street> lines = area.keepNearby(fields.streets());
    List<Squares.Square> squares =
        fields.squares().stream()
            .filter(
                square ->
                    !isForbidden(square.edge())
                        && !area.keepNearby(List.of(square.edge())).isEmpty())
            .toList();
    List<Street> paths = Squares.paths(squares, lines, barriers);
    if (!paths.isEmpty()) {
      notes.info(
          source
              + ": laid "
              + Notes.count(paths.size(), "path")
              + " across squares and other paved areas.");
    }
    List<Street> all = Stream.concat(lines.stream(), paths.stream()).toList();
    spotsOnStreets = all.stream().flatMap(this::spotsOn).distinct().toList();
    Notes joiningNotes = new Notes();
    joined =
        new StreetJoiner(
                source,
                options.joinMetres(),
                tagged.isFromOpenStreetMap(),
                fixedEnds(all, paths),
                joiningNotes)
            .join(all, options.joinCrossings());
    joiningNotes.all().stream()
        .filter(note -> note.places().isEmpty() || note.places().stream().anyMatch(area::contains))
        .forEach(notes::add);
  }

  /** A gate that was placed by hand may lie a little beside its street. */
  private Stream<StreetBarriers.Spot> spotsOn(Street line) {
    return barriers
        .spotsNear(
            line.shape(),
            tagged.isFromOpenStreetMap()
                ? BarrierCloser.ON_LINE_METRES
                : BarrierCloser.REACH_METRES)
        .stream();
  }

  /**
   * The ends that joining must leave alone: those of paths across squares, those near a closure
   * that already meet another line, and those that OpenStreetMap lets end at a wall.
   */
  private Set<Point> fixedEnds(List<Street> lines, List<Street> paths) {
    Set<Point> ends =
        lines.stream()
            .filter(
                line ->
                    line.closure().barsAnyone()
                        || spotsOn(line).anyMatch(spot -> spot.closure().barsAnyone()))
            .flatMap(StreetAssembler::endsOf)
            .collect(Collectors.toCollection(HashSet::new));
    if (!ends.isEmpty()) {
      Map<Point, Integer> uses = StreetJoiner.vertexUses(lines);
      ends.removeIf(end -> uses.getOrDefault(end, 0) < 2);
    }
    paths.stream().flatMap(StreetAssembler::endsOf).forEach(ends::add);
    if (tagged.isFromOpenStreetMap()) {
      lines.stream()
          .flatMap(StreetAssembler::endsOf)
          .filter(end -> barriers.hasWallNear(end, options.joinMetres()))
          .forEach(ends::add);
    }
    return ends;
  }

  /** A yard where nobody may walk, such as a bus terminal's, is no square. */
  private static boolean isForbidden(Street street) {
    return street.closure().barsWalkers()
        && street.closure().cause() == Restriction.Cause.FORBIDDEN;
  }

  private static Stream<Point> endsOf(Street street) {
    return Stream.of(street.shape().first(), street.shape().last());
  }

  StreetGraph graph() {
    List<Street> kept = area.clip(joined);
    if (kept.isEmpty()) {
      Source clip = options.evacuationArea();
      throw clip == null
          ? SourceFiles.badInput(
              streets.file(), "has no line of any length. Check its coordinate system.")
          : SourceFiles.badInput(
              clip.file(),
              "does not overlap the streets. Check that it is for this town, and its coordinate"
                  + " system.");
    }
    notes.info(
        String.format(
            Locale.ROOT,
            "%s: %s, %.1f km in all%s.",
            source,
            Notes.count(kept.size(), "street"),
            kept.stream().mapToDouble(street -> street.shape().lengthMetres()).sum() / 1000,
            area.isEverywhere() ? "" : ", in and around the evacuation area"));
    StreetGraph graph = new StreetGraph(kept);
    DeadEndCheck.report(
        source, graph.network(), tagged.isFromOpenStreetMap(), area::contains, notes);
    BarrierCloser.close(graph, barriers, spotsOnStreets);
    new Openings(graph, List.of(streets, surroundings), tagged)
        .open(options.opened(), source, notes);
    ClosedStreets.report(source, graph.network(), notes);
    reportAssumedAccess();
    return graph;
  }

  private void reportAssumedAccess() {
    List<Point> gates =
        spotsOnStreets.stream()
            .filter(spot -> spot.isGate() && !spot.closure().barsWalkers())
            .map(StreetBarriers.Spot::place)
            .filter(area::contains)
            .toList();
    if (!gates.isEmpty()) {
      notes.info(
          source
              + ": "
              + Notes.count(gates.size(), "gate is", "gates are")
              + " not marked as locked or private, and so open to walkers.",
          gates);
    }
    List<Point> cut =
        tagged.featuresWithCutTags().stream()
            .flatMap(feature -> Stream.ofNullable(feature.geometry()))
            .map(shape -> Shapes.lines(shape).get(0))
            .map(line -> line.pointAt(line.lengthMetres() / 2))
            .filter(area::contains)
            .toList();
    if (!cut.isEmpty()) {
      notes.warnOfSafety(
          source
              + ": the field other_tags is cut short for "
              + Notes.count(cut.size(), "street")
              + ", so a ban, a tunnel or a width may be lost. A shapefile holds only 254 letters in"
              + " a field. Give the .osm or .pbf file, or a GeoPackage.",
          cut);
    }
    if (tagged.isFromOpenStreetMap() && !tagged.hasAccessTags()) {
      notes.info(
          source
              + ": has no field for OpenStreetMap's access tag, so a private road may count as"
              + " open. An .osm or .pbf file has all tags and gates.");
    } else if (tagged.isFromOpenStreetMap()
        && barriers.spots().isEmpty()
        && !OpenStreetMap.recognises(streets.file())) {
      notes.info(
          source
              + ": holds no gates or bollards, so none closes a street. An .osm or .pbf file has"
              + " its gates and squares, and so has GDAL's whole GeoPackage or folder.");
    }
  }

  Waters waters() {
    return Waters.of(surroundings, tagged, barriers.walls());
  }

  List<Polyline> unclippedStreets() {
    return area.isEverywhere()
        ? List.of()
        : joined.stream()
            .filter(street -> street.kind().hasHouses() && !street.closure().barsWalkers())
            .map(Street::shape)
            .toList();
  }
}

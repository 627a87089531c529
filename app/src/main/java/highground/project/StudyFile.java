package highground.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import highground.flood.Flood;
import highground.geometry.Point;
import highground.geometry.Polyline;
import highground.network.Network;
import highground.population.GivenPlan;
import highground.population.Household;
import highground.population.Population;
import highground.shelter.Destination;
import highground.study.ImportNote;
import highground.study.Study;
import highground.study.Terrain;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A whole study in one file. */
final class StudyFile {
  static final String NAME = "study.hgz";

  private static final int NO_PLAN = -1;

  private StudyFile() {}

  static void write(Path file, Study study) throws IOException {
    try (ColumnWriter out = new ColumnWriter(file)) {
      NetworkColumns.write(out, study.network());
      writeHouseholds(out, study.population().households());
      writeDestinations(out, study.destinations());
      ObjectNode header =
          Json.versioned()
              .put("name", study.name())
              .put("coordinateSystem", study.coordinateSystem())
              .put("invented", study.invented());
      Flood flood = study.flood();
      if (flood != null) {
        header.set("flood", FloodColumns.write(out, flood, study.network().linkCount()));
      }
      Terrain terrain = study.terrain();
      if (terrain != null) {
        header.put("terrain", true);
        FloodColumns.write(out, terrain);
      }
      ArrayNode notes = header.putArray("notes");
      for (ImportNote note : study.notes()) {
        ObjectNode json = notes.addObject().put("warning", note.warning()).put("text", note.text());
        Point place = note.place();
        if (place != null) {
          json.put("x", place.x()).put("y", place.y());
        }
      }
      out.json("study", header);
    }
  }

  static Study read(Path file) {
    return ColumnReader.read(
        file,
        "Restore it from a copy, or import the files again.",
        in -> {
          JsonNode header = in.json("study");
          Json.requireReadable(header);
          Network network = NetworkColumns.network(in);
          return new Study(
              Json.string(header, "name"),
              Json.string(header, "coordinateSystem"),
              header.path("invented").asBoolean(),
              network,
              new Population(households(in)),
              destinations(in),
              header.has("flood")
                  ? FloodColumns.flood(in, header.path("flood"), network.linkCount())
                  : null,
              header.has("terrain") ? FloodColumns.terrain(in) : null,
              Json.list(header, "notes").stream()
                  .map(
                      note ->
                          new ImportNote(
                              note.path("warning").asBoolean(),
                              Json.string(note, "text"),
                              note.has("x")
                                  ? new Point(Json.number(note, "x"), Json.number(note, "y"))
                                  : null))
                  .toList());
        });
  }

  private static void writeHouseholds(ColumnWriter out, List<Household> households)
      throws IOException {
    out.texts("households.id", households, Household::id);
    out.points("households", households, Household::place);
    out.ints("households.count", households, Household::count);
    out.ints("households.link", households, Household::link);
    out.doubles("households.fraction", households, Household::fraction);
    out.ints("households.safeAt", households, Household::safeAt);
    out.flags("households.startsSafe", households, Household::startsSafe);
    Map<List<Integer>, Integer> routes = new LinkedHashMap<>();
    out.ints(
        "households.route",
        households,
        household ->
            household.plan() == null
                ? NO_PLAN
                : routes.computeIfAbsent(household.plan().links(), unused -> routes.size()));
    out.ints(
        "households.departureSeconds",
        households,
        household -> household.plan() == null ? 0 : household.plan().departureSeconds());
    out.lists("routes.links", List.copyOf(routes.keySet()), Function.identity());
  }

  private static List<Household> households(ColumnReader in) throws IOException {
    String[] id = in.texts("households.id");
    List<Point> place = in.points("households");
    int[] count = in.ints("households.count");
    int[] link = in.ints("households.link");
    double[] fraction = in.doubles("households.fraction");
    int[] safeAt = in.ints("households.safeAt");
    byte[] startsSafe = in.bytes("households.startsSafe");
    int[] route = in.ints("households.route");
    int[] departure = in.ints("households.departureSeconds");
    List<List<Integer>> routes = in.lists("routes.links");
    return IntStream.range(0, id.length)
        .mapToObj(
            i ->
                new Household(
                    id[i],
                    place.get(i),
                    count[i],
                    link[i],
                    fraction[i],
                    safeAt[i],
                    startsSafe[i] != 0,
                    route[i] == NO_PLAN ? null : new GivenPlan(departure[i], routes.get(route[i]))))
        .toList();
  }

  private static void writeDestinations(ColumnWriter out, List<Destination> destinations)
      throws IOException {
    out.texts("destinations.name", destinations, Destination::name);
    out.points("destinations", destinations, Destination::place);
    out.ints("destinations.capacity", destinations, Destination::capacity);
    out.lists("destinations.junctions", destinations, Destination::junctions);
    out.ints("destinations.ringCount", destinations, destination -> destination.outline().size());
    out.lines(
        "destinations.rings",
        destinations.stream().flatMap(destination -> destination.outline().stream()).toList());
  }

  private static List<Destination> destinations(ColumnReader in) throws IOException {
    String[] name = in.texts("destinations.name");
    List<Point> place = in.points("destinations");
    int[] capacity = in.ints("destinations.capacity");
    List<List<Integer>> junctions = in.lists("destinations.junctions");
    List<List<Polyline>> outline =
        ColumnReader.split(in.lines("destinations.rings"), in.ints("destinations.ringCount"));
    return IntStream.range(0, name.length)
        .mapToObj(
            i ->
                new Destination(
                    name[i], place.get(i), capacity[i], junctions.get(i), outline.get(i)))
        .toList();
  }
}

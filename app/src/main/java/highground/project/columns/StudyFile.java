package highground.project.columns;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import highground.model.flood.Flood;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Network;
import highground.model.population.GivenPlan;
import highground.model.population.Household;
import highground.model.population.Population;
import highground.model.shelter.Destination;
import highground.model.shelter.Door;
import highground.model.study.ImportNote;
import highground.model.study.Study;
import highground.model.study.Terrain;
import highground.project.json.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A whole study in one file. */
public final class StudyFile {
  public static final String NAME = "study.hgz";

  private static final int NO_PLAN = -1;
  private static final String FIX = "Restore it from a copy, or import the files again.";

  private StudyFile() {}

  /** The first population's and flood's columns have plain names, as in format 1. */
  private static String prefix(String kind, int index) {
    return index == 0 ? "" : kind + (index + 1) + "/";
  }

  /** {@code request} says how the study was imported, and is a missing node if that is not kept. */
  public static void write(Path file, Study study, JsonNode request) throws IOException {
    try (ColumnWriter out = new ColumnWriter(file)) {
      NetworkColumns.write(out, study.network());

      writeDestinations(out, study.destinations());
      ObjectNode header =
          Json.versioned()
              .put("name", study.name())
              .put("coordinateSystem", study.coordinateSystem())
              .put("invented", study.invented());
      ArrayNode populations = header.putArray("populations");
      for (Population people : study.populations()) {
        writeHouseholds(out.under(prefix("population", populations.size())), people.households());
        populations.add(people.name());
      }
      ArrayNode floods = header.putArray("floods");
      for (Flood flood : study.floods()) {
        floods.add(
            FloodColumns.write(
                out.under(prefix("flood", floods.size())), flood, study.network().linkCount()));
      }
      out.under("");
      if (!request.isMissingNode()) {
        out.json("import", request);
      }
      Terrain terrain = study.terrain();
      if (terrain != null) {
        header.put("terrain", true);
        FloodColumns.write(out, terrain);
      }
      ArrayNode notes = header.putArray("notes");
      for (ImportNote note : study.notes()) {
        notes.addObject().put("warning", note.warning()).put("text", note.text());
      }
      out.ints("notes.placeCount", study.notes(), note -> note.places().size());
      out.points(
          "notes.places",
          study.notes().stream().flatMap(note -> note.places().stream()).toList(),
          Function.identity());
      out.json("study", header);
    }
  }

  /** The same for two files of the same study, and cheap to ask for. */
  public static String fingerprint(Path file) {
    return ColumnReader.read(file, FIX, in -> in.checksumWithout("import.json"));
  }

  /** A missing node if the study does not say how it was imported. */
  public static JsonNode request(Path file) {
    return ColumnReader.read(
        file, FIX, in -> in.has("import.json") ? in.json("import") : MissingNode.getInstance());
  }

  public static Study read(Path file) {
    return ColumnReader.read(
        file,
        FIX,
        in -> {
          JsonNode header = in.json("study");
          Json.requireReadable(header);
          Network network = NetworkColumns.network(in);
          List<Population> populations = new ArrayList<>();
          for (JsonNode name :
              header.has("populations")
                  ? Json.list(header, "populations")
                  : List.of(TextNode.valueOf("People"))) {
            populations.add(
                new Population(
                    name.asText(), households(in.under(prefix("population", populations.size())))));
          }
          List<Flood> floods = new ArrayList<>();
          for (JsonNode flood :
              header.has("flood") ? List.of(header.path("flood")) : header.path("floods")) {
            floods.add(
                FloodColumns.flood(
                    in.under(prefix("flood", floods.size())), flood, network.linkCount()));
          }
          return new Study(
              Json.string(header, "name"),
              Json.string(header, "coordinateSystem"),
              header.path("invented").asBoolean(),
              network,
              populations,
              destinations(in),
              floods,
              header.has("terrain") ? FloodColumns.terrain(in) : null,
              notes(in, Json.list(header, "notes")));
        });
  }

  private static List<ImportNote> notes(ColumnReader in, List<JsonNode> notes) throws IOException {
    // In format 1 a note holds its one place itself.
    List<List<Point>> places =
        in.has("notes.placeCount.i32")
            ? ColumnReader.split(in.points("notes.places"), in.ints("notes.placeCount"))
            : notes.stream()
                .map(
                    note ->
                        note.has("x")
                            ? List.of(new Point(Json.number(note, "x"), Json.number(note, "y")))
                            : List.<Point>of())
                .toList();
    return IntStream.range(0, notes.size())
        .mapToObj(
            i ->
                new ImportNote(
                    notes.get(i).path("warning").asBoolean(),
                    Json.string(notes.get(i), "text"),
                    places.get(i)))
        .toList();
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
    out.doubles(
        "destinations.entryPerSecond",
        destinations,
        destination -> destination.door().entryPerSecond());
    out.ints(
        "destinations.climbSeconds",
        destinations,
        destination -> destination.door().climbSeconds());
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
    boolean hasDoors = in.has("destinations.climbSeconds.i32");
    double[] entry = hasDoors ? in.doubles("destinations.entryPerSecond") : new double[0];
    int[] climb = hasDoors ? in.ints("destinations.climbSeconds") : new int[0];
    List<List<Integer>> junctions = in.lists("destinations.junctions");
    List<List<Polyline>> outline =
        ColumnReader.split(in.lines("destinations.rings"), in.ints("destinations.ringCount"));
    return IntStream.range(0, name.length)
        .mapToObj(
            i ->
                new Destination(
                    name[i],
                    place.get(i),
                    capacity[i],
                    hasDoors ? new Door(entry[i], climb[i]) : Door.AT_ONCE,
                    junctions.get(i),
                    outline.get(i)))
        .toList();
  }
}

package highground.building.movements;

import highground.formats.layer.Feature;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.layer.NumberColumn;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.formats.table.TableFiles;
import highground.model.traffic.CloseUpSetup;
import highground.model.validation.Ranges;
import highground.optimisation.calibration.Observation;
import highground.simulation.automaton.CloseUpSite;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads tables of demand and of observed times for a close-up. Each row is a movement from one gate
 * to another.
 */
public final class MovementTables {
  private static final List<String> FROM = List.of("from", "origin", "fromgate");
  private static final List<String> TO = List.of("to", "destination", "togate");
  private static final List<String> PER_HOUR =
      List.of("perhour", "demandperhour", "demand", "flow", "volume");
  private static final List<String> DELAY = List.of("delays", "delay", "delayseconds");
  private static final List<String> TRAVEL =
      List.of("travels", "traveltimes", "traveltime", "travel", "travelseconds");
  private static final List<String> START = List.of("starts", "start", "startseconds");

  private final CloseUpSite site;
  private final Layer table;

  private MovementTables(Path file, CloseUpSite site, Notes notes) {
    this.site = site;
    table =
        TableFiles.read(
            Source.of(file), header -> column(header, FROM) >= 0 && column(header, TO) >= 0, notes);
    if (column(FROM) < 0 || column(TO) < 0 || table.features().isEmpty()) {
      throw SourceFiles.badInput(
          file,
          "needs the columns from and to, with the names of the close-up's gates, and rows below"
              + " them. Add them.");
    }
  }

  private static int column(List<String> header, List<String> names) {
    List<String> plain = header.stream().map(FieldNames::normalise).toList();
    return names.stream()
        .mapToInt(plain::indexOf)
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(Layer.NO_FIELD);
  }

  private int column(List<String> names) {
    return column(table.fieldNames(), names);
  }

  public static List<CloseUpSetup.Demand> demands(Path file, CloseUpSite site, Notes notes) {
    MovementTables rows = new MovementTables(file, site, notes);
    if (rows.column(PER_HOUR) < 0) {
      throw SourceFiles.badInput(file, "has no column per_hour. Add it.");
    }
    NumberColumn perHour = NumberColumn.ofCounts(rows.table, rows.column(PER_HOUR));
    Set<List<CloseUpSite.Gate>> seen = new HashSet<>();
    return rows.table.features().stream()
        .map(
            row -> {
              List<CloseUpSite.Gate> gates = rows.gates(row);
              if (!seen.add(gates)) {
                throw rows.table.badInput(
                    row, "repeats the movement of an earlier row. Keep one of them.");
              }
              return new CloseUpSetup.Demand(
                  gates.get(0).onFoot(),
                  gates.get(0).place(),
                  gates.get(1).place(),
                  rows.number(row, perHour, 200_000));
            })
        .toList();
  }

  /** Reads observed times. If the table has both delays and travel times, the delays are used. */
  public static List<Observation> observations(Path file, CloseUpSite site, Notes notes) {
    MovementTables rows = new MovementTables(file, site, notes);
    boolean isTravelTime = rows.column(DELAY) < 0;
    if (isTravelTime && rows.column(TRAVEL) < 0) {
      throw SourceFiles.badInput(file, "has no column delay_s or travel_s. Add one, in seconds.");
    }
    NumberColumn seconds =
        NumberColumn.ofMeasurements(rows.table, rows.column(isTravelTime ? TRAVEL : DELAY));
    NumberColumn starts = NumberColumn.ofMeasurements(rows.table, rows.column(START));
    List<String> movements =
        site.setup().demands().stream()
            .map(demand -> demand.perHour() > 0 ? site.nameOf(demand) : "")
            .toList();
    return rows.table.features().stream()
        .map(
            row -> {
              int demand =
                  movements.indexOf(
                      rows.gates(row).stream()
                          .map(CloseUpSite.Gate::name)
                          .collect(Collectors.joining("–")));
              if (demand < 0) {
                throw rows.table.badInput(
                    row,
                    "is of a movement that has no demand in the close-up. Give it one, or remove"
                        + " the row.");
              }
              return new Observation(
                  demand,
                  rows.column(START) < 0 ? null : Double.valueOf(rows.number(row, starts, 1e7)),
                  rows.number(row, seconds, 7200),
                  isTravelTime);
            })
        .toList();
  }

  private double number(Feature row, NumberColumn column, double max) {
    double value = column.read(row).orElse(-1);
    if (value < 0 || value > max) {
      throw table.badInput(
          row,
          "lacks a number, or has one outside 0 to "
              + Ranges.plain(max)
              + ". Correct it, or remove the row.");
    }
    return value;
  }

  private List<CloseUpSite.Gate> gates(Feature row) {
    List<CloseUpSite.Gate> gates =
        Stream.of(FROM, TO)
            .map(names -> row.value(column(names)))
            .map(
                name ->
                    site.gates().stream()
                        .filter(gate -> gate.name().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(
                            () ->
                                table.badInput(
                                    row,
                                    "names the gate \""
                                        + name
                                        + "\". Name one of: "
                                        + site.gates().stream()
                                            .map(CloseUpSite.Gate::name)
                                            .sorted()
                                            .collect(Collectors.joining(", "))
                                        + ".")))
            .toList();
    if (gates.get(0).onFoot() != gates.get(1).onFoot() || gates.get(0).equals(gates.get(1))) {
      throw table.badInput(
          row,
          "joins no two gates of one kind. Walkers go from a letter to another, and vehicles from a"
              + " number to another.");
    }
    return gates;
  }
}

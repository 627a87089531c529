package highground.formats.table;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.Layer;
import highground.formats.layer.NumberColumn;
import highground.formats.layer.Words;
import highground.model.geometry.Point;
import highground.model.validation.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Reads shapes from one column, which holds both coordinates or well-known text (WKT). */
final class OneColumnPositions implements Positions {
  private static final int SAMPLE_ROWS = 50;
  private static final int MAX_PAIR_LENGTH = 80;
  private static final Pattern WKT =
      Pattern.compile(
          "(?is)(?:SRID=(\\d{1,6});\\s*)?((?:MULTI)?(?:POINT|LINESTRING|POLYGON)\\s*[ZM]*\\s*(?:\\(|EMPTY).*)");
  private static final Pattern BRACKETS = Pattern.compile("^[(\\[]|[)\\]]$");
  private static final Pattern SEPARATOR =
      Pattern.compile("\\s*[,;/|]\\s*|\\s+|(?<=[NSns])(?=\\d)|(?<=秒)(?=[東西])");
  private static final Pattern PRECISE = Pattern.compile("\\d[.,]\\d{3}|[°º度]");
  private static final Pattern EAST_FIRST =
      Pattern.compile(".*(lon|lng|bujur|経度).*(lat|lintang|緯度).*");
  private static final Pattern NORTH_FIRST =
      Pattern.compile(".*((lat|lintang|緯度).*(lon|lng|bujur|経度)|yx).*");

  /** Two coordinates, in the order in which they are written. */
  private record Pair(Angle first, Angle second) {}

  private final Layer table;
  private final int column;
  private final boolean eastFirst;
  private @Nullable CoordinateSystem coordinateSystem;
  private String spatialReference = "";

  OneColumnPositions(Layer table, int column) {
    this.table = table;
    this.column = column;
    List<Pair> pairs =
        table.features().stream().flatMap(row -> pair(row.value(column)).stream()).toList();
    boolean inDegrees =
        pairs.stream()
            .allMatch(
                pair ->
                    Math.abs(pair.first().degrees()) <= 360
                        && Math.abs(pair.second().degrees()) <= 360);
    String header = Words.joined(table.fields().get(column).name());
    if (!inDegrees || header.contains("xy")) {
      eastFirst = !NORTH_FIRST.matcher(header).matches();
    } else {
      // Degrees have the latitude first, as on web maps, unless the header or the range says no.
      eastFirst =
          EAST_FIRST.matcher(header).matches()
              || 2 * pairs.stream().filter(pair -> Math.abs(pair.first().degrees()) > 90).count()
                  > pairs.size();
    }
    coordinateSystem =
        inDegrees && !pairs.isEmpty() && !header.contains("xy")
            ? CoordinateSystem.LONGITUDE_LATITUDE
            : null;
  }

  /** The first column whose cells are mostly shapes or precise pairs, or {@link Layer#NO_FIELD}. */
  static int findByContent(Layer table) {
    return IntStream.range(0, table.fields().size())
        .filter(
            column -> {
              List<String> cells =
                  table.features().stream()
                      .map(row -> row.value(column))
                      .filter(cell -> !NumberColumn.isBlank(cell))
                      .limit(SAMPLE_ROWS)
                      .toList();
              return 2 * cells.stream().filter(OneColumnPositions::isPosition).count()
                  > cells.size();
            })
        .findFirst()
        .orElse(Layer.NO_FIELD);
  }

  private static boolean isPosition(String cell) {
    return WKT.matcher(cell).matches()
        || (PRECISE.matcher(cell).results().count() >= 2 && pair(cell).isPresent());
  }

  @Override
  public @Nullable Geometry read(Feature row) {
    String cell = row.value(column);
    if (NumberColumn.isBlank(cell)) {
      return null;
    }
    Matcher wkt = WKT.matcher(cell);
    if (wkt.matches()) {
      return shape(row, wkt);
    }
    Pair pair = pair(cell).orElseThrow(() -> unreadable(row));
    Angle first = pair.first();
    Angle second = pair.second();
    boolean firstIsEast =
        first.isLongitude()
            || second.isLatitude()
            || (eastFirst && !first.isLatitude() && !second.isLongitude());
    if (coordinateSystem != null && first.degrees() == 0 && second.degrees() == 0) {
      return null;
    }
    return Shapes.geometry(
        firstIsEast
            ? new Point(first.degrees(), second.degrees())
            : new Point(second.degrees(), first.degrees()));
  }

  private @Nullable Geometry shape(Feature row, Matcher wkt) {
    String code = wkt.group(1);
    if (code != null && !code.equals("0") && !code.equals(spatialReference)) {
      if (!spatialReference.isEmpty()) {
        throw table.badInput(row, "has another SRID than the rows above. Give all the same one.");
      }
      spatialReference = code;
      coordinateSystem = CoordinateSystem.of("EPSG:" + code);
    }
    try {
      return Shapes.requireValid(new WKTReader(Shapes.FACTORY).read(wkt.group(2)));
    } catch (ParseException | IOException | IllegalArgumentException e) {
      throw unreadable(row);
    }
  }

  @Override
  public @Nullable CoordinateSystem coordinateSystem() {
    return coordinateSystem;
  }

  private BadInputException unreadable(Feature row) {
    return table.badInput(
        row,
        ("%s is \"%s\", which is no position. Write a latitude and a longitude, such as -0.95,"
                + " 100.35, or a whole shape as WKT. Or name two columns (--xy-fields).")
            .formatted(
                table.fields().get(column).name(),
                row.value(column).replaceFirst("(?s)^(.{40}).+", "$1…")));
  }

  /**
   * Splits a cell where both halves are coordinates. A comma may also be a decimal mark, and a
   * space may stand between degrees and minutes. So the cell is read only if one split works.
   */
  private static Optional<Pair> pair(String cell) {
    if (cell.length() > MAX_PAIR_LENGTH) {
      return Optional.empty();
    }
    String text =
        BRACKETS.matcher(cell.replaceAll("[，、]", ",").replace('　', ' ')).replaceAll("").strip();
    List<Pair> pairs = new ArrayList<>();
    for (MatchResult gap : SEPARATOR.matcher(text).results().toList()) {
      Optional<Angle> first = coordinate(text.substring(0, gap.start()));
      Optional<Angle> second = coordinate(text.substring(gap.end()));
      if (first.isPresent() && second.isPresent()) {
        Pair pair = new Pair(first.get(), second.get());
        if (!gap.group().isBlank() && !gap.group().equals(",")) {
          return Optional.of(pair);
        }
        pairs.add(pair);
      }
    }
    List<Pair> balanced =
        pairs.size() < 2
            ? pairs
            : pairs.stream()
                .filter(
                    pair ->
                        (pair.first().isLatitude() && pair.second().isLongitude())
                            || (pair.first().isLongitude() && pair.second().isLatitude()))
                .toList();
    return balanced.size() == 1 ? Optional.of(balanced.get(0)) : Optional.empty();
  }

  private static Optional<Angle> coordinate(String text) {
    return text.matches("[-+]?\\d+([.,]\\d+)?")
        ? Optional.of(new Angle(Double.parseDouble(text.replace(',', '.')), null))
        : Angle.parse(text);
  }
}

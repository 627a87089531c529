package highground.rendering.export;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.writing.Column;
import highground.formats.writing.CsvWriter;
import highground.formats.writing.GeoJsonWriter;
import highground.formats.writing.GeoPackageWriter;
import highground.formats.writing.GeoTiffWriter;
import highground.formats.writing.ShapeWriter;
import highground.formats.writing.Table;
import highground.formats.writing.XlsxWriter;
import highground.model.study.Study;
import highground.rendering.chart.Charts;
import highground.rendering.chart.LearningIndicator;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.sheet.MapSheet;
import highground.rendering.text.Formatting;
import highground.rendering.theme.Theme;
import highground.rendering.theme.comparison.RunComparison;
import highground.rendering.theme.evacuation.Analysis;
import highground.rendering.theme.evacuation.ClearanceThemes;
import highground.rendering.theme.evacuation.GisLayers;
import highground.rendering.theme.evacuation.RunAnalyser;
import highground.rendering.theme.shelters.ShelterThemes;
import highground.results.analysis.SeedRange;
import highground.results.run.Run;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;

/** Makes exhibits from the charts, tables and themes that the views show. */
public final class Exhibits {
  private static final Map<String, List<String>> RASTER_BANDS =
      Map.of(
          "clearance",
          List.of("clearance_s", "caught", "stranded"),
          "difference",
          List.of("difference_s", "not_safe_a", "not_safe_b"));

  private Exhibits() {}

  public static Exhibit chart(String name, Supplier<JFreeChart> chart) {
    return new Exhibit(
        name,
        text("exhibit." + name),
        Exhibit.Kind.CHART,
        () -> new ChartFiles(chart.get())::write);
  }

  public static Exhibit table(String name, String title, Supplier<Table> table) {
    return new Exhibit(
        name,
        title,
        Exhibit.Kind.TABLE,
        () -> {
          Table rows = table.get();
          return (file, format, imageOptions) -> writeRows(file, format, rows);
        });
  }

  private static void writeRows(Path file, ExportFormat format, Table table) throws IOException {
    Table withCoordinates =
        table.geometryType() != Table.GeometryType.POINT
            ? table
            : table
                .withColumn(Column.decimal("x"), row -> table.rows().get(row).points().get(0).x())
                .withColumn(Column.decimal("y"), row -> table.rows().get(row).points().get(0).y());
    if (format == ExportFormat.CSV) {
      CsvWriter.write(file, withCoordinates);
    } else {
      XlsxWriter.write(file, withCoordinates);
    }
  }

  /** A GIS layer. {@code name} must be the name of the theme's table. */
  public static Exhibit layer(String name, String title, Study study, Supplier<Theme> source) {
    return new Exhibit(
        name,
        title,
        RASTER_BANDS.containsKey(name) ? Exhibit.Kind.GRID : Exhibit.Kind.LAYER,
        () -> {
          Theme theme = source.get();
          Table table =
              theme
                  .table()
                  .withColumn(
                      Column.integer("class"), row -> theme.symbols().get(row).classIndex());
          CoordinateSystem system = CoordinateSystem.of(study.coordinateSystem());
          return (file, format, imageOptions) -> {
            switch (format) {
              case GPKG -> GeoPackageWriter.write(file, table, system);
              case SHP -> ShapeWriter.write(requireNonNull(file.getParent()), table, system);
              case GEOJSON -> GeoJsonWriter.write(file, table, system);
              case TIF -> writeGrid(file, theme, system);
              default -> writeRows(file, format, theme.table());
            }
            if (format == ExportFormat.GPKG
                || format == ExportFormat.SHP
                || format == ExportFormat.GEOJSON) {
              QgisStyle.write(file.resolveSibling(name + ".qml"), theme);
            }
          };
        });
  }

  /**
   * Writes a grid as a raster. If everyone starts in safety, the grid has no cells and no file is
   * written.
   */
  private static void writeGrid(Path file, Theme theme, CoordinateSystem system)
      throws IOException {
    List<String> bands = requireNonNull(RASTER_BANDS.get(theme.table().name()));
    if (!theme.table().rows().isEmpty()) {
      GeoTiffWriter.write(file, theme.table(), bands, system);
      QgisStyle.writeForRaster(
          file.resolveSibling(theme.table().name() + "-grid.qml"), theme, bands.get(0));
    }
  }

  public static Exhibit map(String name, String title, Supplier<MapSheet.Content> source) {
    return new Exhibit(
        name,
        title,
        Exhibit.Kind.MAP,
        () ->
            (file, format, imageOptions) -> {
              MapSheet.Content content = source.get();
              ImageFiles.writePng(
                  file,
                  new MapSheet(
                          content,
                          imageOptions.credit(),
                          imageOptions.width(),
                          imageOptions.height())
                      .draw(content.seconds()));
            });
  }

  public static Exhibit replay(MapSheet.Content content, int endSeconds) {
    return new Exhibit(
        "replay",
        text("exhibit.replay"),
        Exhibit.Kind.REPLAY,
        () -> new ReplayVideo(content, endSeconds)::write);
  }

  /** The report of one run, or of its comparison with the run {@code before}. */
  public static Exhibit report(
      @Nullable RunAnalyser before, RunAnalyser run, RunAnalyser.GridSettings grid) {
    return new Exhibit(
        before == null ? "report" : "comparison-report",
        text(before == null ? "exhibit.report" : "exhibit.comparison-report"),
        Exhibit.Kind.REPORT,
        () ->
            (file, format, imageOptions) ->
                Report.write(file, before, run, grid, imageOptions.credit()));
  }

  /**
   * All exhibits of a run. The map and the layer of people's positions show the time {@code
   * seconds}.
   */
  static List<Exhibit> of(RunAnalyser analyser, RunAnalyser.GridSettings grid, int seconds) {
    Run run = analyser.run();
    Study study = run.study();
    int endSeconds = Math.max(60, new SeedRange(run.curves()).endSeconds());
    List<Exhibit> all = new ArrayList<>(List.of(report(null, analyser, grid)));
    Charts charts = new Charts(Palette.LIGHT);
    all.add(
        chart("curves", () -> charts.evacuationCurve(run, analyser.optimumIfSolved(), endSeconds)));
    all.add(chart("departures", () -> charts.departureCurve(run.scenario().behaviour().delay())));
    Stream.of(LearningIndicator.values())
        .filter(figure -> figure.isAvailableIn(run.iterations()))
        .forEach(
            figure ->
                all.add(chart(figure.key(), () -> charts.learningCurve(figure, run.iterations()))));
    all.add(table("figures", text("exhibit.figures"), () -> GisLayers.figures(run)));
    all.add(table("events", text("tab.events"), () -> GisLayers.events(study)));
    all.add(table("notes", text("tab.notes"), () -> GisLayers.notes(study)));
    all.add(
        layer("streets", text("exhibit.streets"), study, () -> new GisLayers(analyser).streets()));
    all.add(layer("people", text("exhibit.people"), study, () -> new GisLayers(analyser).people()));
    all.add(
        layer("shelters", text("tab.shelters"), study, () -> ShelterThemes.occupancy(study, run)));
    all.add(layer("routes", text("exhibit.routes"), study, () -> new GisLayers(analyser).routes()));
    all.add(layer("tracks", text("exhibit.tracks"), study, () -> new GisLayers(analyser).tracks()));
    all.add(
        layer(
            "moment",
            text("exhibit.momentAt", Formatting.clock(seconds)),
            study,
            () -> new GisLayers(analyser).positionsAt(seconds)));
    all.add(
        map(
            "map",
            text("exhibit.mapAt", Formatting.clock(seconds)),
            () -> MapSheet.Content.of(run, null, seconds)));
    Stream.of(Analysis.values())
        .filter(analysis -> analysis.isAvailableFor(run))
        .forEach(
            analysis ->
                all.addAll(
                    layerAndMap(
                        analysis.key(),
                        analysis.title(),
                        run,
                        () -> analyser.theme(analysis, grid))));
    all.add(replay(MapSheet.Content.of(run, null, 0), endSeconds));
    return all;
  }

  /** All exhibits of the comparison of two runs. */
  public static List<Exhibit> of(RunAnalyser a, RunAnalyser b, RunAnalyser.GridSettings grid) {
    Supplier<RunComparison> comparison = () -> RunComparison.of(a.run(), b.run());
    int endSeconds =
        Math.max(60, Math.max(a.run().curve().endSeconds(), b.run().curve().endSeconds()));
    return Stream.concat(
            Stream.of(
                report(a, b, grid),
                chart(
                    "comparison",
                    () -> new Charts(Palette.LIGHT).comparison(a.run(), b.run(), endSeconds)),
                table(
                    "comparison-figures",
                    text("exhibit.comparison-figures"),
                    () -> comparison.get().figuresTable())),
            layerAndMap(
                "difference",
                text("difference.title"),
                b.run(),
                () -> ClearanceThemes.difference(comparison.get().a(), b.run(), grid))
                .stream())
        .toList();
  }

  /** A layer and its map. The two share one theme, which is dropped when memory is short. */
  private static List<Exhibit> layerAndMap(
      String name, String title, Run run, Supplier<Theme> source) {
    AtomicReference<SoftReference<Theme>> cache = new AtomicReference<>(new SoftReference<>(null));
    Supplier<Theme> cachedTheme =
        () -> {
          Theme theme = Objects.requireNonNullElseGet(requireNonNull(cache.get()).get(), source);
          cache.set(new SoftReference<>(theme));
          return theme;
        };
    return List.of(
        layer(name, title, run.study(), cachedTheme),
        map(name + "-map", title, () -> MapSheet.Content.of(run, cachedTheme.get(), 0)));
  }
}

package highground.rendering.export;

import static highground.rendering.text.Texts.text;

import highground.formats.writing.Column;
import highground.formats.writing.CsvWriter;
import highground.formats.writing.Table;
import highground.rendering.map.scene.Picture;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.YIntervalSeriesCollection;

/**
 * Writes a chart to a file: as a picture (PNG), as a vector drawing (SVG or PDF), or as its data
 * (CSV).
 */
record ChartFiles(JFreeChart chart) {
  /**
   * A chart is laid out at about this width and then scaled, so that its text has the same relative
   * size in every picture.
   */
  private static final double LAYOUT_WIDTH = 720;

  void write(Path file, ExportFormat format, ImageOptions options) throws IOException {
    double scale = Math.max(1, Math.min(options.width() / LAYOUT_WIDTH, options.height() / 300.0));
    Rectangle2D box =
        new Rectangle2D.Double(0, 0, options.width() / scale, options.height() / scale);
    switch (format) {
      case PNG -> {
        Picture picture = new Picture(options.width(), options.height());
        Graphics2D graphics = picture.graphics();
        graphics.scale(scale, scale);
        chart.draw(graphics, box);
        ImageFiles.writePng(file, picture);
      }
      case SVG -> writeSvg(file, box);
      case PDF -> PdfBuilder.writeChart(file, chart, box);
      default -> CsvWriter.write(file, dataTable());
    }
  }

  private void writeSvg(Path file, Rectangle2D box) throws IOException {
    SVGGraphics2D graphics;
    try {
      graphics =
          new SVGGraphics2D(
              DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    graphics.setSVGCanvasSize(new Dimension((int) box.getWidth(), (int) box.getHeight()));
    chart.draw(graphics, box);
    try (Writer out = Files.newBufferedWriter(file)) {
      graphics.stream(out, false, true);
    }
  }

  /**
   * The data of the chart: one column for the x axis, and one for each series. A series with a band
   * gets two more columns, for the lower and upper edge.
   */
  private Table dataTable() {
    XYDataset data = chart.getXYPlot().getDataset();
    ValueAxis xAxis = chart.getXYPlot().getDomainAxis();
    String[] names = xAxis instanceof SymbolAxis symbols ? symbols.getSymbols() : null;
    Table table =
        new Table(
            "chart",
            Table.GeometryType.NONE,
            List.of(
                new Column(
                    xAxis.getLabel(), names == null ? Column.Kind.DECIMAL : Column.Kind.TEXT)),
            IntStream.range(0, data.getItemCount(0))
                .mapToObj(
                    item ->
                        Table.Row.of(
                            List.of(),
                            names == null ? (Object) data.getXValue(0, item) : names[item]))
                .toList());
    for (int i = 0; i < data.getSeriesCount(); i++) {
      int series = i;
      String name = String.valueOf(data.getSeriesKey(series));
      table =
          table.withColumn(
              Column.decimal(name),
              item ->
                  data.getY(series, item) == null
                      ? null
                      : Double.valueOf(data.getYValue(series, item)));
      if (data instanceof YIntervalSeriesCollection bands
          && IntStream.range(0, data.getItemCount(series))
              .anyMatch(
                  item -> bands.getStartYValue(series, item) < bands.getEndYValue(series, item))) {
        table =
            table
                .withColumn(
                    Column.decimal(text("chart.least", name)),
                    item -> bands.getStartYValue(series, item))
                .withColumn(
                    Column.decimal(text("chart.most", name)),
                    item -> bands.getEndYValue(series, item));
      }
    }
    return table;
  }
}

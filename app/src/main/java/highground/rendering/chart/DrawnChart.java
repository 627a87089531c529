package highground.rendering.chart;

import highground.rendering.map.scene.Picture;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;

/**
 * A chart drawn as a picture. It converts between positions in the picture and values on the x
 * axis.
 *
 * @param data the plot area, in layout units from the top left corner
 * @param from the x value at the left edge of the plot area
 * @param to the x value at the right edge of the plot area
 */
public record DrawnChart(Picture picture, Rectangle2D data, double from, double to) {
  public static DrawnChart of(JFreeChart chart, double width, double height, double pixelRatio) {
    Picture picture =
        new Picture((int) Math.max(1, width * pixelRatio), (int) Math.max(1, height * pixelRatio));
    ChartRenderingInfo info = new ChartRenderingInfo(null);
    Graphics2D graphics = picture.graphics();
    graphics.scale(pixelRatio, pixelRatio);
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height), info);
    graphics.dispose();
    ValueAxis xAxis = chart.getXYPlot().getDomainAxis();
    return new DrawnChart(
        picture, info.getPlotInfo().getDataArea(), xAxis.getLowerBound(), xAxis.getUpperBound());
  }

  public double xOf(double value) {
    return data.getX() + data.getWidth() * (value - from) / (to - from);
  }

  public double valueAt(double x) {
    return from + (to - from) * Math.max(0, Math.min(1, (x - data.getX()) / data.getWidth()));
  }
}

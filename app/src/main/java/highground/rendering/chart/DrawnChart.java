package highground.rendering.chart;

import highground.rendering.map.scene.Picture;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;

/**
 * A chart as a picture.
 *
 * @param data where its data lies, in layout units from the top left
 * @param from the value at the left edge of that area
 * @param to the value at its right edge
 */
public record DrawnChart(Picture picture, Rectangle2D data, double from, double to) {
  public static DrawnChart of(JFreeChart chart, double width, double height, double density) {
    Picture picture =
        new Picture((int) Math.max(1, width * density), (int) Math.max(1, height * density));
    ChartRenderingInfo info = new ChartRenderingInfo(null);
    Graphics2D graphics = picture.graphics();
    graphics.scale(density, density);
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height), info);
    graphics.dispose();
    ValueAxis across = chart.getXYPlot().getDomainAxis();
    return new DrawnChart(
        picture, info.getPlotInfo().getDataArea(), across.getLowerBound(), across.getUpperBound());
  }

  public double xOf(double value) {
    return data.getX() + data.getWidth() * (value - from) / (to - from);
  }

  public double valueAt(double x) {
    return from + (to - from) * Math.max(0, Math.min(1, (x - data.getX()) / data.getWidth()));
  }
}

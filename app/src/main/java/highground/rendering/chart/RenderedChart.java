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
 * @param plotArea the plot area, in layout units from the top left corner
 * @param minValue the x value at the left edge of the plot area
 * @param maxValue the x value at the right edge of the plot area
 */
public record RenderedChart(
    Picture picture, Rectangle2D plotArea, double minValue, double maxValue) {
  public static RenderedChart of(JFreeChart chart, double width, double height, double pixelRatio) {
    Picture picture =
        new Picture((int) Math.max(1, width * pixelRatio), (int) Math.max(1, height * pixelRatio));
    ChartRenderingInfo info = new ChartRenderingInfo(null);
    Graphics2D graphics = picture.graphics();
    graphics.scale(pixelRatio, pixelRatio);
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height), info);
    graphics.dispose();
    ValueAxis xAxis = chart.getXYPlot().getDomainAxis();
    return new RenderedChart(
        picture, info.getPlotInfo().getDataArea(), xAxis.getLowerBound(), xAxis.getUpperBound());
  }

  public double xOf(double value) {
    return plotArea.getX() + plotArea.getWidth() * (value - minValue) / (maxValue - minValue);
  }

  public double valueAt(double x) {
    return minValue
        + (maxValue - minValue)
            * Math.max(0, Math.min(1, (x - plotArea.getX()) / plotArea.getWidth()));
  }
}

package highground.chart;

import static highground.text.Texts.text;

import highground.analysis.SeedRange;
import highground.map.Palette;
import highground.population.DepartureDelay;
import highground.run.Curve;
import highground.run.Iteration;
import highground.run.Run;
import highground.text.Texts;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import java.util.function.Function;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.jspecify.annotations.Nullable;

/** Builds each chart in one style. */
public final class Charts {
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  private static final int MOST_POINTS = 600;

  private final Palette palette;

  public Charts(Palette palette) {
    this.palette = palette;
  }

  /** People safe and caught over the minutes, with a band where seeds differ. */
  public JFreeChart evacuation(Run run, int untilSeconds) {
    Curve curve = run.curve();
    SeedRange range = new SeedRange(run.curves());
    YIntervalSeries safe = new YIntervalSeries(text("figure.safe"));
    YIntervalSeries caught = new YIntervalSeries(text("figure.caught"));
    int step = untilSeconds / MOST_POINTS + 1;
    for (int seconds = 0; seconds < untilSeconds + step; seconds += step) {
      safe.add(
          seconds / 60.0,
          curve.safeBy(seconds),
          range.safeBy(seconds).getMin(),
          range.safeBy(seconds).getMax());
      caught.add(
          seconds / 60.0,
          curve.caughtBy(seconds),
          range.caughtBy(seconds).getMin(),
          range.caughtBy(seconds).getMax());
    }
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    data.addSeries(safe);
    data.addSeries(caught);
    DeviationRenderer lines = new DeviationRenderer(true, false);
    lines.setAlpha(0.25f);
    style(lines, 0, palette.safe());
    style(lines, 1, palette.caught());
    XYPlot plot = plot(data, lines, text("chart.minutes"), text("chart.people"));
    plot.getDomainAxis().setRange(0, untilSeconds / 60.0);
    plot.getRangeAxis().setRange(-0.015 * curve.people(), 1.06 * curve.people());
    wholeNumbers(plot.getRangeAxis());
    ValueMarker everyone =
        new ValueMarker(
            curve.people(),
            new Color(palette.street()),
            new BasicStroke(
                1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 4}, 0));
    everyone.setLabel(text("chart.everyone", curve.people()));
    everyone.setLabelFont(FONT);
    everyone.setLabelPaint(new Color(palette.ink()));
    everyone.setLabelBackgroundColor(new Color(palette.paper()));
    everyone.setLabelAnchor(RectangleAnchor.BOTTOM_LEFT);
    everyone.setLabelTextAnchor(TextAnchor.TOP_LEFT);
    plot.addRangeMarker(everyone);
    JFreeChart chart = chart(plot, true);
    if (!run.otherSeeds().isEmpty()) {
      chart.addSubtitle(caption(text("chart.bands", run.curves().size())));
    }
    return chart;
  }

  /** One figure of the learning curve over the iterations. */
  public JFreeChart learning(
      String title,
      List<Iteration> iterations,
      Function<Iteration, @Nullable Double> figure,
      boolean fromZero,
      int colour) {
    XYSeries series = new XYSeries(title);
    iterations.forEach(iteration -> series.add(iteration.number(), figure.apply(iteration)));
    XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, iterations.size() == 1);
    style(line, 0, colour);
    XYPlot plot = plot(new XYSeriesCollection(series), line, text("chart.iteration"), "");
    wholeNumbers(plot.getDomainAxis());
    if (fromZero) {
      plot.getRangeAxis().setRange(0, series.getMaxY() > 5 ? series.getMaxY() * 1.05 : 5);
      wholeNumbers(plot.getRangeAxis());
    } else {
      // Noise of a second must not look like a trend.
      plot.getRangeAxis().setAutoRangeMinimumSize(1);
    }
    JFreeChart chart = chart(plot, false);
    chart.setTitle(caption(title));
    return chart;
  }

  /** The share of people who have set out, over the minutes. */
  public JFreeChart departures(DepartureDelay delay) {
    double untilSeconds = 300;
    while (delay.shareLeftBy(untilSeconds / 1.1) < 0.99 && untilSeconds < 1e8) {
      untilSeconds *= 1.2;
    }
    XYSeries left = new XYSeries(text("chart.left"));
    for (int i = 0; i <= 200; i++) {
      left.add(untilSeconds * i / 200 / 60, 100 * delay.shareLeftBy(untilSeconds * i / 200));
    }
    XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, false);
    style(line, 0, palette.safe());
    XYPlot plot =
        plot(new XYSeriesCollection(left), line, text("chart.minutes"), text("chart.left"));
    plot.getRangeAxis().setRange(0, 104);
    return chart(plot, false);
  }

  private TextTitle caption(String words) {
    TextTitle title = new TextTitle(words, FONT.deriveFont(Font.BOLD));
    title.setPaint(new Color(palette.ink()));
    return title;
  }

  private static void style(XYLineAndShapeRenderer lines, int series, int colour) {
    lines.setSeriesPaint(series, new Color(colour));
    lines.setSeriesFillPaint(series, new Color(colour));
    lines.setSeriesStroke(
        series, new BasicStroke(2.2f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
  }

  private static void wholeNumbers(ValueAxis axis) {
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Texts.locale()));
  }

  private XYPlot plot(XYDataset data, XYItemRenderer lines, String across, String up) {
    XYPlot plot = new XYPlot(data, axis(across), axis(up), lines);
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(new Color(palette.faintInk()));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    return plot;
  }

  private NumberAxis axis(String label) {
    NumberAxis axis = new NumberAxis(label);
    axis.setAutoRangeIncludesZero(false);
    axis.setStandardTickUnits(NumberAxis.createStandardTickUnits(Texts.locale()));
    axis.setLabelFont(FONT);
    axis.setTickLabelFont(FONT);
    axis.setLabelPaint(new Color(palette.ink()));
    axis.setTickLabelPaint(new Color(palette.ink()));
    axis.setAxisLinePaint(new Color(palette.street()));
    axis.setTickMarkPaint(new Color(palette.street()));
    return axis;
  }

  private JFreeChart chart(XYPlot plot, boolean withLegend) {
    JFreeChart chart = new JFreeChart(null, FONT, plot, withLegend);
    chart.setBackgroundPaint(new Color(palette.paper()));
    if (withLegend) {
      chart.getLegend().setPosition(RectangleEdge.RIGHT);
      chart.getLegend().setFrame(BlockBorder.NONE);
      chart.getLegend().setBackgroundPaint(null);
      chart.getLegend().setItemFont(FONT);
      chart.getLegend().setItemPaint(new Color(palette.ink()));
    }
    return chart;
  }
}

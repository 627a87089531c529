package highground.rendering.chart;

import static highground.rendering.text.Texts.text;

import highground.methods.closeup.CloseUp;
import highground.model.traffic.Movement;
import highground.model.traffic.Phase;
import highground.model.traffic.SignalTiming;
import highground.optimisation.calibration.GoodnessOfFit;
import highground.optimisation.lanes.LanePlan;
import highground.optimisation.replication.SampleMean;
import highground.optimisation.signals.SignalPlan;
import highground.rendering.map.scene.Palette;
import highground.rendering.text.TrafficDescriptions;
import highground.rendering.theme.Theme;
import highground.rendering.theme.traffic.LaneThemes;
import highground.rendering.theme.traffic.SignalThemes;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** The charts of lane plans, signal plans and close-ups. */
public final class TrafficCharts {
  private static final Shape DOT = new Ellipse2D.Double(-3, -3, 6, 6);

  private final Palette palette;
  private final Charts charts;

  public TrafficCharts(Palette palette) {
    this.palette = palette;
    charts = new Charts(palette);
  }

  private int onPalette(int colour) {
    return palette.colourOf(new Theme.LegendClass(colour, Theme.Fill.SOLID, ""));
  }

  /** The time at which the last car leaves by each exit, in each round of rebalancing. */
  public JFreeChart exitUse(LanePlan plan) {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, true);
    List<Integer> colours = LaneThemes.exitColours(plan);
    for (int exit = 0; exit < plan.exits().size(); exit++) {
      String name = plan.exits().get(exit).name();
      XYSeries series =
          new XYSeries(data.getSeriesIndex(name) < 0 ? name : name + " " + (exit + 1));
      for (int round = 0; round < plan.rounds().size(); round++) {
        series.add(
            round, plan.rounds().get(round).simulation().exits().get(exit).lastSeconds() / 60.0);
      }
      data.addSeries(series);
      Charts.styleSeries(lines, exit, onPalette(colours.get(exit)));
    }
    XYPlot plot = charts.plot(data, lines, text("chart.round"), text("chart.lastOut"));
    plot.getDomainAxis().setRange(-0.2, Math.max(1, plan.rounds().size() - 1) + 0.2);
    Charts.useIntegerTicks(plot.getDomainAxis());
    JFreeChart chart = charts.chart(plot, plan.exits().size() <= 16);
    Optional.ofNullable(chart.getLegend())
        .ifPresent(legend -> legend.setPosition(RectangleEdge.TOP));
    return chart;
  }

  /** Running totals over time: the people who have boarded, the people out and the vehicles out. */
  public JFreeChart throughput(SignalPlan plan) {
    XYSeriesCollection data = new XYSeriesCollection();
    data.addSeries(
        cumulative(
            "chart.boarded",
            plan,
            plan.boardings().stream().map(SignalPlan.PlaceFlow::people).toList()));
    data.addSeries(
        cumulative(
            "chart.peopleOut",
            plan,
            plan.exits().stream().map(SignalPlan.PlaceFlow::people).toList()));
    data.addSeries(
        cumulative(
            "chart.vehiclesOut",
            plan,
            plan.exits().stream().map(SignalPlan.PlaceFlow::vehicles).toList()));
    XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
    Charts.styleSeries(lines, 0, onPalette(SignalThemes.WALKER_COLOUR));
    Charts.styleSeries(lines, 1, palette.safe());
    Charts.styleSeries(lines, 2, onPalette(SignalThemes.VEHICLE_COLOUR));
    XYPlot plot = charts.plot(data, lines, text("chart.minutes"), "");
    plot.getDomainAxis().setRange(0, plan.task().windowSeconds() / 60.0);
    return charts.chart(plot, true);
  }

  private static XYSeries cumulative(String key, SignalPlan plan, List<List<Double>> flows) {
    XYSeries series = new XYSeries(text(key));
    double total = 0;
    series.add(0, 0);
    for (int interval = 0; interval < flows.get(0).size(); interval++) {
      for (List<Double> flow : flows) {
        total += flow.get(interval);
      }
      series.add(
          Math.min(plan.task().windowSeconds(), (interval + 1) * plan.intervalSeconds()) / 60.0,
          total);
    }
    return series;
  }

  /** A signal's timing diagram, with a bar for each green of each phase. */
  public JFreeChart timing(SignalPlan plan, SignalPlan.TimingSheet sheet) {
    List<Phase> phases = sheet.signal().phases();
    List<SignalTiming.Green> greens = sheet.greens(plan.task().windowSeconds());
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer bars = new XYLineAndShapeRenderer(true, false);
    bars.setDrawSeriesLineAsPath(true);
    String[] names = new String[phases.size()];
    for (int i = 0; i < phases.size(); i++) {
      int phase = i;
      names[i] = (i + 1) + ": " + TrafficDescriptions.movements(phases.get(i), sheet.signal());
      XYSeries series = new XYSeries(names[i]);
      IntStream.iterate(
              0,
              seconds -> seconds <= plan.task().windowSeconds(),
              seconds -> seconds + plan.task().stepSeconds())
          .forEach(
              seconds ->
                  series.add(
                      seconds / 60.0,
                      greens.stream()
                              .anyMatch(
                                  green ->
                                      green.phase() == phase
                                          && seconds >= green.start()
                                          && seconds <= green.start() + green.length())
                          ? Integer.valueOf(phase)
                          : null));
      data.addSeries(series);
      Charts.styleSeries(
          bars,
          i,
          onPalette(
              phases.get(i).movements().stream().allMatch(Movement::onFoot)
                  ? SignalThemes.WALKER_COLOUR
                  : SignalThemes.VEHICLE_COLOUR));
      bars.setSeriesStroke(i, new BasicStroke(8, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    }
    XYPlot plot = charts.plot(data, bars, text("chart.minutes"), "");
    SymbolAxis axis = new SymbolAxis("", names);
    plot.setRangeAxis(charts.styleAxis(axis));
    axis.setTickUnit(new NumberTickUnit(1));
    axis.setGridBandsVisible(false);
    axis.setInverted(true);
    axis.setRange(-0.6, phases.size() - 0.4);
    plot.getDomainAxis().setRange(0, plan.task().windowSeconds() / 60.0);
    return charts.chart(plot, false);
  }

  /**
   * The simulated throughput as fewer walkers obey signals, against the demand. For a close-up of a
   * signal plan, the demand is the flow that the plan promised.
   */
  public JFreeChart compliance(CloseUp closeUp) {
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    DeviationRenderer lines = new DeviationRenderer(true, false);
    lines.setAlpha(0.25f);
    lines.setDrawSeriesLineAsPath(true);
    for (boolean onFoot : List.of(false, true)) {
      YIntervalSeries simulated =
          new YIntervalSeries(text(onFoot ? "chart.walkersThrough" : "chart.vehiclesThrough"));
      YIntervalSeries demanded =
          new YIntervalSeries(text(onFoot ? "chart.walkersPromised" : "chart.vehiclesPromised"));
      double demand = closeUp.demandPerHour(onFoot);
      for (CloseUp.Compliance each : closeUp.compliance()) {
        SampleMean mean = onFoot ? each.walkersPerHour() : each.vehiclesPerHour();
        simulated.add(
            100 * each.obeyingShare(),
            mean.value(),
            mean.value() - mean.margin(),
            mean.value() + mean.margin());
        demanded.add(100 * each.obeyingShare(), demand, demand, demand);
      }
      for (YIntervalSeries series : List.of(simulated, demanded)) {
        Charts.styleSeries(
            lines,
            data.getSeriesCount(),
            onPalette(onFoot ? SignalThemes.WALKER_COLOUR : SignalThemes.VEHICLE_COLOUR));
        data.addSeries(series);
      }
      lines.setSeriesStroke(
          data.getSeriesCount() - 1,
          new BasicStroke(
              1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0));
    }
    XYPlot plot = charts.plot(data, lines, text("chart.obeying"), text("chart.perHour"));
    plot.getDomainAxis().setRange(0, 100);
    plot.getDomainAxis().setInverted(true);
    ((NumberAxis) plot.getRangeAxis()).setAutoRangeIncludesZero(true);
    return charts.chart(plot, true);
  }

  /** The calibration's lowest root mean square percentage error (RMSPE) after each generation. */
  public JFreeChart convergence(List<Double> rmspeByGeneration) {
    XYSeries series = new XYSeries(text("chart.rmspe"));
    IntStream.range(0, rmspeByGeneration.size())
        .forEach(i -> series.add(i + 1, 100 * rmspeByGeneration.get(i)));
    XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, rmspeByGeneration.size() == 1);
    Charts.styleSeries(line, 0, palette.safe());
    XYPlot plot =
        charts.plot(
            new XYSeriesCollection(series), line, text("chart.generation"), text("chart.rmspe"));
    Charts.useIntegerTicks(plot.getDomainAxis());
    ((NumberAxis) plot.getRangeAxis()).setAutoRangeIncludesZero(true);
    return charts.chart(plot, false);
  }

  /** Each movement's simulated delay with its confidence band, and its observed delay. */
  public JFreeChart delayFit(GoodnessOfFit fit) {
    YIntervalSeries simulated = new YIntervalSeries(text("column.simulated_seconds"));
    YIntervalSeries observed = new YIntervalSeries(text("column.observed_seconds"));
    for (int i = 0; i < fit.rows().size(); i++) {
      GoodnessOfFit.MovementFit row = fit.rows().get(i);
      simulated.add(
          i,
          row.simulated().value(),
          row.simulated().value() - row.bandSeconds(),
          row.simulated().value() + row.bandSeconds());
      observed.add(i, row.observed().value(), row.observed().value(), row.observed().value());
    }
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    data.addSeries(simulated);
    data.addSeries(observed);
    XYErrorRenderer bars = new XYErrorRenderer();
    bars.setDrawXError(false);
    Charts.styleSeries(bars, 0, onPalette(SignalThemes.VEHICLE_COLOUR));
    Charts.styleSeries(bars, 1, onPalette(SignalThemes.WALKER_COLOUR));
    bars.setSeriesShape(1, DOT);
    XYPlot plot = charts.plot(data, bars, "", text("column.delay_seconds"));
    SymbolAxis names =
        new SymbolAxis(
            text("column.movement"),
            fit.rows().stream().map(GoodnessOfFit.MovementFit::name).toArray(String[]::new));
    names.setGridBandsVisible(false);
    plot.setDomainAxis(charts.styleAxis(names));
    names.setTickUnit(new NumberTickUnit(1));
    return charts.chart(plot, true);
  }
}

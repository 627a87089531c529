package highground.ui.pictures;

import atlantafx.base.theme.Styles;
import highground.rendering.chart.RenderedChart;
import highground.ui.controls.Controls;
import highground.ui.jobs.CoalescingTask;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.jfree.chart.JFreeChart;
import org.jspecify.annotations.Nullable;

/** Shows a chart that is drawn in the background. While there is no chart, it shows a hint. */
public final class ChartView extends StackPane {
  private final Supplier<@Nullable Supplier<JFreeChart>> chartSource;
  private final PictureView image = new PictureView();
  private final Label hint = Controls.paragraph("", Styles.TEXT_MUTED);
  private final ObjectProperty<@Nullable RenderedChart> rendered = new SimpleObjectProperty<>();
  private final CoalescingTask<RenderedChart> renderTask =
      new CoalescingTask<>(CoalescingTask.CHART_THREAD, this::nextRenderTask, this::show);

  /**
   * Makes a view that redraws its chart whenever a dependency changes.
   *
   * @param name the name of the chart's exported files
   * @param chartSource runs on the JavaFX thread, and returns a builder that runs in the
   *     background; or null if there is no chart
   */
  public ChartView(
      String name,
      String hintText,
      Supplier<@Nullable Supplier<JFreeChart>> chartSource,
      List<ObservableValue<?>> dependencies) {
    this.chartSource = chartSource;
    setId(name);
    hint.setText(hintText);
    hint.visibleProperty().bind(rendered.isNull());
    image.visibleProperty().bind(rendered.isNotNull());
    setMinSize(0, 0);
    getChildren().addAll(image, hint);
    layoutBoundsProperty().subscribe(size -> renderTask.request());
    dependencies.forEach(dependency -> Controls.runNowAndOnChange(dependency, renderTask::request));
  }

  public ReadOnlyObjectProperty<@Nullable RenderedChart> rendered() {
    return rendered;
  }

  /** A builder for the current chart; null while there is no chart. */
  public @Nullable Supplier<JFreeChart> chartBuilder() {
    return chartSource.get();
  }

  private @Nullable Supplier<RenderedChart> nextRenderTask() {
    Supplier<JFreeChart> chart = chartSource.get();
    double width = getWidth();
    double height = getHeight();
    double pixelRatio = PictureView.pixelRatioOf(this);
    if (chart == null || width < 60 || height < 60) {
      rendered.set(null);
      return null;
    }
    return () -> RenderedChart.of(chart.get(), width, height, pixelRatio);
  }

  private void show(RenderedChart chart) {
    image.show(chart.picture(), PictureView.pixelRatioOf(this));
    rendered.set(chart);
  }
}

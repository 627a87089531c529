package highground.ui.pictures;

import atlantafx.base.theme.Styles;
import highground.rendering.chart.DrawnChart;
import highground.ui.controls.Controls;
import highground.ui.jobs.Painter;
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

/** A chart that is drawn in the background, or a hint while there is none. */
public final class ChartView extends StackPane {
  private final Supplier<@Nullable Supplier<JFreeChart>> nextChart;
  private final PictureView image = new PictureView();
  private final Label hint = Controls.paragraph("", Styles.TEXT_MUTED);
  private final ObjectProperty<@Nullable DrawnChart> drawn = new SimpleObjectProperty<>();
  private final Painter<DrawnChart> painter =
      new Painter<>(Painter.CHART_THREAD, this::nextDrawing, this::show);

  /**
   * The name is that of its exported files. {@code nextChart} runs on the JavaFX thread, and what
   * it returns in the background.
   */
  public ChartView(
      String name,
      String hintText,
      Supplier<@Nullable Supplier<JFreeChart>> nextChart,
      List<ObservableValue<?>> causes) {
    this.nextChart = nextChart;
    setId(name);
    hint.setText(hintText);
    hint.visibleProperty().bind(drawn.isNull());
    image.visibleProperty().bind(drawn.isNotNull());
    setMinSize(0, 0);
    getChildren().addAll(image, hint);
    layoutBoundsProperty().subscribe(size -> painter.repaint());
    causes.forEach(cause -> Controls.watch(cause, painter::repaint));
  }

  public ReadOnlyObjectProperty<@Nullable DrawnChart> drawn() {
    return drawn;
  }

  /** What builds the chart as it is now; null while there is none. */
  public @Nullable Supplier<JFreeChart> chart() {
    return nextChart.get();
  }

  private @Nullable Supplier<DrawnChart> nextDrawing() {
    Supplier<JFreeChart> chart = nextChart.get();
    double width = getWidth();
    double height = getHeight();
    double density = PictureView.densityAt(this);
    if (chart == null || width < 60 || height < 60) {
      drawn.set(null);
      return null;
    }
    return () -> DrawnChart.of(chart.get(), width, height, density);
  }

  private void show(DrawnChart chart) {
    image.show(chart.picture(), PictureView.densityAt(this));
    drawn.set(chart);
  }
}

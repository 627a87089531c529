package highground.ui.editor;

import atlantafx.base.theme.Styles;
import highground.rendering.map.scene.Selection;
import highground.rendering.map.scene.Sketch;
import highground.rendering.theme.evacuation.JourneyDescription;
import highground.rendering.theme.evacuation.RunAnalyser;
import highground.ui.controls.Controls;
import highground.ui.jobs.CoalescingTask;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Describes one person's journey, and shows their route on the map. */
public final class JourneyCard extends VBox {
  private final Consumer<List<Sketch.Element>> showRoute;
  private final CoalescingTask<Optional<JourneyDescription>> task =
      new CoalescingTask<>(CoalescingTask.ANALYSIS_THREAD, this::nextDescription, this::show);
  private @Nullable RunAnalyser analyser;
  private int journey;

  public JourneyCard(Consumer<List<Sketch.Element>> showRoute) {
    super(2);
    this.showRoute = showRoute;
    setId("story");
  }

  /**
   * Shows a journey of a run. The card is empty if the analyser is null, or the index is {@link
   * Selection#NONE}.
   */
  public void showJourney(@Nullable RunAnalyser runAnalyser, int journeyIndex) {
    analyser = journeyIndex == Selection.NONE ? null : runAnalyser;
    journey = journeyIndex;
    show(Optional.empty());
    task.request();
  }

  private @Nullable Supplier<Optional<JourneyDescription>> nextDescription() {
    RunAnalyser runAnalyser = analyser;
    int journeyIndex = journey;
    return runAnalyser == null
        ? null
        : () -> Optional.of(JourneyDescription.of(runAnalyser, journeyIndex));
  }

  private void show(Optional<JourneyDescription> described) {
    Optional<JourneyDescription> description = described.filter(each -> analyser != null);
    getChildren().clear();
    description.ifPresent(
        each -> {
          getChildren().add(Controls.paragraph(each.title(), Styles.TEXT_MUTED));
          each.lines().forEach(line -> getChildren().add(Controls.paragraph(line)));
        });
    showRoute.accept(
        description
            .map(each -> List.of(new Sketch.Element(Sketch.Style.ROUTE, each.route().points())))
            .orElse(List.of()));
  }
}

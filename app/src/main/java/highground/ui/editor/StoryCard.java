package highground.ui.editor;

import atlantafx.base.theme.Styles;
import highground.rendering.map.scene.Selection;
import highground.rendering.map.scene.Sketch;
import highground.rendering.theme.evacuation.JourneyDescription;
import highground.rendering.theme.evacuation.RunAnalyser;
import highground.ui.controls.Controls;
import highground.ui.jobs.Painter;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** One person's story, with their route on the map. */
public final class StoryCard extends VBox {
  private final Consumer<List<Sketch.Element>> showRoute;
  private final Painter<Optional<JourneyDescription>> painter =
      new Painter<>(Painter.ANALYSIS_THREAD, this::nextStory, this::show);
  private @Nullable RunAnalyser findings;
  private int journey;

  public StoryCard(Consumer<List<Sketch.Element>> showRoute) {
    super(2);
    this.showRoute = showRoute;
    setId("story");
  }

  /** Without findings or a journey it tells nothing. */
  public void tell(@Nullable RunAnalyser of, int whose) {
    findings = whose == Selection.NONE ? null : of;
    journey = whose;
    show(Optional.empty());
    painter.repaint();
  }

  private @Nullable Supplier<Optional<JourneyDescription>> nextStory() {
    RunAnalyser of = findings;
    int whose = journey;
    return of == null ? null : () -> Optional.of(JourneyDescription.of(of, whose));
  }

  private void show(Optional<JourneyDescription> told) {
    Optional<JourneyDescription> story = told.filter(each -> findings != null);
    getChildren().clear();
    story.ifPresent(
        each -> {
          getChildren().add(Controls.paragraph(each.title(), Styles.TEXT_MUTED));
          each.lines().forEach(line -> getChildren().add(Controls.paragraph(line)));
        });
    showRoute.accept(
        story
            .map(each -> List.of(new Sketch.Element(Sketch.Style.ROUTE, each.route().points())))
            .orElse(List.of()));
  }
}

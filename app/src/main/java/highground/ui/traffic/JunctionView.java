package highground.ui.traffic;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.model.geometry.Point;
import highground.optimisation.lanes.LanePlan;
import highground.rendering.map.scene.Picture;
import highground.rendering.map.sheet.JunctionDiagram;
import highground.rendering.text.TrafficDescriptions;
import highground.ui.controls.Controls;
import highground.ui.mapview.MapModel;
import highground.ui.pictures.PictureView;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The diagram, turns and duties of the junction that is nearest to the last click. */
final class JunctionView extends BorderPane {
  private final ObservableValue<@Nullable LanePlan> plan;
  private final MapModel map;
  private final PictureView image = new PictureView();
  private final Pane frame = new Pane(image);
  private final Label title = Controls.paragraph("", Styles.TEXT_BOLD);
  private final Label duties = Controls.paragraph("");

  JunctionView(ObservableValue<@Nullable LanePlan> plan, MapModel map) {
    this.plan = plan;
    this.map = map;
    title.setId("junction-title");
    setMinSize(0, 0);
    frame
        .prefWidthProperty()
        .bind(heightProperty().multiply(JunctionDiagram.WIDTH / JunctionDiagram.HEIGHT));
    VBox description = new VBox(6, title, duties);
    description.getStyleClass().add("panel");
    setLeft(frame);
    setCenter(Controls.scrollPane(description));
    Stream.of(plan, map.lastClickedPlace(), map.palette(), heightProperty())
        .forEach(cause -> Controls.runNowAndOnChange(cause, this::show));
  }

  void onPicked(Runnable action) {
    map.lastClickedPlace()
        .addListener(
            (property, before, now) ->
                Optional.ofNullable(plan.getValue()).ifPresent(any -> action.run()));
  }

  private void show() {
    LanePlan lanePlan = plan.getValue();
    Point clicked = map.lastClickedPlace().get();
    image.setVisible(lanePlan != null && clicked != null && getHeight() > 20);
    title.setText(text("lanes.clickJunction"));
    duties.setText("");
    if (lanePlan != null && clicked != null && getHeight() > 20) {
      LanePlan.Junction junction =
          Collections.min(
              lanePlan.junctions(),
              Comparator.comparingDouble(each -> each.place().distanceMetres(clicked)));
      title.setText(TrafficDescriptions.junction(lanePlan, junction));
      duties.setText(
          Stream.concat(
                  junction.streams().stream()
                      .map(
                          stream ->
                              text(
                                  "lanes.stream",
                                  TrafficDescriptions.arm(
                                      lanePlan, junction.arms().get(stream.from())),
                                  TrafficDescriptions.arm(
                                      lanePlan, junction.arms().get(stream.to())),
                                  stream.lanes(),
                                  stream.cars())),
                  TrafficDescriptions.junctionInstructions(lanePlan, junction).stream())
              .collect(Collectors.joining("\n")));
      double pixelRatio = PictureView.pixelRatioOf(this);
      double scale = pixelRatio * getHeight() / JunctionDiagram.HEIGHT;
      Picture picture =
          new Picture(
              (int) (scale * JunctionDiagram.WIDTH), (int) (scale * JunctionDiagram.HEIGHT));
      java.awt.Graphics2D graphics = picture.graphics();
      graphics.scale(scale, scale);
      new JunctionDiagram(lanePlan, junction).draw(graphics, map.palette().getValue());
      graphics.dispose();
      image.show(picture, pixelRatio);
    }
  }
}

package highground.ui.session;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.rendering.text.Formatting;
import highground.ui.controls.Controls;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * The controls of the replay clock: rewind, play and pause, the speed, and a slider for the time.
 */
public final class Timeline extends HBox {
  public static final List<Integer> SPEEDS = List.of(1, 5, 20, 60, 120, 300);

  public Timeline(ReplayClock clock) {
    getStyleClass().add("timeline");
    Button play = Controls.iconButton("play", text("timeline.play"), Feather.PLAY, clock::toggle);
    play.getStyleClass().add(Styles.ACCENT);
    play.graphicProperty()
        .bind(clock.playing().map(playing -> new FontIcon(playing ? Feather.PAUSE : Feather.PLAY)));
    ComboBox<Integer> speed =
        Controls.comboBox("speed", SPEEDS, times -> text("timeline.times", times));
    speed.valueProperty().bindBidirectional(clock.speed());
    speed.setTooltip(new Tooltip(text("timeline.speed")));
    speed.setMinWidth(USE_PREF_SIZE);
    Slider slider = new Slider();
    slider.setId("timeline");
    slider.setAccessibleText(text("timeline.slider"));
    slider.setBlockIncrement(30);
    slider.maxProperty().bind(clock.endSeconds());
    clock.seconds().subscribe(seconds -> slider.setValue(seconds.doubleValue()));
    slider.valueProperty().subscribe(seconds -> clock.goTo(seconds.doubleValue()));
    slider.setOnMousePressed(event -> clock.pause());
    slider.valueChangingProperty().subscribe(dragging -> clock.pause());
    HBox.setHgrow(slider, Priority.ALWAYS);
    Label time = Controls.label("", "clock");
    time.setId("clock");
    time.textProperty()
        .bind(clock.seconds().map(seconds -> Formatting.clock(seconds.doubleValue())));
    Label unit = Controls.label(text("timeline.unit"), Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    unit.setMinWidth(USE_PREF_SIZE);
    getChildren()
        .addAll(
            Controls.iconButton(
                "rewind", text("timeline.rewind"), Feather.SKIP_BACK, () -> clock.goTo(0)),
            play,
            speed,
            slider,
            time,
            unit);
  }
}

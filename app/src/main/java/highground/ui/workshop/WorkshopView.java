package highground.ui.workshop;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.model.geometry.Point;
import highground.model.population.WalkerGroup;
import highground.rendering.text.Formatting;
import highground.ui.controls.Controls;
import highground.ui.controls.Dialogs;
import highground.ui.forms.FormDialog;
import highground.ui.forms.NumberField;
import highground.ui.jobs.JobQueue;
import highground.ui.mapview.MapTool;
import highground.ui.session.ReplayClock;
import highground.ui.session.Session;
import highground.ui.session.Timeline;
import highground.usecases.ListedResult;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** A replay for a projector, driven by the keyboard or a presenter's clicker. */
public final class WorkshopView extends BorderPane {

  private final Session session;
  private final ReplayClock clock;
  private final RunPanel left;
  private final RunPanel right;
  private final Presentation presentation;
  private final Map<KeyCode, Runnable> keys = new EnumMap<>(KeyCode.class);
  private final NumberField delay =
      new NumberField("race.delay", text("unit.minutes"), 60, 600, () -> {});
  private final NumberField speed =
      new NumberField("race.speed", text("groups.speedUnit"), 1, 1.2, () -> {});

  /** The session must have at least one result that can be replayed. */
  public WorkshopView(Session session, Runnable leave) {
    this.session = session;
    clock = session.clock();
    left = new RunPanel(session, "left");
    right = new RunPanel(session, "right");
    presentation = new Presentation(session, left, right);
    setId("workshop");
    getStyleClass().add("workshop");
    Label time = Controls.label("", "big-clock");
    time.setId("big-clock");
    time.textProperty()
        .bind(clock.seconds().map(seconds -> Formatting.clock(seconds.doubleValue())));
    time.setMinWidth(USE_PREF_SIZE);
    Label caption = Controls.paragraph("", "caption");
    caption.setId("caption");
    JobQueue jobs = session.jobs().quick();
    caption
        .textProperty()
        .bind(Bindings.when(jobs.busy()).then(jobs.activity()).otherwise(presentation.caption()));
    HBox.setHgrow(caption, Priority.ALWAYS);
    HBox captionRow = Controls.row(time, caption);
    captionRow.getStyleClass().add("stage-words");
    setCenter(new HBox(3, left, right));
    setBottom(new VBox(captionRow, bar(leave)));
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          Runnable action = keys.get(event.getCode());
          if (action != null && !event.isShortcutDown()) {
            event.consume();
            action.run();
          }
        });
    sceneProperty()
        .addListener(
            (property, before, scene) -> {
              if (scene == null) {
                presentation.end();
              } else {
                requestFocus();
              }
            });
    List<ListedResult> runs = session.results().withRuns();
    presentation.show(
        Objects.requireNonNullElse(session.results().shown().get(), runs.get(runs.size() - 1)),
        null,
        () -> presentation.goTo(0));
  }

  private Node bar(Runnable leave) {
    Label place = Controls.label("", Styles.TEXT_MUTED);
    place.setId("bookmark-number");
    place.setMinWidth(USE_PREF_SIZE);
    place
        .textProperty()
        .bind(
            Bindings.createStringBinding(
                () ->
                    text(
                        "workshop.place",
                        presentation.bookmarkIndex().get() + 1,
                        presentation.bookmarks().size(),
                        clock.speed().get()),
                presentation.bookmarkIndex(),
                session.storyboard(),
                clock.speed()));
    bindKeys(() -> changeSpeed(1), KeyCode.UP);
    bindKeys(() -> changeSpeed(-1), KeyCode.DOWN);
    bindKeys(() -> clock.goTo(0), KeyCode.HOME);
    bindKeys(left.map().camera()::fitStudy, KeyCode.DIGIT0);
    HBox bar =
        Controls.row(
            action("back", Feather.CHEVRON_LEFT, presentation::back, KeyCode.LEFT, KeyCode.PAGE_UP),
            action(
                "play",
                Feather.PLAY,
                clock::toggle,
                KeyCode.SPACE,
                KeyCode.B,
                KeyCode.PERIOD,
                KeyCode.F5),
            action(
                "next",
                Feather.CHEVRON_RIGHT,
                presentation::next,
                KeyCode.RIGHT,
                KeyCode.PAGE_DOWN),
            place,
            Controls.spacer(),
            action(
                "race",
                Feather.HOME,
                () -> pickPlace("workshop.race.how", this::askAboutWalker),
                KeyCode.W),
            action(
                "close",
                Feather.MINUS_CIRCLE,
                () -> pickPlace("workshop.close.how", presentation::closeStreetAt),
                KeyCode.C),
            action("run", Feather.LAYERS, presentation::nextRun, KeyCode.R),
            action("beside", Feather.COLUMNS, presentation::nextRightRun, KeyCode.S),
            action("mark", Feather.BOOKMARK, this::askCaption, KeyCode.M),
            action(
                "unmark",
                Feather.TRASH_2,
                () ->
                    Dialogs.ask(
                        getScene().getWindow(),
                        text("workshop.unmark.question"),
                        List.of(Map.entry(text("run.deleteIt"), presentation::removeBookmark))),
                KeyCode.DELETE),
            action(
                "leave",
                Feather.X,
                () -> {
                  if (left.map().tool().get() == null) {
                    leave.run();
                  }
                  useTool(null, "");
                },
                KeyCode.ESCAPE));
    bar.getStyleClass().add("stage-bar");
    return bar;
  }

  private void bindKeys(Runnable action, KeyCode... codes) {
    Stream.of(codes).forEach(code -> keys.put(code, action));
  }

  private Button action(String name, Ikon icon, Runnable action, KeyCode... codes) {
    // Until the first run has been read, there is nothing to act on.
    Runnable guarded =
        () -> {
          if (left.isVisible() || name.equals("leave")) {
            action.run();
          }
        };
    bindKeys(guarded, codes);
    Button button = Controls.button("workshop-" + name, text("workshop." + name), icon, guarded);
    button.getStyleClass().addAll(Styles.FLAT, Styles.SMALL);
    button.setTooltip(new Tooltip(codes[0].getName()));
    button.setFocusTraversable(false);
    return button;
  }

  private void changeSpeed(int steps) {
    List<Integer> speeds = Timeline.SPEEDS;
    clock
        .speed()
        .set(
            speeds.get(
                Math.max(
                    0, Math.min(speeds.size() - 1, speeds.indexOf(clock.speed().get()) + steps))));
  }

  private void useTool(@Nullable MapTool tool, String caption) {
    Stream.of(left, right).forEach(side -> side.map().tool().set(tool));
    presentation.caption().set(caption);
  }

  private void pickPlace(String hintKey, Consumer<Point> then) {
    clock.pause();
    useTool(
        new MapTool() {
          @Override
          public void click(Point place, double reachMetres, int clickCount) {
            useTool(null, "");
            then.accept(place);
          }

          @Override
          public void hover(Point place) {}

          @Override
          public boolean keyPressed(KeyCode key) {
            return false;
          }
        },
        text(hintKey));
  }

  private void askAboutWalker(Point home) {
    FormDialog.show(
        getScene().getWindow(),
        text("workshop.race"),
        new VBox(8, Controls.paragraph(text("race.about")), delay.row(), speed.row()),
        () ->
            presentation.replayWalker(
                home,
                delay.intValue(),
                WalkerGroup.everyoneAt(speed.value()).meanSpeedMetresPerSecond()));
  }

  private void askCaption() {
    clock.pause();
    TextField caption = new TextField();
    caption.setId("bookmark-caption");
    FormDialog.show(
        getScene().getWindow(),
        text("workshop.mark"),
        new VBox(Controls.field(text("workshop.caption"), caption)),
        () -> presentation.addBookmark(caption.getText().strip()));
  }
}

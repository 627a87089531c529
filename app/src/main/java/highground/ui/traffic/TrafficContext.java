package highground.ui.traffic;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.model.editing.EditedStudy;
import highground.model.geometry.Point;
import highground.model.geometry.Ring;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import highground.optimisation.solver.Budget;
import highground.project.folder.TrafficWork;
import highground.project.storage.UserSettings;
import highground.rendering.export.Exhibit;
import highground.rendering.export.Export;
import highground.rendering.export.Look;
import highground.rendering.export.TrafficExhibits;
import highground.rendering.map.scene.Sketch;
import highground.rendering.text.Words;
import highground.ui.controls.Controls;
import highground.ui.controls.Layouts;
import highground.ui.controls.Problems;
import highground.ui.forms.NumberField;
import highground.ui.jobs.Jobs;
import highground.ui.mapview.Camera;
import highground.ui.mapview.MapModel;
import highground.ui.mapview.MapView;
import highground.ui.mapview.Pen;
import highground.ui.session.ReplayClock;
import highground.ui.session.Session;
import highground.ui.session.Timeline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * What the three panes share: a map with tools, a search that can be stopped, its answer, and their
 * frame.
 */
final class TrafficContext {
  private final Session session;
  private final UserSettings settings;
  private final ObjectProperty<TrafficTask> shown;
  private final TrafficTask task;
  private final MapModel map;
  private final MapView view;
  private final Pen pen;
  private final NumberField limit =
      new NumberField("traffic.limit", text("unit.seconds"), 1, 60, () -> {});
  private final Label answer = Controls.paragraph("", Styles.TEXT_BOLD);
  private final Label standing = Controls.paragraph("");
  private final Label remarks = Controls.paragraph("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
  private final Label problem = Controls.paragraph("", Styles.DANGER, "settings-error");
  private final BooleanProperty searching = new SimpleBooleanProperty();
  private final BooleanProperty formIsWrong = new SimpleBooleanProperty();

  TrafficContext(
      Session session, UserSettings settings, ObjectProperty<TrafficTask> shown, TrafficTask task) {
    this.session = session;
    this.settings = settings;
    this.shown = shown;
    this.task = task;
    map = new MapModel(session.edited().get().study(), session.palette(), new Camera());
    map.study().bind(session.edited().map(EditedStudy::study));
    map.backdrop().bind(session.backdrop());
    view = new MapView(map);
    pen = new Pen(map, session.jobs().quick()::report);
    answer.setId("answer");
    standing.setId("standing");
    remarks.setId("remarks");
    problem.setId("problem");
    Stream.of(answer, standing, remarks, problem)
        .forEach(label -> Controls.shownWhile(label, label.textProperty().isNotEmpty()));
  }

  Session session() {
    return session;
  }

  MapModel map() {
    return map;
  }

  MapView view() {
    return view;
  }

  Pen pen() {
    return pen;
  }

  Window window() {
    return view.getScene().getWindow();
  }

  TrafficWork work() {
    return session.traffic().get();
  }

  void keep(TrafficWork work) {
    session.traffic().set(work);
    problem.setText(formIsWrong.get() ? problem.getText() : "");
  }

  /** That of a plan which is made now. */
  String basis() {
    return TrafficWork.basis(session.opened().imported(), session.scenario().get());
  }

  void turnTo(TrafficTask other) {
    shown.set(other);
  }

  void lookAt(@Nullable Ring outline) {
    map.camera().lookAt(outline == null ? null : outline.line().bounds());
  }

  /** Whenever the work, the scenario or one of these changes. */
  void watch(Runnable refresh, ObservableValue<?>... others) {
    Stream.concat(Stream.of(session.traffic(), session.scenario(), pen.draft()), Stream.of(others))
        .forEach(cause -> Controls.watch(cause, refresh));
  }

  void sketch(Sketch own) {
    map.sketch()
        .set(
            own.plus(Sketch.of(session.scenario().get().situation()).figures())
                .plus(pen.draft().get()));
  }

  void say(List<String> answers, String bound, List<String> notes) {
    answer.setText(String.join("\n", answers));
    standing.setText(bound);
    remarks.setText(String.join("\n", notes));
  }

  /**
   * Reads a form. Nothing is solved while it is wrong, so no result has other settings than it
   * shows.
   */
  void readForm(Runnable read) {
    try {
      formIsWrong.set(false);
      read.run();
      problem.setText("");
    } catch (BadInputException e) {
      formIsWrong.set(true);
      problem.setText(Problems.describe(e));
    }
  }

  /** Works something out in the background. */
  <T> void find(Supplier<T> work, Consumer<T> done) {
    session
        .jobs()
        .quick()
        .start(text("analysis.working"), listener -> work.get(), done, this::failed);
  }

  void failed(@Nullable Throwable cause) {
    problem.setText(cause == null ? "" : Problems.describe(cause));
  }

  /** From a search's thread. */
  void meanwhile(Runnable show) {
    session.jobs().batches().forThisJob(show);
  }

  <T> void search(
      String titleKey,
      Function<Budget, T> work,
      Consumer<T> done,
      Consumer<@Nullable Throwable> failed) {
    try {
      search(titleKey, limit.value(), work, done, failed);
    } catch (BadInputException e) {
      failed(e);
    }
  }

  <T> void search(
      String titleKey,
      double seconds,
      Function<Budget, T> work,
      Consumer<T> done,
      Consumer<@Nullable Throwable> failed) {
    Budget budget = Budget.ofSeconds(seconds);
    pen.stop();
    problem.setText("");
    session
        .jobs()
        .batches()
        .search(
            text(titleKey),
            budget,
            () -> work.apply(budget),
            result -> {
              searching.set(false);
              done.accept(result);
            },
            cause -> {
              searching.set(false);
              failed.accept(cause);
            });
    searching.set(true);
  }

  ObservableValue<Boolean> cannotStart() {
    return session.jobs().batches().busy().or(formIsWrong);
  }

  /** The button that starts the search, and in its place the one that stops it. */
  Node starter(String key, Runnable start) {
    Button go = Controls.button("solve", text(key), Feather.PLAY, start);
    go.getStyleClass().add(Styles.ACCENT);
    go.disableProperty().bind(cannotStart());
    Button stop =
        Controls.button(
            "stop", text("traffic.stop"), Feather.SQUARE, session.jobs().batches()::stop);
    return Controls.row(
        Controls.shownWhile(go, searching.not()), Controls.shownWhile(stop, searching));
  }

  Node limit() {
    return limit.row();
  }

  /** It writes everything of the result into a new folder among the project's exports. */
  Button exporter(ObservableValue<Boolean> ready, Function<Study, List<Exhibit>> exhibits) {
    Button button =
        Controls.button(
            "export-all",
            text("traffic.export"),
            Feather.DOWNLOAD,
            () -> {
              Study study = map.shownStudy();
              Path folder = session.exportFolder().resolve(Words.key(task));
              Jobs lane = session.jobs().exports();
              lane.start(
                  text("export.title"),
                  listener -> {
                    Export export = TrafficExhibits.usual(exhibits.apply(study));
                    Path free = export.freeFolder(folder);
                    export.write(free, Look::usualFor, each -> {});
                    return free;
                  },
                  written -> lane.say(text("status.written", written, "")));
            });
    return Controls.shownWhile(button, ready);
  }

  /** A timeline under the map, whose end is set whenever the pane comes on screen. */
  Node timeline(ObservableValue<Integer> endSeconds, int speed) {
    map.seconds().bind(session.clock().seconds());
    Runnable span =
        () -> {
          if (view.getScene() != null) {
            session.clock().endAt(endSeconds.getValue());
          }
        };
    endSeconds.subscribe(seconds -> span.run());
    view.sceneProperty()
        .subscribe(
            scene -> {
              session.clock().pause();
              session.clock().speed().set(scene == null ? ReplayClock.USUAL_SPEED : speed);
              span.run();
            });
    return new Timeline(session.clock());
  }

  /**
   * The first of {@code top} never moves. Its others stay in view under the answer, and those of
   * {@code form} scroll with the remarks.
   */
  Node frame(
      List<Node> tools, @Nullable Node underMap, TabPane tabs, List<Node> top, List<Node> form) {
    HBox bar =
        Controls.row(
            Controls.pills(
                List.of(TrafficTask.values()), each -> "traffic." + Words.key(each), shown),
            new Separator(Orientation.VERTICAL));
    bar.getChildren().addAll(tools);
    bar.getStyleClass().add("tool-bar");
    StackPane withHint = new StackPane(view, pen.hint());
    withHint.setAlignment(Pos.TOP_CENTER);
    VBox head = new VBox(6, top.get(0), answer, standing);
    head.getChildren().addAll(top.subList(1, top.size()));
    head.getStyleClass().addAll("results", "form");
    VBox rest = new VBox(8, remarks);
    rest.getChildren().addAll(form);
    rest.getStyleClass().addAll("panel", "form");
    ScrollPane scrolling = Controls.scrolling(rest);
    VBox.setVgrow(scrolling, Priority.ALWAYS);
    VBox right = new VBox(head, problem, scrolling);
    right.getStyleClass().add("right-panel");
    return new BorderPane(
        Layouts.split(
            new BorderPane(withHint, null, null, underMap, null),
            tabs,
            0.68,
            settings,
            Words.key(task)),
        bar,
        right,
        null,
        null);
  }

  /** A choice of an enum's constants, named by the texts under a key. */
  static <T extends Enum<T>> ComboBox<T> choice(String key, T value, Runnable changed) {
    ComboBox<T> box =
        Controls.choice(
            key.replace('.', '-'),
            List.of(value.getDeclaringClass().getEnumConstants()),
            each -> text(key + "." + Words.key(each)));
    box.setValue(value);
    box.setAccessibleText(text(key));
    box.setMaxWidth(Double.MAX_VALUE);
    box.setPrefWidth(100);
    box.valueProperty().addListener((property, before, now) -> changed.run());
    return box;
  }

  /** A button that adds an exit with a click, and removes one with a click on it. */
  ToggleButton exitTool(Supplier<List<Point>> exits, Consumer<List<Point>> set) {
    return pen.button(
        "exit",
        Feather.LOG_OUT,
        () ->
            pen.touch(
                "exit",
                false,
                (place, reachMetres) -> {
                  List<Point> others = new ArrayList<>(exits.get());
                  if (!others.removeIf(exit -> exit.distanceMetres(place) <= reachMetres)) {
                    others.add(place);
                  }
                  set.accept(others);
                }));
  }
}

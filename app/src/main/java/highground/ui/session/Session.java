package highground.ui.session;

import static highground.rendering.text.Texts.text;

import highground.formats.backdrop.Backdrop;
import highground.model.editing.EditedStudy;
import highground.model.scenario.Edit;
import highground.model.scenario.Scenario;
import highground.model.scenario.Situation;
import highground.model.study.Study;
import highground.project.folder.Project;
import highground.project.folder.Storyboard;
import highground.project.folder.TrafficWork;
import highground.project.storage.Homes;
import highground.rendering.map.scene.Palette;
import highground.rendering.text.EditWords;
import highground.results.run.Run;
import highground.ui.jobs.Lanes;
import highground.ui.jobs.Painter;
import highground.ui.mapview.Camera;
import highground.ui.mapview.MapModel;
import highground.usecases.Batch;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import org.jspecify.annotations.Nullable;

/** One open project as the views share it. */
public final class Session {
  /** What the window is used for. */
  public enum Mode {
    PLAN,
    ANALYSE,
    COMPARE,
    TRIALS,
    SWEEP,
    SHELTERS,
    TRAFFIC;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Opened opened;
  private final Lanes lanes;
  private final ScenarioBook book;
  private final Keeper keeper;
  private final RunShelf shelf;
  private final RunQueue queue;
  private final ReplayClock clock = new ReplayClock();
  private final Camera camera = new Camera();
  private final ObjectProperty<Palette> palette = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable Backdrop> backdrop = new SimpleObjectProperty<>();
  private final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.PLAN);
  private final StringProperty settingsError = new SimpleStringProperty("");
  private final ObjectProperty<EditedStudy> edited = new SimpleObjectProperty<>();

  /**
   * False once the scenario has been edited away from the run on show, so that the map shows the
   * edits.
   */
  private final BooleanProperty replaying = new SimpleBooleanProperty(true);

  private final ObjectProperty<Storyboard> storyboard;
  private final ObjectProperty<TrafficWork> traffic;
  private final MapModel map;

  /** {@code readOnly} says why nothing may be saved; it is empty if things may. */
  public Session(Opened opened, String readOnly, Lanes lanes, ObservableValue<Palette> colours) {
    this.opened = opened;
    this.lanes = lanes;
    palette.bind(colours);
    String lastRun =
        opened.runs().isEmpty()
            ? ""
            : opened.runs().get(opened.runs().size() - 1).scenario().name();
    book =
        new ScenarioBook(
            opened.scenarios(),
            Math.max(0, opened.scenarios().stream().map(Scenario::name).toList().indexOf(lastRun)));
    keeper = new Keeper(opened, readOnly, book, lanes.quick());
    shelf = new RunShelf(opened, keeper, lanes.quick());
    queue = new RunQueue(opened.study(), lanes.runs(), shelf, book.current());
    traffic = new SimpleObjectProperty<>(opened.traffic());
    traffic.addListener((property, before, now) -> keeper.save(now));
    mode.set(
        opened.runs().isEmpty() && !opened.traffic().equals(TrafficWork.NONE)
            ? Mode.TRAFFIC
            : Mode.PLAN);
    storyboard = new SimpleObjectProperty<>(opened.storyboard());
    storyboard.addListener((property, before, now) -> keeper.save(now));
    shelf
        .all()
        .addListener(
            (ListChangeListener<KeptRun>)
                change -> {
                  while (change.next()) {
                    List<String> gone = change.getRemoved().stream().map(KeptRun::name).toList();
                    storyboard.set(
                        storyboard
                            .get()
                            .renamed(
                                name -> Optional.of(name).filter(each -> !gone.contains(each))));
                  }
                });
    edited.set(new EditedStudy(opened.study().only("", ""), List.of()));
    map = newMap();
    map.study().bind(edited.map(EditedStudy::study));
    map.run()
        .bind(
            Bindings.createObjectBinding(
                () -> replaying.get() ? shelf.run().get() : null, replaying, shelf.run()));
    followEdits();
    shelf.run().subscribe(run -> replaying.set(true));
    replaying.set(fitsTheMap(shelf.shown().get()));
    Stream.of(map.run(), map.study()).forEach(cause -> cause.subscribe(value -> spanClock()));
  }

  private boolean fitsTheMap(@Nullable KeptRun kept) {
    return kept != null
        && shelf.isOfThisData(kept)
        && kept.scenario().situation().equals(book.current().get().situation());
  }

  private void followEdits() {
    Painter<EditedStudy> editor =
        new Painter<>(
            Painter.EDIT_THREAD,
            () -> {
              Situation situation = book.current().get().situation();
              return () -> EditedStudy.of(opened.study(), situation);
            },
            edited::set);
    book.current()
        .addListener(
            (property, before, now) -> {
              if (!before.situation().equals(now.situation())) {
                replaying.set(fitsTheMap(shelf.shown().get()));
                editor.repaint();
              }
            });
    editor.repaint();
  }

  /** Sets the clock's end by the run on show. */
  public void spanClock() {
    if (mode.get() != Mode.COMPARE && mode.get() != Mode.TRAFFIC) {
      clock.span(map.shownStudy(), map.run().get());
    }
  }

  /** Another map on the same clock, view and backdrop. */
  public MapModel newMap() {
    MapModel other = new MapModel(edited.get().study(), palette, camera);
    other.seconds().bind(clock.seconds());
    other.backdrop().bind(backdrop);
    return other;
  }

  /** Opens a scenario with its latest run. */
  public void openScenario(int index) {
    book.open(index);
    Scenario scenario = book.current().get();
    if (!queue.following().get()) {
      shelf.open(
          shelf
              .upToDate(scenario)
              .or(
                  () ->
                      shelf.latest(
                          kept ->
                              kept.scenario().name().equals(scenario.name()) && fitsTheMap(kept)))
              .orElse(null));
    }
  }

  /** Shows a run, and opens its scenario if that still exists. */
  public void openRun(KeptRun kept) {
    int index = book.indexOf(kept.scenario().name());
    if (index >= 0) {
      book.open(index);
    }
    shelf.open(kept);
    replaying.set(replaying.get() || kept.equals(shelf.shown().get()));
  }

  public void startRun() {
    if (settingsError.get().isEmpty()) {
      queue.add(book.current().get(), kept -> {});
    }
  }

  /** Queues every scenario that has no run that is up to date. */
  public void runAll() {
    List<Scenario> due =
        book.all().get().stream().filter(scenario -> shelf.upToDate(scenario).isEmpty()).toList();
    lanes.quick().say(due.isEmpty() ? text("status.allRun") : "");
    due.forEach(scenario -> queue.add(scenario, kept -> {}));
  }

  /** Makes a scenario with one more edit, runs it and this one as needed, and compares the two. */
  public void whatIf(Scenario base, Edit edit) {
    if (!settingsError.get().isEmpty()) {
      return;
    }
    KeptRun[] before = {shelf.upToDate(base).orElse(null)};
    if (before[0] == null) {
      queue.add(base, kept -> before[0] = kept);
    }
    book.add(base.plus(edit).titled(EditWords.of(edit), ""));
    queue.add(
        book.current().get(),
        kept -> {
          if (before[0] != null) {
            shelf.compared().set(new RunShelf.Pair(before[0], kept));
            mode.set(Mode.COMPARE);
          }
        });
  }

  /** Runs scenarios for their figures alone, on all cores. */
  public Batch batch() {
    Project project = keeper.writable();
    return new Batch(
        opened.study(),
        opened.imported(),
        project == null ? null : project.batchFolder(),
        Runtime.getRuntime().availableProcessors());
  }

  /** Where exports go unless the user says otherwise. */
  public Path exportFolder() {
    Project project = keeper.writable();
    return (project == null ? Homes.dataFolder() : project.folder()).resolve("exports");
  }

  public void close() {
    clock.pause();
    palette.unbind();
    lanes.runs().cancel();
    lanes.batches().cancel();
  }

  public Opened opened() {
    return opened;
  }

  /** As it was imported. */
  public Study study() {
    return opened.study();
  }

  public Lanes lanes() {
    return lanes;
  }

  public ScenarioBook book() {
    return book;
  }

  public ReadOnlyObjectProperty<Scenario> scenario() {
    return book.current();
  }

  /** The open scenario's study. It follows an edit after a moment. */
  public ReadOnlyObjectProperty<EditedStudy> edited() {
    return edited;
  }

  public ObjectProperty<Storyboard> storyboard() {
    return storyboard;
  }

  public ObjectProperty<TrafficWork> traffic() {
    return traffic;
  }

  public Keeper keeper() {
    return keeper;
  }

  public RunShelf shelf() {
    return shelf;
  }

  public ReadOnlyObjectProperty<@Nullable Run> run() {
    return shelf.run();
  }

  public RunQueue queue() {
    return queue;
  }

  public ReplayClock clock() {
    return clock;
  }

  /** The map on which scenarios are edited and runs replayed. */
  public MapModel map() {
    return map;
  }

  public ReadOnlyObjectProperty<Palette> palette() {
    return palette;
  }

  public ObjectProperty<@Nullable Backdrop> backdrop() {
    return backdrop;
  }

  public ObjectProperty<Mode> mode() {
    return mode;
  }

  /**
   * Empty while the form is valid. Nothing runs until then, so no run has other settings than it
   * shows.
   */
  public StringProperty settingsError() {
    return settingsError;
  }
}

package highground.ui.window;

import static highground.rendering.text.Texts.text;

import highground.methods.evacuation.RunListener;
import highground.model.scenario.Scenario;
import highground.model.validation.BadInputException;
import highground.project.folder.Example;
import highground.project.folder.ProjectLock;
import highground.project.folder.Storyboard;
import highground.project.folder.WorkshopFile;
import highground.rendering.map.scene.Palette;
import highground.ui.controls.Dialogs;
import highground.ui.controls.ErrorMessages;
import highground.ui.jobs.JobQueue;
import highground.ui.jobs.JobQueues;
import highground.ui.jobs.SaveThread;
import highground.ui.session.Session;
import highground.usecases.ListedResult;
import highground.usecases.OpenedProject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Opens, copies and closes the window's project. It holds the project's lock while the project is
 * open.
 */
final class ProjectLifecycle {
  private final Stage stage;
  private final JobQueues queues;
  private final JobQueue jobs;
  private final WindowPreferences preferences;
  private final ObservableValue<Palette> palette;
  private final BooleanSupplier isImporting;
  private final ObjectProperty<@Nullable Session> session = new SimpleObjectProperty<>();
  private @Nullable ProjectLock lock;

  ProjectLifecycle(
      Stage stage,
      JobQueues queues,
      WindowPreferences preferences,
      ObservableValue<Palette> palette,
      BooleanSupplier isImporting) {
    this.stage = stage;
    this.queues = queues;
    this.preferences = preferences;
    this.palette = palette;
    this.isImporting = isImporting;
    jobs = queues.quick();
  }

  /** Null while no project is open. */
  ReadOnlyObjectProperty<@Nullable Session> session() {
    return session;
  }

  /** Runs an action that leaves the project. If work would be lost, the user is asked first. */
  void leave(Runnable then) {
    // Saves that are under way must not count as unsaved work.
    SaveThread.afterSaving(() -> Platform.runLater(() -> confirmLeaving(then)));
  }

  private void confirmLeaving(Runnable then) {
    Session open = session.get();

    if (open != null && open.autoSaver().hasUnsavedWork()) {
      Dialogs.ask(
          stage,
          text("leave.unsaved"),
          List.of(
              Map.entry(text("menu.saveAs"), () -> saveAs(open)),
              Map.entry(
                  text("leave.discard"),
                  () ->
                      confirmEndingJobs(
                          () -> {
                            open.autoSaver().discardRecoveryFile();
                            then.run();
                          }))));
    } else {
      confirmEndingJobs(then);
    }
  }

  private void confirmEndingJobs(Runnable then) {
    boolean importing = isImporting.getAsBoolean();
    if (importing
        || Stream.of(queues.runs(), queues.batches(), queues.exports())
            .anyMatch(queue -> queue.busy().get())) {
      Dialogs.ask(
          stage,
          text(importing ? "leave.importing" : "leave.running"),
          List.of(Map.entry(text("leave.anyway"), then)));
    } else {
      then.run();
    }
  }

  /** Closes the project without asking. */
  void close() {
    replace(null);
    releaseLock();
  }

  private void replace(@Nullable Session next) {
    Optional.ofNullable(session.get()).ifPresent(Session::close);
    session.set(next);
  }

  private void releaseLock() {
    if (lock != null) {
      SaveThread.afterSaving(lock::close);
      lock = null;
    }
  }

  void chooseWorkshopFile() {
    FileChooser chooser = new FileChooser();
    chooser
        .getExtensionFilters()
        .add(new FileChooser.ExtensionFilter(text("open.pack"), "*." + WorkshopFile.EXTENSION));
    Optional.ofNullable(chooser.showOpenDialog(stage)).ifPresent(file -> open(file.toPath()));
  }

  void chooseAndOpen() {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(text("open.title"));
    Optional.ofNullable(chooser.showDialog(stage)).ifPresent(folder -> open(folder.toPath()));
  }

  void openExample(Example example) {
    load(text("job.example"), listener -> OpenedProject.of(example.open(listener)));
  }

  void open(Path folder) {
    load(
        text("job.open", folder),
        listener -> {
          if (!Files.exists(folder)) {
            preferences.removeRecent(folder);
          }
          return OpenedProject.of(folder);
        });
  }

  private void load(String title, Function<RunListener, OpenedProject> work) {
    leave(
        () ->
            jobs.start(
                title,
                listener -> {
                  SaveThread.awaitSaving();
                  return work.apply(listener);
                },
                this::enter));
  }

  /** Replaces the open project with a project that has just been read. */
  void enter(OpenedProject opened) {
    jobs.showMessage("");
    Session next = new Session(opened, takeLock(opened), queues, palette);
    replace(next);
    preferences.addRecent(opened.folder());
    if (!opened.recovered().isEmpty()) {
      Dialogs.ask(
          stage,
          text("save.recovered"),
          List.of(
              Map.entry(
                  text("save.restore"), () -> next.scenarios().replaceAll(opened.recovered())),
              Map.entry(text("leave.discard"), next.autoSaver()::discardRecoveryFile)));
    }
  }

  void save(Session open) {
    if (open.autoSaver().writableProject() == null) {
      saveAs(open);
    } else {
      open.autoSaver().saveAgain();
      jobs.showMessage(text("save.always"));
    }
  }

  void saveAs(Session open) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(text("menu.saveAs"));
    chooser.setInitialFileName(open.study().name());
    Optional.ofNullable(chooser.showSaveDialog(stage))
        .ifPresent(folder -> saveAs(open, folder.toPath()));
  }

  /**
   * Copies every scenario and result, saved or not, and switches to the copy. No job is cancelled.
   */
  void saveAs(Session open, Path folder) {
    OpenedProject opened = open.opened();
    List<Scenario> scenarios = open.scenarios().all().get();
    List<ListedResult> results = List.copyOf(open.results().all());
    int lastId = open.results().lastId();
    Storyboard storyboard = open.storyboard().get();
    jobs.showMessage(text("job.save"));
    SaveThread.save(
        () -> opened.saveAs(folder, scenarios, results, lastId, storyboard),
        copy -> {
          if (open.equals(session.get())) {
            open.moveTo(copy, takeLock(copy));
          }
          preferences.addRecent(folder);
          jobs.showMessage(text("status.written", folder, ""));
          if (!copy.problems().isEmpty()) {
            jobs.report(
                new BadInputException(text("save.leftOut", String.join(" ", copy.problems()))));
          }
        },
        jobs::report);
  }

  /**
   * Takes the project's lock. Returns why nothing can be saved, or an empty string if saving is
   * allowed.
   */
  private String takeLock(OpenedProject opened) {
    if (opened.project() != null && lock != null && lock.isOn(opened.folder())) {
      return "";
    }
    releaseLock();
    try {
      if (opened.project() == null) {
        return text("save.loneRun");
      }
      lock = ProjectLock.on(opened.folder());
      return "";
    } catch (BadInputException e) {
      return text("save.readOnly", ErrorMessages.describe(e));
    }
  }
}

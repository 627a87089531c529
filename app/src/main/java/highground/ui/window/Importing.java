package highground.ui.window;

import static highground.rendering.text.Texts.text;

import highground.building.request.ImportRequest;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import highground.project.folder.Project;
import highground.rendering.map.scene.Palette;
import highground.ui.controls.ErrorMessages;
import highground.ui.jobs.JobQueue;
import highground.ui.jobs.JobQueues;
import highground.ui.jobs.SaveThread;
import highground.ui.session.Session;
import highground.ui.wizard.ImportWizard;
import highground.usecases.OpenedProject;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * Opens the import wizard, for a new project or for the open project. It also handles files that
 * are dropped on the window.
 */
final class Importing {
  private final Workbench workbench;
  private final JobQueue jobs;
  private final JobQueue importJobs;
  private final ObservableValue<Palette> palette;
  private @Nullable ImportWizard wizard;

  Importing(Workbench workbench, JobQueues queues, ObservableValue<Palette> palette) {
    this.workbench = workbench;
    jobs = queues.quick();
    importJobs = queues.imports();
    this.palette = palette;
  }

  boolean hasUnsavedFiles() {
    return wizard != null && wizard.hasFiles();
  }

  void stop() {
    if (wizard != null) {
      wizard.close();
      wizard = null;
    }
  }

  /**
   * Opens the wizard to import into the session's project. Without a session, the wizard makes a
   * new project.
   */
  void start(@Nullable Session open, Consumer<ImportWizard> then) {
    Project project = open == null ? null : open.autoSaver().writableProject();
    if (open == null) {
      then.accept(show(null, null));
    } else if (project == null || open.autoSaver().hasUnsavedWork() || isBusy(open)) {
      jobs.report(
          new BadInputException(text(isBusy(open) ? "import.running" : "import.needsProject")));
    } else {
      jobs.start(
          text("job.open", project.folder()),
          listener -> project.request(),
          saved -> then.accept(show(project, saved.orElse(null))));
    }
  }

  private static boolean isBusy(Session open) {
    return open.jobs().runs().busy().get() || open.jobs().batches().busy().get();
  }

  private ImportWizard show(@Nullable Project project, @Nullable ImportRequest saved) {
    ImportWizard started =
        new ImportWizard(
            importJobs,
            palette,
            project,
            saved,
            new ImportWizard.Callbacks() {
              @Override
              public void save(
                  Path folder, Study study, ImportRequest request, Consumer<String> failed) {
                jobs.showMessage(text("job.save"));
                SaveThread.save(
                    () ->
                        OpenedProject.of(
                            project == null
                                ? Project.create(folder, study, List.of(Scenario.TODAY), request)
                                : project.withStudy(study, request)),
                    workbench.projects()::enter,
                    problem -> {
                      jobs.showMessage("");
                      failed.accept(ErrorMessages.describe(problem));
                    });
              }

              @Override
              public void cancel() {
                workbench.layout().uncover();
              }
            });
    workbench.layout().cover(started);
    wizard = started;
    return started;
  }

  void drop(List<Path> files, @Nullable Session open) {
    jobs.start(
        text("import.reading"),
        listener -> DroppedFiles.of(files),
        dropped -> {
          Path project = dropped.project();
          if (project != null) {
            workbench.projects().open(project);
          } else if (dropped.layers().isEmpty()
              && open != null
              && open.autoSaver().writableProject() != null) {
            workbench.backdrops().usePicture(open, dropped.backdrop());
          } else if (dropped.layers().isEmpty()) {
            jobs.report(new BadInputException(text("backdrop.needsProject")));
          } else if (wizard != null) {
            wizard.acceptDroppedFiles(dropped.layers());
          } else {
            start(open, opened -> opened.acceptDroppedFiles(dropped.layers()));
          }
        });
  }
}

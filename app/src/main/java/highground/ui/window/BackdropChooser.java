package highground.ui.window;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.formats.backdrop.Backdrop;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import highground.project.folder.BackdropFile;
import highground.project.folder.Project;
import highground.project.storage.UserFolders;
import highground.project.storage.UserSettings;
import highground.ui.controls.Controls;
import highground.ui.controls.ErrorMessages;
import highground.ui.forms.FileField;
import highground.ui.forms.FormDialog;
import highground.ui.jobs.CoalescingTask;
import highground.ui.jobs.JobQueue;
import highground.ui.jobs.SaveThread;
import highground.ui.session.Session;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * Lets the user choose the backdrop under the map. A picture is saved in the project. The address
 * of a web map is saved in the user's settings, so that a project can never contact a server
 * without being asked to.
 */
final class BackdropChooser {
  private static final String ADDRESS_KEY = "tiles-address";
  private static final String CREDIT_KEY = "tiles-credit";
  private static final String TILES_ON_KEY = "tiles-on";

  private final UserSettings settings;
  private final JobQueue jobs;
  private final Window owner;

  BackdropChooser(UserSettings settings, JobQueue jobs, Window owner) {
    this.settings = settings;
    this.jobs = jobs;
    this.owner = owner;
  }

  /**
   * Loads the project's picture if it has one. Otherwise it loads the web map, if the user has
   * switched that on.
   */
  void load(Session session) {
    Project project = session.opened().project();
    Study study = session.study();
    String address = settings.get(ADDRESS_KEY);
    String credit = settings.get(CREDIT_KEY);
    boolean web = settings.isOn(TILES_ON_KEY) && !study.coordinateSystem().equals(Study.LOCAL);
    CoalescingTask.BACKDROP_THREAD.execute(
        () -> {
          try {
            Optional<Backdrop> backdrop =
                Optional.ofNullable(project)
                    .flatMap(home -> BackdropFile.in(home.folder()))
                    .map(file -> Backdrop.of(file, study))
                    .or(
                        () ->
                            web
                                ? Optional.of(
                                    Backdrop.ofWeb(
                                        address,
                                        credit,
                                        UserFolders.dataFolder().resolve("tiles"),
                                        study))
                                : Optional.empty());
            Platform.runLater(() -> session.backdrop().set(backdrop.orElse(null)));
          } catch (BadInputException e) {
            Platform.runLater(() -> jobs.showMessage(ErrorMessages.describe(e)));
          }
        });
  }

  /** Saves a picture as the project's backdrop, and shows it. Null removes the picture. */
  void usePicture(Session session, @Nullable Path picture) {
    Project project = session.autoSaver().writableProject();
    if (project == null) {
      load(session);
      return;
    }
    session.backdrop().set(null);
    SaveThread.save(
        () -> {
          BackdropFile.keep(project, picture);
          return project;
        },
        done -> load(session),
        failure -> {
          jobs.report(failure);
          load(session);
        });
  }

  void showDialog(Session session) {
    ToggleGroup group = new ToggleGroup();
    RadioButton none = Controls.radioButton("backdrop.none", group);
    RadioButton local = Controls.radioButton("backdrop.file", group);
    RadioButton web = Controls.radioButton("backdrop.web", group);
    FileField file =
        new FileField("backdrop-path", text("backdrop.file.hint"), List.of(FileField.Kind.FILE));
    TextField address = new TextField(settings.get(ADDRESS_KEY));
    TextField credit = new TextField(settings.get(CREDIT_KEY));
    address.setId("backdrop-address");
    address.setPromptText(text("backdrop.address.hint", "{z}/{x}/{y}"));
    credit.setId("backdrop-credit");
    Project project = session.autoSaver().writableProject();
    Optional<Path> savedPicture =
        project == null ? Optional.empty() : BackdropFile.in(project.folder());
    file.set(savedPicture.orElse(null));
    (savedPicture.isPresent() ? local : settings.isOn(TILES_ON_KEY) ? web : none).setSelected(true);
    local.setDisable(project == null);
    web.setDisable(session.study().coordinateSystem().equals(Study.LOCAL));
    file.disableProperty().bind(local.selectedProperty().not());
    VBox tiles =
        new VBox(
            6,
            Controls.field(text("backdrop.address"), address),
            Controls.field(text("backdrop.credit"), credit),
            Controls.paragraph(
                text(web.isDisabled() ? "backdrop.web.local" : "backdrop.web.about"),
                Styles.TEXT_MUTED));
    tiles.disableProperty().bind(web.selectedProperty().not());
    FormDialog.show(
        owner,
        text("backdrop.title"),
        new VBox(10, none, local, file, web, tiles),
        () -> {
          if (web.isSelected()) {
            Backdrop.requireValidAddress(address.getText(), credit.getText());
          }
          Path picture =
              local.isSelected()
                  ? file.get()
                      .orElseThrow(() -> new BadInputException(text("backdrop.file.missing")))
                  : null;
          settings.set(ADDRESS_KEY, address.getText());
          settings.set(CREDIT_KEY, credit.getText());
          settings.set(
              TILES_ON_KEY,
              web.isSelected() || (local.isSelected() && settings.isOn(TILES_ON_KEY)));
          SaveThread.afterSaving(settings::save);
          usePicture(session, picture);
        });
  }
}

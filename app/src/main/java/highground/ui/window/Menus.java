package highground.ui.window;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.project.folder.Example;
import highground.rendering.text.Texts;
import highground.ui.controls.Dialogs;
import highground.ui.jobs.JobQueue;
import highground.ui.session.Session;
import highground.ui.wizard.ImportStep;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Alert;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The menu bar, which also defines the keyboard shortcuts. */
final class Menus {
  private final MenuBar bar = new MenuBar();
  private final ObservableValue<@Nullable Session> session;

  Menus(
      Workbench workbench,
      ObservableValue<@Nullable Session> session,
      BooleanProperty dark,
      WindowPreferences preferences) {
    this.session = session;
    CheckMenuItem darkColours = new CheckMenuItem(text("menu.dark"));
    darkColours.setAccelerator(KeyCombination.keyCombination("Shortcut+D"));
    darkColours.selectedProperty().bindBidirectional(dark);
    Menu recent = menu("menu.recent");
    Menu file =
        menu(
            "menu.file",
            item("menu.new", "Shortcut+N", workbench::newProject),
            item("menu.open", "Shortcut+O", workbench.projects()::chooseAndOpen),
            item("menu.openPack", null, workbench.projects()::chooseWorkshopFile),
            recent,
            menu(
                "menu.example",
                Stream.of(Example.values())
                    .map(
                        each ->
                            item(
                                "example." + each.key(),
                                null,
                                () -> workbench.projects().openExample(each)))
                    .toArray(MenuItem[]::new)),
            new SeparatorMenuItem(),
            projectItem(
                "menu.import", "Shortcut+I", open -> workbench.importAgain(ImportStep.STREETS)),
            projectItem("menu.save", "Shortcut+S", workbench.projects()::save),
            projectItem("menu.saveAs", "Shortcut+Shift+S", workbench.projects()::saveAs),
            new SeparatorMenuItem(),
            projectItem(
                "menu.export", "Shortcut+E", open -> workbench.exporting(open).showDialog()),
            projectItem(
                "menu.report", "Shortcut+R", open -> workbench.exporting(open).writeReport()),
            projectItem("menu.pack", null, open -> workbench.exporting(open).writePack()),
            disabledWhen(
                projectItem(
                    "menu.matsim",
                    null,
                    open ->
                        workbench.exporting(open).exportMatsim(requireNonNull(open.run().get()))),
                open -> open.run().isNull()),
            new SeparatorMenuItem(),
            projectItem(
                "menu.close",
                "Shortcut+W",
                open -> workbench.projects().leave(workbench.projects()::close)),
            item("menu.quit", "Shortcut+Q", workbench::quit));
    file.setOnShowing(
        event -> {
          recent
              .getItems()
              .setAll(
                  workbench.recent().stream()
                      .map(
                          folder -> {
                            MenuItem item = new MenuItem(folder.toString());
                            item.setMnemonicParsing(false);
                            item.setOnAction(chosen -> workbench.projects().open(folder));
                            return item;
                          })
                      .toList());
          recent.setDisable(recent.getItems().isEmpty());
        });
    Menu view = menu("menu.view");
    for (Session.Mode mode : Session.Mode.values()) {
      view.getItems()
          .add(
              projectItem(
                  "mode." + mode.key(),
                  "Shortcut+" + (view.getItems().size() + 1),
                  open -> open.mode().set(mode)));
    }
    view.getItems()
        .addAll(
            new SeparatorMenuItem(),
            projectItem("menu.workshop", "F11", workbench::startWorkshop),
            projectItem("map.fit", "Shortcut+0", open -> open.map().camera().fitStudy()),
            projectItem("menu.backdrop", null, workbench.backdrops()::showDialog),
            darkColours,
            languages(preferences));
    bar.getMenus()
        .addAll(
            file,
            menu(
                "menu.edit",
                disabledWhen(
                    projectItem("menu.undo", "Shortcut+Z", open -> open.scenarios().undo()),
                    open -> open.scenarios().cannotUndo()),
                disabledWhen(
                    projectItem("menu.redo", "Shortcut+Y", open -> open.scenarios().redo()),
                    open -> open.scenarios().cannotRedo()),
                new SeparatorMenuItem(),
                projectItem("scenario.duplicate", "Shortcut+Shift+D", ScenarioList::duplicate),
                projectItem(
                    "scenario.rename",
                    "F2",
                    open -> ScenarioList.rename(open, bar.getScene().getWindow())),
                disabledWhen(
                    projectItem("scenario.delete", null, ScenarioList::delete),
                    open -> open.scenarios().all().map(all -> all.size() == 1))),
            view,
            menu(
                "menu.run",
                projectItem("run.start", "F5", open -> open.runControl().start()),
                projectItem("run.all", "Shortcut+F5", open -> open.runControl().startAll()),
                projectItem(
                    "job.cancel",
                    "Shift+F5",
                    open ->
                        Stream.of(open.jobs().runs(), open.jobs().batches(), open.jobs().exports())
                            .forEach(JobQueue::stop)),
                new SeparatorMenuItem(),
                projectItem("timeline.play", "Shortcut+P", open -> open.clock().toggle()),
                projectItem("timeline.rewind", null, open -> open.clock().goTo(0))),
            menu("menu.help", item("menu.about", "F1", this::about)));
    bar.setMinWidth(Region.USE_PREF_SIZE);
  }

  private Menu languages(WindowPreferences preferences) {
    ToggleGroup group = new ToggleGroup();
    Menu menu = menu("menu.language");
    for (String language : Texts.LANGUAGES) {
      RadioMenuItem item = new RadioMenuItem(text("language." + language));
      item.setToggleGroup(group);
      item.setSelected(language.equals(Texts.locale().getLanguage()));
      item.setOnAction(
          event -> {
            preferences.setLanguage(language);
            Dialogs.alert(
                    Alert.AlertType.INFORMATION,
                    null,
                    text("language.restart"),
                    bar.getScene().getWindow())
                .show();
          });
      menu.getItems().add(item);
    }
    return menu;
  }

  MenuBar bar() {
    return bar;
  }

  private static Menu menu(String key, MenuItem... items) {
    return new Menu(text(key), null, items);
  }

  private static MenuItem item(String key, @Nullable String shortcut, Runnable action) {
    MenuItem item = new MenuItem(text(key));
    item.setAccelerator(shortcut == null ? null : KeyCombination.keyCombination(shortcut));
    item.setOnAction(event -> action.run());
    return item;
  }

  /** A menu item that is enabled only while a project is on screen. */
  private MenuItem projectItem(String key, @Nullable String shortcut, Consumer<Session> action) {
    MenuItem item = item(key, shortcut, () -> action.accept(requireNonNull(session.getValue())));
    item.disableProperty().bind(session.map(open -> false).orElse(true));
    return item;
  }

  private MenuItem disabledWhen(
      MenuItem item, Function<Session, ObservableValue<Boolean>> disabled) {
    item.disableProperty().bind(session.flatMap(disabled).orElse(true));
    return item;
  }

  private void about() {
    Dialogs.alert(
            Alert.AlertType.INFORMATION,
            text("menu.about"),
            text("about.text"),
            bar.getScene().getWindow())
        .show();
  }
}

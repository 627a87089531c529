package highground.window;

import static highground.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.controls.Controls;
import highground.map.Palette;
import highground.wizard.Step;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Alert;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;

/** The menu bar, which is also where the shortcuts are. */
final class Menus {
  private final MenuBar bar = new MenuBar();
  private final ObjectProperty<@Nullable Session> session;

  Menus(
      Workbench workbench,
      ObjectProperty<@Nullable Session> session,
      ObjectProperty<Palette> palette) {
    this.session = session;
    CheckMenuItem dark = new CheckMenuItem(text("menu.dark"));
    dark.setAccelerator(KeyCombination.keyCombination("Shortcut+D"));
    dark.selectedProperty().subscribe(on -> palette.set(on ? Palette.DARK : Palette.LIGHT));
    MenuItem export =
        inProject(
            "menu.matsim", null, open -> workbench.exportMatsim(requireNonNull(open.run().get())));
    export.disableProperty().bind(session.flatMap(Session::run).map(run -> false).orElse(true));
    bar.getMenus()
        .addAll(
            menu(
                "menu.file",
                item("menu.new", "Shortcut+N", workbench::newProject),
                item("menu.open", "Shortcut+O", workbench::chooseAndOpen),
                item("menu.example", null, workbench::openExample),
                new SeparatorMenuItem(),
                inProject("menu.import", "Shortcut+I", open -> workbench.importAgain(Step.STREETS)),
                inProject("menu.saveAs", null, workbench::saveAsProject),
                export,
                new SeparatorMenuItem(),
                inProject("menu.close", "Shortcut+W", open -> workbench.close()),
                item("menu.quit", "Shortcut+Q", workbench::quit)),
            menu(
                "menu.view",
                inProject("map.fit", "Shortcut+0", open -> open.map().camera().fit()),
                inProject("menu.backdrop", null, workbench.backdrops()::ask),
                dark),
            menu(
                "menu.run",
                inProject("run.start", "F5", Session::startRun),
                inProject("job.cancel", "Shift+F5", open -> open.jobs().cancel()),
                new SeparatorMenuItem(),
                inProject("timeline.play", "Shortcut+P", open -> open.clock().toggle()),
                inProject("timeline.rewind", null, open -> open.clock().goTo(0))),
            menu("menu.help", item("menu.about", "F1", this::about)));
  }

  MenuBar bar() {
    return bar;
  }

  private static Menu menu(String key, MenuItem... items) {
    return new Menu(text(key), null, items);
  }

  static MenuItem item(String key, @Nullable String shortcut, Runnable action) {
    MenuItem item = new MenuItem(text(key));
    item.setAccelerator(shortcut == null ? null : KeyCombination.keyCombination(shortcut));
    item.setOnAction(event -> action.run());
    return item;
  }

  private MenuItem inProject(String key, @Nullable String shortcut, Consumer<Session> action) {
    MenuItem item = item(key, shortcut, () -> action.accept(requireNonNull(session.get())));
    item.disableProperty().bind(session.isNull());
    return item;
  }

  private void about() {
    Controls.alert(
            Alert.AlertType.INFORMATION,
            text("menu.about"),
            text("about.text"),
            bar.getScene().getWindow())
        .show();
  }
}

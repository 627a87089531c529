package highground.ui.window;

import highground.project.storage.UserSettings;
import highground.ui.jobs.SaveThread;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** What the window remembers from one start to the next. */
final class WindowPreferences {
  private static final int MAX_RECENT_PROJECTS = 8;

  private final UserSettings settings;

  WindowPreferences(UserSettings settings) {
    this.settings = settings;
  }

  /** The language that the user has chosen, or else the system's language. */
  String language() {
    return settings.get("language").isEmpty()
        ? System.getProperty("user.language", "")
        : settings.get("language");
  }

  void setLanguage(String language) {
    settings.set("language", language);
    SaveThread.afterSaving(settings::save);
  }

  /** The folders of the recent projects, the latest first. */
  List<Path> recent() {
    return IntStream.range(0, MAX_RECENT_PROJECTS)
        .mapToObj(i -> settings.get("recent-" + i))
        .filter(path -> !path.isEmpty() && path.indexOf(0) < 0)
        .map(Path::of)
        .toList();
  }

  void addRecent(Path folder) {
    setRecent(
        Stream.concat(Stream.of(folder.toAbsolutePath().normalize()), recent().stream())
            .distinct()
            .toList());
  }

  void removeRecent(Path folder) {
    setRecent(recent().stream().filter(other -> !other.equals(folder)).toList());
  }

  private void setRecent(List<Path> folders) {
    IntStream.range(0, MAX_RECENT_PROJECTS)
        .forEach(i -> settings.set("recent-" + i, i < folders.size() ? folders.get(i) : ""));
    SaveThread.afterSaving(settings::save);
  }

  /** Gives the window the size and colours that it last had, and saves them when it closes. */
  void restore(Stage stage, BooleanProperty dark) {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    stage.setMinWidth(Math.min(1100, screen.getWidth()));
    stage.setMinHeight(Math.min(620, screen.getHeight()));
    stage.setWidth(Math.min(settings.number("width", 1680), screen.getWidth()));
    stage.setHeight(Math.min(settings.number("height", 1020), screen.getHeight()));
    // Start maximised: a map needs the space, and some Linux window managers ignore the size that
    // JavaFX asks for.
    stage.setMaximized(!settings.isOn("windowed"));
    dark.set(settings.isOn("dark"));
    stage.setOnHiding(
        event -> {
          settings.set("dark", dark.get());
          settings.set("windowed", !stage.isMaximized());
          if (!stage.isMaximized()) {
            settings.set("width", stage.getWidth());
            settings.set("height", stage.getHeight());
          }
          SaveThread.afterSaving(settings::save);
        });
  }
}

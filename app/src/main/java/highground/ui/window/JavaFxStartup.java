package highground.ui.window;

import highground.model.validation.BadInputException;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;

/** Starts JavaFX. If that fails, it finds out whether the display or a library is missing. */
final class JavaFxStartup {
  /** Kept in a field, because a logger loses its level when it is garbage-collected. */
  private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

  private JavaFxStartup() {}

  /** Returns false if there is no display. */
  static boolean start(Runnable onceStarted) {
    boolean isLinux = System.getProperty("os.name", "").equals("Linux");
    if (isLinux && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
      return false;
    }
    // JavaFX warns of being on the class path, where it works well.
    JAVAFX_LOG.setLevel(Level.SEVERE);
    try {
      Platform.startup(onceStarted);
      return true;
    } catch (RuntimeException | LinkageError e) {
      String why =
          Stream.iterate((Throwable) e, Objects::nonNull, Throwable::getCause)
              .map(Throwable::toString)
              .collect(Collectors.joining(" "));
      if (why.contains("Unable to open DISPLAY")) {
        return false;
      }
      if (isLinux && why.matches("(?s).*(GTK|UnsatisfiedLinkError|No toolkit found).*")) {
        throw new BadInputException(
            "The window needs GTK 3. Install it (on Debian or Ubuntu: apt install libgtk-3-0"
                + " libxtst6).",
            e);
      }
      throw e;
    }
  }
}

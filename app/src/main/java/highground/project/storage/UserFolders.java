package highground.project.storage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** The folders in which Highground keeps its own data and caches for this user. */
public final class UserFolders {
  private static final String OVERRIDE = "highground.data";

  private UserFolders() {}

  private static Path home() {
    return Path.of(
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));
  }

  /** The platform's usual place for a program's data. */
  public static Path dataFolder() {
    String system = System.getProperty("os.name", "");
    String chosen = System.getProperty(OVERRIDE);
    if (chosen != null) {
      return Path.of(chosen);
    }
    if (system.startsWith("Mac")) {
      return home().resolve("Library/Application Support/Highground");
    }
    String base = System.getenv(system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_DATA_HOME");
    return (base == null || base.isEmpty() ? home().resolve(".local/share") : Path.of(base))
        .resolve("highground");
  }

  /** The platform's usual place for files that may be thrown away. */
  public static Path cacheFolder() {
    String system = System.getProperty("os.name", "");
    if (System.getProperty(OVERRIDE) != null || system.startsWith("Windows")) {
      return dataFolder().resolve("cache");
    }
    String base = System.getenv("XDG_CACHE_HOME");
    return system.startsWith("Mac")
        ? home().resolve("Library/Caches/Highground")
        : (base == null || base.isEmpty() ? home().resolve(".cache") : Path.of(base))
            .resolve("highground");
  }

  /**
   * Sends the caches of JavaFX and of Java's font list to the cache folder. Otherwise each would
   * make a hidden folder in the user's home.
   */
  public static void redirectCaches() {
    System.setProperty(
        "javafx.cachedir", cacheFolder().resolve("javafx-" + Build.version()).toString());
    if (System.getenv("HOME") != null && System.getProperty("os.name", "").equals("Linux")) {
      System.setProperty("user.home", cacheFolder().toString());
    }
  }

  /** A folder to suggest for a new project. */
  public static Path freeProjectFolder() {
    Path projects =
        (System.getProperty(OVERRIDE) == null ? home() : dataFolder()).resolve("Highground");
    return Stream.iterate(1, number -> number + 1)
        .map(number -> projects.resolve(number == 1 ? "My town" : "My town " + number))
        .filter(folder -> !Files.exists(folder))
        .findFirst()
        .orElseThrow();
  }
}

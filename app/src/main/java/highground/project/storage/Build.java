package highground.project.storage;

import highground.methods.evacuation.Runner;
import highground.project.columns.ColumnReader;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Which Highground this is. */
public final class Build {
  private Build() {}

  public static String version() {
    return Objects.requireNonNullElse(
        Build.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  /** Changes with the engine, even where the version does not. */
  public static String fingerprint() {
    try {
      Path engine =
          Path.of(Runner.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      return version()
          + (Files.isRegularFile(engine)
              ? ColumnReader.read(
                  engine, "Install Highground again.", jar -> jar.checksumWithout(""))
              : "");
    } catch (URISyntaxException e) {
      return version();
    }
  }
}

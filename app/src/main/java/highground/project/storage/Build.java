package highground.project.storage;

import java.util.Objects;

/** The version of this program. */
public final class Build {
  private Build() {}

  public static String version() {
    return Objects.requireNonNullElse(
        Build.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}

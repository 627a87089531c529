package highground.window;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

public final class Workbench {
  private Workbench() {}

  public static boolean show(@Nullable Path folder) {
    return false;
  }
}

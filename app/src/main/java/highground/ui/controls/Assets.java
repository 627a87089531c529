package highground.ui.controls;

import static java.util.Objects.requireNonNull;

/** Finds the icons and style sheets that are packaged with the program. */
public final class Assets {
  private Assets() {}

  public static String url(String name) {
    return requireNonNull(Assets.class.getResource("/highground/assets/" + name), name)
        .toExternalForm();
  }
}

package highground.window;

import static java.util.Objects.requireNonNull;

/** The icons and themes that ship inside the program. */
final class Assets {
  private Assets() {}

  static String url(String name) {
    return requireNonNull(Assets.class.getResource("/highground/assets/" + name), name)
        .toExternalForm();
  }
}

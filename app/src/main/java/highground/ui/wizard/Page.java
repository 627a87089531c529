package highground.ui.wizard;

import highground.formats.source.Source;
import highground.formats.vector.Layer;
import highground.formats.vector.LayerCache;
import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** The form of one layer. */
interface Page {
  /** Work for the background, whose result is run on the JavaFX thread. */
  interface Look {
    Runnable at(LayerCache layers);
  }

  Node form();

  boolean isFilled();

  /** Takes a file that was dropped. */
  void take(Path file);

  /** The file whose rows the table shows. */
  @Nullable Source source();

  /** Looks into the files as they are now, to offer their fields and show their rows. */
  Look look(Consumer<Layer> rows);

  /** What the user has yet to answer; empty if nothing. */
  default String question() {
    return "";
  }
}

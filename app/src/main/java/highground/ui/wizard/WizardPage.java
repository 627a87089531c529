package highground.ui.wizard;

import highground.formats.layer.Layer;
import highground.formats.source.Source;
import highground.formats.vector.LayerCache;
import highground.model.study.Remedy;
import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** The form with which the user describes one layer of a study, such as the streets. */
interface WizardPage {
  /**
   * Inspects files in the background. The returned action updates the form, and must run on the
   * JavaFX thread.
   */
  interface InspectionTask {
    Runnable run(LayerCache layers);
  }

  Node form();

  boolean isFilled();

  /** Accepts a file that the user dropped on the window. */
  void acceptDroppedFile(Path file);

  /** The file whose rows the preview table shows; null if no file is chosen. */
  @Nullable Source source();

  /**
   * Prepares the inspection of the chosen files. The inspection offers their fields in the form,
   * and passes their rows to {@code showRows}.
   */
  InspectionTask inspectionTask(Consumer<Layer> showRows);

  /** A question that the user must answer before going on; empty if there is none. */
  default String openQuestion() {
    return "";
  }

  /** Sets the option that mends a warning, if it is on this page. Returns false if it is not. */
  default boolean apply(Remedy remedy) {
    return false;
  }
}

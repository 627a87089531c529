package highground.ui.wizard;

import highground.formats.source.Source;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A page that imports one main file. It holds the form for that file. */
abstract class SingleFilePage implements WizardPage {
  final SourceForm file;

  SingleFilePage(SourceForm file) {
    this.file = file;
  }

  @Override
  public final boolean isFilled() {
    return file.isFilled().get();
  }

  @Override
  public final void acceptDroppedFile(Path dropped) {
    file.set(Source.of(dropped));
  }

  @Override
  public final @Nullable Source source() {
    return file.source();
  }

  /** Forgets the user's choices in these boxes whenever another file is named. */
  final void resetOnNewFile(GuessedChoiceBox... boxes) {
    file.typed().subscribe(typed -> Stream.of(boxes).forEach(box -> box.choose("")));
  }
}

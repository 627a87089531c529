package highground.ui.wizard;

import highground.formats.source.Source;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A page that is about one file. */
interface FilePage extends Page {
  SourceForm file();

  @Override
  default boolean isFilled() {
    return file().isFilled().get();
  }

  @Override
  default void take(Path dropped) {
    file().set(Source.of(dropped));
  }

  @Override
  default @Nullable Source source() {
    return file().source();
  }
}

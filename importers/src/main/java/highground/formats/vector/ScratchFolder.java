package highground.formats.vector;

import highground.formats.source.SourceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder for copies of files. Closing it deletes it. */
record ScratchFolder(Path path) implements AutoCloseable {
  static ScratchFolder create() throws IOException {
    return new ScratchFolder(Files.createTempDirectory("highground"));
  }

  @Override
  public void close() {
    SourceFiles.filesIn(path).forEach(file -> file.toFile().delete());
    path.toFile().delete();
  }
}

package highground.cli;

import highground.formats.source.SourceFiles;
import highground.project.storage.Staging;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** Refuses a folder that cannot be written, before the work whose result would be lost. */
final class OutputCheck {
  private OutputCheck() {}

  /** Tries to write in the folder, or in the nearest folder above it that exists. */
  static void requireWritable(Path folder) {
    Path target = folder.toAbsolutePath().normalize();
    Path existing =
        Stream.iterate(target, Objects::nonNull, Path::getParent)
            .filter(path -> Files.exists(path, LinkOption.NOFOLLOW_LINKS))
            .findFirst()
            .orElse(target);
    if (!Files.isDirectory(existing)) {
      throw SourceFiles.badInput(
          folder,
          existing.equals(target)
              ? "is a file. Name a folder."
              : "cannot be written, since " + existing + " is no folder. Name another place.");
    }
    try {
      // Permissions do not show a full or read-only disk, or a name that the disk refuses.
      Path trial = Files.createTempDirectory(existing, ".trial-");
      try {
        Files.createDirectories(trial.resolve(existing.relativize(target)));
      } finally {
        Staging.deleteTree(trial);
      }
    } catch (IOException e) {
      throw Staging.unwritable(folder, e);
    }
  }
}

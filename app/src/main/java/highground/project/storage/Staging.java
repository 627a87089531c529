package highground.project.storage;

import highground.formats.source.SourceFiles;
import highground.model.validation.BadInputException;
import highground.model.validation.Cancellation;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/**
 * Writes a folder's files into a hidden staging folder and then moves them into place. So a failure
 * leaves nothing half-written.
 */
public final class Staging {
  /** Fills an empty folder. */
  public interface Content {
    void writeTo(Path folder) throws IOException;
  }

  private static final String STAGE_PREFIX = ".writing-";

  private Staging() {}

  /**
   * Refuses a folder in which writing these files would overwrite the user's own. If the first file
   * in {@code owned} exists, the folder holds an earlier output of this kind, which may be
   * replaced.
   */
  public static void requireOwn(Path folder, List<String> owned, String kind) {
    if (Files.isRegularFile(folder)) {
      throw SourceFiles.badInput(folder, "is a file. Name a folder for the " + kind + ".");
    }
    if (!Files.exists(folder.resolve(owned.get(0))) && !wasCutShort(folder)) {
      owned.stream()
          .filter(name -> Files.exists(folder.resolve(name)))
          .findFirst()
          .ifPresent(
              name -> {
                throw SourceFiles.badInput(
                    folder,
                    "is not a "
                        + kind
                        + ", and its "
                        + name
                        + " would be overwritten. Name another folder.");
              });
    }
  }

  /** True if a program was stopped while it wrote here. */
  public static boolean wasCutShort(Path folder) {
    return !stagesIn(folder).isEmpty();
  }

  private static List<Path> stagesIn(Path folder) {
    File[] stages = folder.toFile().listFiles((parent, name) -> name.startsWith(STAGE_PREFIX));
    return stages == null ? List.of() : Stream.of(stages).map(File::toPath).toList();
  }

  /**
   * Deletes the staging folders that a stopped program left. Call it only when no other program can
   * be writing to the folder.
   */
  public static void clearLeftovers(Path folder) {
    stagesIn(folder).forEach(Staging::deleteTree);
  }

  public static BadInputException unwritable(Path folder, IOException cause) {
    String why =
        cause instanceof AccessDeniedException
            ? "permission denied"
            : cause instanceof FileSystemException problem && problem.getReason() != null
                ? problem.getReason()
                : cause.getMessage();
    return new BadInputException(
        folder
            + ": cannot be written ("
            + why
            + "). Free some space, or choose a folder that you may write to.",
        cause);
  }

  /**
   * Writes into a folder, and creates the folder if it is missing.
   *
   * @param owned the files that are replaced or removed. The first file marks the folder as
   *     complete, so it is removed first and moved in last
   */
  public static void write(Path folder, List<String> owned, Content content) {
    Path target = folder.toAbsolutePath().normalize();
    List<Path> made =
        Stream.iterate(target, path -> path != null && !Files.exists(path), Path::getParent)
            .toList();
    Path stage = target.resolve(STAGE_PREFIX + UUID.randomUUID());
    boolean done = false;
    try {
      Files.createDirectories(stage);
      content.writeTo(stage);
      for (Path file : SourceFiles.filesIn(stage)) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.APPEND)) {
          channel.force(true);
        }
      }
      Cancellation.check();
      if (owned.size() > 1) {
        Files.deleteIfExists(target.resolve(owned.get(0)));
      }
      for (int i = owned.size() - 1; i >= 0; i--) {
        if (Files.exists(stage.resolve(owned.get(i)))) {
          Files.move(
              stage.resolve(owned.get(i)),
              target.resolve(owned.get(i)),
              StandardCopyOption.ATOMIC_MOVE);
        } else {
          Files.deleteIfExists(target.resolve(owned.get(i)));
        }
      }
      done = true;
    } catch (ClosedByInterruptException e) {
      throw new CancellationException();
    } catch (IOException e) {
      throw unwritable(folder, e);
    } finally {
      if (Files.isDirectory(stage)) {
        SourceFiles.filesIn(stage).forEach(file -> file.toFile().delete());
      }
      // Deleting fails harmlessly on a folder that holds anything.
      Stream.concat(Stream.of(stage), done ? Stream.empty() : made.stream())
          .forEach(path -> path.toFile().delete());
    }
  }

  /** Deletes as much of a folder as it can. It follows no symbolic link. */
  public static void deleteTree(Path folder) {
    try (Stream<Path> inside = Files.walk(folder)) {
      inside.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // What is left takes up room, and does no other harm.
    }
  }
}

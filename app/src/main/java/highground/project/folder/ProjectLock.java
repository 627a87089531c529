package highground.project.folder;

import highground.formats.source.SourceFiles;
import highground.project.storage.Staging;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The exclusive right to change a project. The operating system frees the lock when its program
 * ends, even after a crash.
 */
public final class ProjectLock implements AutoCloseable {
  private static final String FILE = ".lock";

  /**
   * The locks that this program holds. On Unix, opening and closing a locked file a second time
   * would free its lock.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private ProjectLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Takes the lock. Refuses if another program holds it, or if the folder cannot be written. */
  public static ProjectLock on(Path project) {
    try {
      Path file = project.toRealPath().resolve(FILE);
      if (HELD.add(file)) {
        ProjectLock lock = null;
        try {
          lock =
              new ProjectLock(
                  file,
                  FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
          if (lock.take()) {
            Staging.clearLeftovers(project);
            return lock;
          }
          lock.close();
        } finally {
          if (lock == null) {
            HELD.remove(file);
          }
        }
      }
    } catch (IOException e) {
      throw Staging.unwritable(project, e);
    }
    throw SourceFiles.badInput(project, "is open in another Highground. Close it there first.");
  }

  public boolean isOn(Path project) {
    try {
      return file.equals(project.toRealPath().resolve(FILE));
    } catch (IOException e) {
      return false;
    }
  }

  private boolean take() {
    try {
      return channel.tryLock() != null;
    } catch (IOException e) {
      // Some network drives have no locks, and their projects must still open.
      return true;
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      // The operating system frees the lock when the program ends.
    }
    HELD.remove(file);
  }
}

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
 * The right to change a project. The system frees it when its program ends, however that happens.
 */
public final class ProjectLock implements AutoCloseable {
  private static final String FILE = ".lock";

  /** Opening and closing a locked file once more would free its lock on Unix. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private ProjectLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Refuses if another program has it, or the folder cannot be written. */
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
      // The lock goes with the program at the latest.
    }
    HELD.remove(file);
  }
}

package highground.formats.source;

import static java.util.Objects.requireNonNull;

import highground.model.validation.BadInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Finds and opens input files, and builds the errors that name them. */
public final class SourceFiles {
  private SourceFiles() {}

  public static BadInputException badInput(Path file, String causeAndFix) {
    return new BadInputException(file + ": " + causeAndFix);
  }

  public static BadInputException unreadable(Path file, IOException cause) {
    String why =
        cause instanceof AccessDeniedException
            ? "permission denied"
            : String.valueOf(cause.getMessage());
    return new BadInputException(
        file
            + ": cannot be read ("
            + why
            + "). Check that the file is whole and that you may read it.",
        cause);
  }

  public static void requireExisting(Path file) {
    if (!Files.exists(file)) {
      throw badInput(file, "no such file or folder. Check the path.");
    }
  }

  /** The file's extension, in lower case and without the dot. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  public static String stem(Path file) {
    String name = String.valueOf(file.toAbsolutePath().normalize().getFileName());
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? name : name.substring(0, dot);
  }

  /** The file of the same name with another extension, in any letter case. */
  public static Optional<Path> companion(Path file, String extension) {
    Path exact = file.resolveSibling(stem(file) + "." + extension);
    if (Files.isRegularFile(exact)) {
      return Optional.of(exact);
    }
    String wanted = stem(file) + "." + extension;
    return filesIn(requireNonNull(file.toAbsolutePath().getParent())).stream()
        .filter(other -> String.valueOf(other.getFileName()).equalsIgnoreCase(wanted))
        .findFirst();
  }

  /**
   * A file with the companion files that are read with it, such as its .prj. For a folder, the
   * files in it.
   */
  public static List<Path> withCompanions(Path path) {
    requireExisting(path);
    return Files.isDirectory(path)
        ? filesIn(path)
        : Stream.concat(
                Stream.of(path),
                (extension(path).equals("shp") ? Stream.of("dbf", "prj", "cpg") : Stream.of("prj"))
                    .flatMap(extension -> companion(path, extension).stream()))
            .toList();
  }

  /** The files of a folder, sorted by name, without hidden files. */
  public static List<Path> filesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file ->
                  Files.isRegularFile(file) && !String.valueOf(file.getFileName()).startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw unreadable(folder, e);
    }
  }

  /**
   * Opens a file. A gzipped file is recognised by its content, and is unpacked while it is read.
   */
  public static InputStream open(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
    try {
      in.mark(2);
      boolean gzipped = in.read() == 0x1f && in.read() == 0x8b;
      in.reset();
      return gzipped ? new BufferedInputStream(new GZIPInputStream(in, 1 << 16), 1 << 16) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  public static byte[] firstBytes(Path file, int count) {
    try (InputStream in = open(file)) {
      return in.readNBytes(count);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }
}

package highground.formats.source;

import static java.util.Objects.requireNonNull;

import highground.model.validation.BadInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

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
    return sibling(file, List.of(stem(file) + "." + extension));
  }

  /** The file whose name is this file's whole name and a suffix, such as depth.tif.aux.xml. */
  public static Optional<Path> sidecar(Path file, String suffix) {
    // This is asked for every frame of a flood, so it does not list the folder.
    return Stream.of(suffix, suffix.toUpperCase(Locale.ROOT))
        .map(ending -> file.resolveSibling(file.getFileName() + ending))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** A raster's world file. For depth.tif that is depth.tfw, depth.tifw or depth.wld. */
  public static Optional<Path> worldFile(Path file) {
    return sibling(file, worldFileNames(file));
  }

  private static List<String> worldFileNames(Path file) {
    String extension = extension(file);
    List<String> endings =
        extension.length() < 2
            ? List.of("wld")
            : List.of(
                extension.substring(0, 1) + extension.substring(extension.length() - 1) + "w",
                extension + "w",
                "wld");
    return endings.stream().map(ending -> stem(file) + "." + ending).toList();
  }

  /** The file beside this one that has the first of these names, in any letter case. */
  private static Optional<Path> sibling(Path file, List<String> names) {
    return siblings(file, names).findFirst();
  }

  private static Stream<Path> siblings(Path file, List<String> names) {
    // Only the names are listed, because a folder of frames may hold thousands of files.
    String[] listed = requireNonNull(file.toAbsolutePath().getParent()).toFile().list();
    List<String> present = listed == null ? names : List.of(listed);
    return names.stream()
        .flatMap(
            name ->
                present.contains(name)
                    ? Stream.of(name)
                    : present.stream().filter(name::equalsIgnoreCase).sorted().limit(1))
        .map(file::resolveSibling)
        .filter(Files::isRegularFile);
  }

  /**
   * A file with the companion files that are read with it, such as its .prj. For a folder, the
   * files in it.
   */
  public static List<Path> withCompanions(Path path) {
    requireExisting(path);
    if (Files.isDirectory(path)) {
      return filesIn(path);
    }
    List<String> names = new ArrayList<>();
    if (extension(path).equals("shp")) {
      Stream.of(".dbf", ".prj", ".cpg", ".shx").forEach(ending -> names.add(stem(path) + ending));
    } else {
      names.add(stem(path) + ".prj");
      Stream.of("-wal", ".aux.xml", ".msk")
          .forEach(suffix -> names.add(path.getFileName() + suffix));
      names.addAll(worldFileNames(path));
    }
    return Stream.concat(Stream.of(path), siblings(path, names)).distinct().toList();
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
   * Opens a file. A file packed with gzip, bzip2 or Zstandard is recognised by its content, and is
   * unpacked while it is read.
   */
  public static InputStream open(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
    try {
      in.mark(4);
      String magic = HexFormat.of().formatHex(in.readNBytes(4));
      in.reset();
      if (magic.startsWith("1f8b")) {
        return new BufferedInputStream(new GZIPInputStream(in, 1 << 16), 1 << 16);
      }
      if (magic.matches("425a683[1-9]")) {
        return new BufferedInputStream(new BZip2CompressorInputStream(in, true), 1 << 16);
      }
      return magic.equals("28b52ffd")
          ? new BufferedInputStream(new ZstandardStream(in), 1 << 16)
          : in;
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

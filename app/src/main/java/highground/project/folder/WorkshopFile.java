package highground.project.folder;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.MissingNode;
import highground.formats.source.SourceFiles;
import highground.model.validation.BadInputException;
import highground.model.validation.Cancellation;
import highground.project.columns.StudyFile;
import highground.project.storage.Staging;
import highground.project.storage.UserFolders;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * A project in one file, for another computer. It is a zip of the project without its source files.
 */
public final class WorkshopFile {
  public static final String EXTENSION = "highground";

  /**
   * The only files that are packed or unpacked. So no entry's name can point outside the project's
   * folder.
   */
  private static final Pattern PACKED_FILES =
      Pattern.compile(
          "(project|storyboard|lanes|lane-plan|signals|signal-plan|crossing)\\.json"
              + "|study\\.hgz|backdrop\\.(tif|tif\\.aux\\.xml|tif\\.msk|prj|wld|mbtiles)|runs/index\\.json"
              + "|runs/(?!\\.)[^/\\\\:]+/(run/)?((run|made-from|lane-plan|signal-plan|close-up)\\.json"
              + "|(study|journeys|guidance|close-up)\\.hgz)");

  private WorkshopFile() {}

  public static boolean isWorkshopFile(Path file) {
    return Files.isRegularFile(file) && SourceFiles.extension(file).equals(EXTENSION);
  }

  /** The path with the workshop file's extension, which is added if it is missing. */
  public static Path withExtension(Path file) {
    return SourceFiles.extension(file).equals(EXTENSION)
        ? file
        : file.resolveSibling(file.getFileName() + "." + EXTENSION);
  }

  public static void write(Project project, Path file) {
    Path target = file.toAbsolutePath();
    String name = String.valueOf(target.getFileName());
    Staging.write(
        requireNonNull(target.getParent()),
        List.of(name),
        stage -> {
          // The packed study leaves out the list of source files.
          Path study = stage.resolve(StudyFile.NAME);
          StudyFile.copy(project.imported().file(), study, MissingNode.getInstance());
          try (ZipOutputStream out =
                  new ZipOutputStream(
                      new BufferedOutputStream(Files.newOutputStream(stage.resolve(name))));
              Stream<Path> inside = Files.walk(project.folder(), 4)) {
            out.setLevel(1);
            for (Path each : inside.sorted().toList()) {
              String entry =
                  project.folder().relativize(each).toString().replace(File.separatorChar, '/');
              if (PACKED_FILES.matcher(entry).matches()) {
                Cancellation.check();
                out.putNextEntry(new ZipEntry(entry));
                Files.copy(entry.equals(StudyFile.NAME) ? study : each, out);
              }
            }
          }
        });
  }

  /**
   * Unpacks a workshop file into the user's data folder, unless it is there already. Returns the
   * project's folder.
   */
  public static Path open(Path file) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<? extends ZipEntry> entries =
          zip.stream().filter(entry -> PACKED_FILES.matcher(entry.getName()).matches()).toList();
      if (zip.getEntry("project.json") == null) {
        throw new ZipException("it holds no project");
      }
      Path folder =
          UserFolders.dataFolder()
              .resolve("workshops")
              .resolve(
                  SourceFiles.stem(file)
                      + "-"
                      + Integer.toHexString(
                          entries.stream().map(ZipEntry::getCrc).toList().hashCode()));
      // project.json is unpacked last, so a folder that has it is complete.
      for (ZipEntry entry :
          Project.isProject(folder)
              ? List.<ZipEntry>of()
              : entries.stream()
                  .sorted(Comparator.comparing(entry -> entry.getName().equals("project.json")))
                  .toList()) {
        Path target = folder.resolve(entry.getName());
        String name = String.valueOf(target.getFileName());
        Staging.write(
            requireNonNull(target.getParent()),
            List.of(name),
            stage -> {
              try (InputStream in = zip.getInputStream(entry)) {
                Files.copy(in, stage.resolve(name));
              } catch (ZipException | EOFException e) {
                throw damaged(file, e);
              }
            });
      }
      return folder;
    } catch (IOException e) {
      throw damaged(file, e);
    }
  }

  private static BadInputException damaged(Path file, IOException cause) {
    return new BadInputException(
        file
            + ": is not a whole workshop file ("
            + cause.getMessage()
            + "). Copy or pack it again.",
        cause);
  }
}

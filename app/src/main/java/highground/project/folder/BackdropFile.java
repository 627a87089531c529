package highground.project.folder;

import highground.formats.backdrop.Backdrop;
import highground.formats.raster.TiffPicture;
import highground.formats.source.SourceFiles;
import highground.model.geometry.Grid;
import highground.project.storage.Staging;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The background picture that a project keeps for its map. */
public final class BackdropFile {
  private static final List<String> NAMES = List.of("backdrop.tif", "backdrop.mbtiles");

  /** The files beside a TIFF that place it or mask it, by their names in the project. */
  private static final Map<String, Function<Path, Optional<Path>>> COMPANIONS =
      Map.of(
          "backdrop.tif.aux.xml", tiff -> SourceFiles.sidecar(tiff, ".aux.xml"),
          "backdrop.tif.msk", tiff -> SourceFiles.sidecar(tiff, ".msk"),
          "backdrop.prj", tiff -> SourceFiles.companion(tiff, "prj"),
          "backdrop.wld", SourceFiles::worldFile);

  private BackdropFile() {}

  public static Optional<Path> in(Path project) {
    return NAMES.stream().map(project::resolve).filter(Files::isRegularFile).findFirst();
  }

  /**
   * Copies a picture into the project, in place of any earlier one. A picture that shows nothing of
   * the study is refused. Null removes the picture.
   */
  public static void keep(Project project, @Nullable Path picture) {
    if (picture != null) {
      Grid view = Grid.covering(project.study().bounds().grownBy(100), 1, 1_000_000);
      if (!Backdrop.of(picture, project.study())
          .draw(new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB).createGraphics(), view)) {
        throw SourceFiles.badInput(
            picture,
            "shows nothing of "
                + project.study().name()
                + " when all of that is in view. Check that it is for this town, and has tiles for"
                + " such a view.");
      }
    }
    Staging.write(
        project.folder(),
        Stream.concat(NAMES.stream(), COMPANIONS.keySet().stream()).toList(),
        stage -> {
          if (picture != null) {
            boolean isTiff = TiffPicture.isTiff(picture);
            copy(picture, stage.resolve(NAMES.get(isTiff ? 0 : 1)));
            for (Map.Entry<String, Function<Path, Optional<Path>>> companion :
                COMPANIONS.entrySet()) {
              Optional<Path> file = companion.getValue().apply(picture);
              if (isTiff && file.isPresent()) {
                copy(file.get(), stage.resolve(companion.getKey()));
              }
            }
          }
        });
  }

  /** Copying from a stream drops the read-only flag, so the copy can be deleted later. */
  private static void copy(Path from, Path to) throws IOException {
    try (InputStream in = Files.newInputStream(from)) {
      Files.copy(in, to);
    }
  }
}

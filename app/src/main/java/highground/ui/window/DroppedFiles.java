package highground.ui.window;

import static java.util.Objects.requireNonNull;

import highground.building.request.LayerRole;
import highground.formats.backdrop.Backdrop;
import highground.formats.raster.Raster;
import highground.formats.source.SourceFiles;
import highground.formats.source.TimeUnits;
import highground.project.folder.Project;
import highground.project.results.RunFolder;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Files that were dropped on the window, sorted by what they are.
 *
 * @param project a project or result to open
 * @param backdrop a picture to show under the map
 * @param layers the files to import, each with the role that was guessed for it
 */
record DroppedFiles(@Nullable Path project, @Nullable Path backdrop, Map<Path, LayerRole> layers) {
  private static final String COMPANIONS =
      "dbf|shx|prj|cpg|qix|sbn|sbx|qmd|qpj|ovr|tfw|tifw|wld|msk|gpkg-wal|gpkg-shm|qml";

  /** Sorts the files. This is slow, because it reads them. */
  static DroppedFiles of(List<Path> paths) {
    Path project =
        paths.stream()
            .filter(path -> Project.isProject(path) || RunFolder.isRun(path))
            .findFirst()
            .orElse(null);
    if (project != null) {
      return new DroppedFiles(project, null, Map.of());
    }
    // Any part of a shapefile stands for the whole.
    List<Path> files =
        paths.stream()
            .filter(path -> !path.toString().matches("(?i).*\\.(aux|shp)\\.xml"))
            .flatMap(
                path ->
                    SourceFiles.extension(path).matches(COMPANIONS)
                        ? SourceFiles.companion(path, "shp").stream()
                        : Stream.of(path))
            .distinct()
            .toList();
    Path backdrop = files.stream().filter(Backdrop::isPictureFile).findFirst().orElse(null);
    boolean isSeries = files.stream().filter(DroppedFiles::isFrame).count() > 1;
    Map<Path, LayerRole> layers = new LinkedHashMap<>();
    files.stream()
        .filter(file -> !file.equals(backdrop))
        .map(
            file ->
                isSeries && isFrame(file)
                    ? requireNonNull(file.toAbsolutePath().getParent())
                    : file)
        .forEach(file -> layers.computeIfAbsent(file, LayerRole::guess));
    if (layers.isEmpty() && backdrop == null) {
      throw SourceFiles.badInput(
          paths.get(0), "is no layer by itself. Drop the file that it belongs to.");
    }
    return new DroppedFiles(null, backdrop, layers);
  }

  private static boolean isFrame(Path file) {
    return Raster.hasRasterExtension(file)
        && TimeUnits.secondsInName(SourceFiles.stem(file), 1).isPresent();
  }
}

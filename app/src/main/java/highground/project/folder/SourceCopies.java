package highground.project.folder;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import highground.building.request.ImportRequest;
import highground.formats.source.SourceFiles;
import highground.model.validation.Cancellation;
import highground.project.json.SavedJson;
import highground.project.storage.Staging;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The project's copies of the files that it was imported from. With them, one layer can be imported
 * again wherever the project has been moved.
 */
final class SourceCopies {
  static final String FOLDER = "sources";
  private static final String EXTENSIONS_COPIED_FROM_FOLDERS =
      "asc|tiff?|geotiff|prj|csv|shp|shx|dbf|cpg|xml|msk|tfw|tiff?w|gfw|geotiffw|wld";

  private final Path project;
  private final Map<Path, String> copies = new HashMap<>();

  SourceCopies(Path project) {
    this.project = project.toAbsolutePath().normalize();
  }

  /**
   * Copies the request's files that are not in the project yet. Returns the request as JSON, with
   * paths relative to the project.
   */
  JsonNode copyIn(ImportRequest request) throws IOException {
    SimpleModule paths =
        new SimpleModule()
            .addSerializer(
                Path.class,
                new JsonSerializer<Path>() {
                  @Override
                  public void serialize(Path path, JsonGenerator out, SerializerProvider unused)
                      throws IOException {
                    out.writeString(path.toString());
                  }
                });
    JsonNode json = SavedJson.MAPPER.copy().registerModule(paths).valueToTree(request);
    for (JsonNode source : json.findParents("eastField")) {
      if (source.path("file").isTextual()) {
        ((ObjectNode) source)
            .put("file", copy(Path.of(source.path("file").asText()).toAbsolutePath().normalize()));
      }
    }
    return json;
  }

  private String copy(Path original) throws IOException {
    if (!copies.containsKey(original)) {
      Path target = original;
      if (!original.startsWith(project.resolve(FOLDER))) {
        Path copyFolder =
            Stream.iterate(1, number -> number + 1)
                .map(number -> project.resolve(FOLDER).resolve(String.valueOf(number)))
                .filter(folder -> !Files.exists(folder))
                .findFirst()
                .orElseThrow();
        target = copyFolder.resolve(String.valueOf(original.getFileName()));
        boolean isFolder = Files.isDirectory(original);
        Path into = Files.createDirectories(isFolder ? target : copyFolder);
        for (Path file : SourceFiles.withCompanions(original)) {
          Cancellation.check();
          if (!isFolder || SourceFiles.extension(file).matches(EXTENSIONS_COPIED_FROM_FOLDERS)) {
            // Copying from a stream drops the read-only flag, so the copy can be deleted later.
            try (InputStream in = Files.newInputStream(file)) {
              Files.copy(in, into.resolve(String.valueOf(file.getFileName())));
            }
          }
        }
      }
      copies.put(original, project.relativize(target).toString().replace(File.separatorChar, '/'));
    }
    return requireNonNull(copies.get(original));
  }

  /**
   * Reads the JSON that {@link #copyIn} returned, and resolves its paths against the project's
   * folder.
   */
  ImportRequest request(JsonNode saved) throws IOException {
    SimpleModule paths =
        new SimpleModule()
            .addDeserializer(
                Path.class,
                new JsonDeserializer<Path>() {
                  @Override
                  public Path deserialize(JsonParser in, DeserializationContext unused)
                      throws IOException {
                    Path file = project.resolve(in.getValueAsString("")).normalize();
                    if (!file.startsWith(project.resolve(FOLDER))) {
                      throw new IOException("a source lies outside the project");
                    }
                    return file;
                  }
                });
    return SavedJson.MAPPER.copy().registerModule(paths).treeToValue(saved, ImportRequest.class);
  }

  /** Deletes the copies that a saved request does not name. */
  void deleteUnused(JsonNode saved) {
    List<Path> used = saved.findValuesAsText("file").stream().map(project::resolve).toList();
    File[] copyFolders =
        project.resolve(FOLDER).toFile().listFiles((parent, name) -> name.matches("\\d+"));
    for (File copyFolder : copyFolders == null ? new File[0] : copyFolders) {
      if (used.stream().noneMatch(file -> file.startsWith(copyFolder.toPath()))) {
        Staging.deleteTree(copyFolder.toPath());
      }
    }
    project.resolve(FOLDER).toFile().delete();
  }
}

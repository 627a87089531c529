package highground.project.results;

import com.fasterxml.jackson.databind.node.MissingNode;
import highground.model.study.Study;
import highground.project.columns.StudyFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A project's study as it was imported, which results record as their origin.
 *
 * @param file the project's study.hgz
 * @param fingerprint changes whenever an import changes the study
 */
public record ImportedStudy(Study study, Path file, String fingerprint) {
  /** Writes a result's own study. If that is the imported one, the project's file is copied. */
  @SuppressWarnings("ReferenceEquality") // Comparing two studies by value would walk a whole city.
  void writeInto(Path folder, Study own) throws IOException {
    Path target = folder.resolve(StudyFile.NAME);
    if (own == study && Files.exists(file)) {
      Files.write(target, Files.readAllBytes(file));
    }
    // Another program may have imported into the project since it was opened.
    if (!Files.exists(target) || !StudyFile.fingerprint(target).equals(fingerprint)) {
      StudyFile.write(target, own, MissingNode.getInstance());
    }
  }

  /**
   * Reads a result's own study. It shares the project's study in memory if the two are the same.
   */
  static Study readFrom(Path folder, @Nullable ImportedStudy imported) {
    Path own = folder.resolve(StudyFile.NAME);
    return imported != null && StudyFile.fingerprint(own).equals(imported.fingerprint)
        ? imported.study
        : StudyFile.read(own);
  }

  /** For saving a result that was made from an earlier import. */
  public ImportedStudy withFingerprint(String other) {
    return new ImportedStudy(study, file, other);
  }
}

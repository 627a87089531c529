package highground.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import highground.building.inundation.DepthCoding;
import highground.building.inundation.FloodSource;
import highground.building.inundation.FloodTiming;
import highground.building.request.ImportRequest;
import highground.building.streets.StreetSource;
import highground.building.study.StudyImporter;
import highground.formats.source.LengthUnit;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.methods.evacuation.RunListener;
import highground.methods.evacuation.Runner;
import highground.model.scenario.Method;
import highground.model.scenario.Routing;
import highground.model.scenario.Scenario;
import highground.model.study.ImportNote;
import highground.model.study.Study;
import highground.results.run.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Imports the invented hamlet of src/test/resources/README.md. A test replaces the files that it is
 * about.
 */
public final class Hamlet {
  public static final Path FILES = Path.of("src/test/resources/hamlet");
  public static final Scenario SHORTEST =
      Scenario.TODAY.with(Routing.DEFAULT.withMethod(Method.SHORTEST));

  public Path streets = FILES.resolve("streets.shp");
  public Path people = FILES.resolve("people.shp");
  public Path shelters = FILES.resolve("shelters.shp");
  public Path safeArea;
  public Path flood;
  public LengthUnit unit = LengthUnit.M;
  public String system = "";
  public String filter = "";

  public static Study with(Consumer<Hamlet> change) {
    Hamlet files = new Hamlet();
    change.accept(files);
    return StudyImporter.read(
        new ImportRequest(
            "Hamlet",
            StreetSource.of(Source.of(files.streets)),
            List.of(new ImportRequest.People("People", Source.of(files.people), "")),
            files.shelters == null
                ? null
                : new ImportRequest.Shelters(
                    Source.of(files.shelters),
                    "",
                    "",
                    files.filter,
                    false,
                    null,
                    ImportRequest.Doors.DEFAULT),
            new ImportRequest.SafeGround(
                files.safeArea == null ? null : Source.of(files.safeArea),
                null,
                null,
                null,
                null,
                null,
                List.of()),
            Stream.ofNullable(files.flood)
                .map(
                    flood ->
                        new FloodSource(
                            "Flood",
                            Source.of(flood),
                            null,
                            files.unit,
                            FloodTiming.FROM_FILES,
                            null,
                            null,
                            0.5,
                            false,
                            DepthCoding.FROM_FILES))
                .toList(),
            files.system));
  }

  public static Run run(Study study, Scenario scenario) {
    return new Runner(study, 1, RunListener.NONE).run(scenario);
  }

  /** The time at which each person's journey ends, in the order of the population file. */
  public static List<Integer> endSeconds(Run run) {
    return IntStream.range(0, run.journeys().personCount())
        .mapToObj(person -> run.journeys().ofPerson(person).endSeconds())
        .toList();
  }

  public static List<String> warnings(Study study) {
    return study.notes().stream().filter(ImportNote::warning).map(ImportNote::text).toList();
  }

  public static Path write(Path file, String text) {
    return write(file, text.getBytes(UTF_8));
  }

  public static Path write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Copies the files of a folder whose names match a regular expression. */
  public static void copy(Path from, String names, Path to) {
    SourceFiles.filesIn(from).stream()
        .filter(file -> file.getFileName().toString().matches(names))
        .forEach(
            file -> write(to.resolve(file.getFileName()), SourceFiles.firstBytes(file, 1 << 20)));
  }
}

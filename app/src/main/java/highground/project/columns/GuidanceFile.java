package highground.project.columns;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.project.json.SavedJson;
import highground.results.run.EvacuationCurve;
import highground.results.run.Guidance;
import highground.results.run.Optimum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A run's earliest-arrival flow or signposts in one file. A run that has neither has no such file.
 */
public final class GuidanceFile {
  public static final String NAME = "guidance.hgz";

  /** The figures of the earliest-arrival flow that are not columns. */
  private record FlowHeader(
      @JsonProperty("stepSeconds") int stepSeconds,
      @JsonProperty("exact") boolean exact,
      @JsonProperty("sheltersFill") boolean sheltersFill,
      @JsonProperty("roundingSeconds") double roundingSeconds,
      @JsonProperty("roundingFlowShare") double roundingFlowShare) {}

  private GuidanceFile() {}

  public static void write(Path file, Guidance guidance) throws IOException {
    if (guidance.equals(Guidance.NONE)) {
      return;
    }
    try (ColumnWriter out = new ColumnWriter(file)) {
      out.ints("signposts.link", guidance.signposts(), Integer::intValue);
      JourneysFile.write(out, "otherOrder", Stream.ofNullable(guidance.otherOrderCurve()).toList());
      Optimum optimum = guidance.optimum();
      JourneysFile.write(out, "flow", Stream.ofNullable(optimum).map(Optimum::curve).toList());
      if (optimum != null) {
        out.ints("left.journey", optimum.unsavedJourneys(), Integer::intValue);
        out.json(
            "optimum",
            SavedJson.versioned(
                new FlowHeader(
                    optimum.stepSeconds(),
                    optimum.exact(),
                    optimum.sheltersFill(),
                    optimum.roundingSeconds(),
                    optimum.roundingFlowShare())));
      }
    }
  }

  public static Guidance read(Path file, int people) {
    return !Files.exists(file)
        ? Guidance.NONE
        : ColumnReader.read(
            file,
            "Run the scenario again.",
            in -> {
              Optimum optimum = null;
              for (EvacuationCurve curve : JourneysFile.readCurves(in, "flow", people)) {
                FlowHeader header = SavedJson.value(in.json("optimum"), FlowHeader.class);
                optimum =
                    new Optimum(
                        curve,
                        Arrays.stream(in.ints("left.journey")).boxed().toList(),
                        header.stepSeconds(),
                        header.exact(),
                        header.sheltersFill(),
                        header.roundingSeconds(),
                        header.roundingFlowShare());
              }
              return new Guidance(
                  optimum,
                  JourneysFile.readCurves(in, "otherOrder", people).stream()
                      .findFirst()
                      .orElse(null),
                  Arrays.stream(in.ints("signposts.link")).boxed().toList());
            });
  }
}

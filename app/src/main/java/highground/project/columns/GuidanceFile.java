package highground.project.columns;

import com.fasterxml.jackson.databind.JsonNode;
import highground.project.json.Json;
import highground.results.run.Curve;
import highground.results.run.Guidance;
import highground.results.run.Optimum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** A run's optimum or signposts in one file. A run that has neither has none. */
public final class GuidanceFile {
  public static final String NAME = "guidance.hgz";

  private GuidanceFile() {}

  public static void write(Path file, Guidance guidance) throws IOException {
    if (guidance.equals(Guidance.NONE)) {
      return;
    }
    try (ColumnWriter out = new ColumnWriter(file)) {
      out.ints("signposts.link", guidance.signposts(), Integer::intValue);
      JourneysFile.write(out, "otherOrder", Stream.ofNullable(guidance.otherOrder()).toList());
      Optimum optimum = guidance.optimum();
      JourneysFile.write(out, "flow", Stream.ofNullable(optimum).map(Optimum::curve).toList());
      if (optimum != null) {
        out.ints("left.journey", optimum.left(), Integer::intValue);
        out.json(
            "optimum",
            Json.versioned()
                .put("stepSeconds", optimum.stepSeconds())
                .put("exact", optimum.exact())
                .put("sheltersFill", optimum.sheltersFill())
                .put("roundingSeconds", optimum.roundingSeconds())
                .put("roundingFlowShare", optimum.roundingFlowShare()));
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
              for (Curve curve : JourneysFile.curves(in, "flow", people)) {
                JsonNode json = in.json("optimum");
                optimum =
                    new Optimum(
                        curve,
                        Arrays.stream(in.ints("left.journey")).boxed().toList(),
                        Json.whole(json, "stepSeconds"),
                        Json.flag(json, "exact"),
                        Json.flag(json, "sheltersFill"),
                        Json.number(json, "roundingSeconds"),
                        Json.number(json, "roundingFlowShare"));
              }
              return new Guidance(
                  optimum,
                  JourneysFile.curves(in, "otherOrder", people).stream().findFirst().orElse(null),
                  Arrays.stream(in.ints("signposts.link")).boxed().toList());
            });
  }
}

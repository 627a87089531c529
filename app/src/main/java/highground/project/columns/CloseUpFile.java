package highground.project.columns;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.methods.closeup.CloseUp;
import highground.optimisation.calibration.Calibration;
import highground.project.json.SavedJson;
import highground.simulation.automaton.AutomatonLayout;
import highground.simulation.automaton.Recording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The figures and the replay of a close-up in one file. The automaton's layout is not saved; the
 * reader builds it again.
 */
public record CloseUpFile(CloseUp closeUp, @Nullable Calibration calibration) {
  public static final String NAME = "close-up.hgz";

  /** The members of figures.json. */
  private record Figures(
      @JsonProperty("seeds") int seeds,
      @JsonProperty("movements") List<CloseUp.MovementResult> movements,
      @JsonProperty("patches") List<CloseUp.HeatMapCell> heatMap,
      @JsonProperty("compliance") List<CloseUp.Compliance> compliance,
      @JsonProperty("calibration") @Nullable Calibration calibration) {}

  public void write(Path file) throws IOException {
    try (ColumnWriter out = new ColumnWriter(file)) {
      out.json(
          "figures",
          SavedJson.versioned(
              new Figures(
                  closeUp.seeds(),
                  closeUp.movements(),
                  closeUp.heatMap(),
                  closeUp.compliance(),
                  calibration)));
      List<int[]> frames = closeUp.recording().frames();
      int[] positions = frames.stream().flatMapToInt(Arrays::stream).toArray();
      out.points("places", closeUp.recording().places(), Function.identity());
      out.ints("frames.count", frames, frame -> frame.length);
      out.ints("frames", positions.length, i -> positions[i]);
    }
  }

  public static CloseUpFile read(Path file, AutomatonLayout layout) {
    return ColumnReader.read(
        file,
        "Simulate the close-up again.",
        in -> {
          Figures figures = SavedJson.value(in.json("figures"), Figures.class);
          int[] positions = in.ints("frames");
          List<int[]> frames = new ArrayList<>();
          int start = 0;
          for (int count : in.ints("frames.count")) {
            frames.add(Arrays.copyOfRange(positions, start, start + count));
            start += count;
          }
          return new CloseUpFile(
              new CloseUp(
                  layout,
                  new Recording(in.points("places"), frames),
                  figures.seeds(),
                  figures.movements(),
                  figures.heatMap(),
                  figures.compliance()),
              figures.calibration());
        });
  }
}

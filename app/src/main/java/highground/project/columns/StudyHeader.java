package highground.project.columns;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.flood.FloodDepths;
import highground.model.geometry.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The study.json inside study.hgz. Its bytes are part of the study's fingerprint, so it keeps
 * format 3 for as long as the columns stay the same. An unchanged import then outdates no result.
 *
 * @param terrain true if the file has the ground's heights; otherwise null
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record StudyHeader(
    @JsonProperty("format") int format,
    @JsonProperty("name") String name,
    @JsonProperty("coordinateSystem") String coordinateSystem,
    @JsonProperty(value = "invented", defaultValue = "false") boolean invented,
    @JsonProperty(value = "populations", defaultValue = "[\"People\"]") List<String> populations,
    @JsonProperty(value = "floods", defaultValue = "[]") List<StudyHeader.FloodEntry> floods,
    @JsonProperty(value = "terrain", defaultValue = "null") @Nullable Boolean terrain,
    @JsonProperty("notes") List<StudyHeader.Note> notes) {
  static final int FORMAT = 3;

  /** A flood that is only change events has no closing depth and no detail. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record FloodEntry(
      @JsonProperty("name") String name,
      @JsonProperty(value = "closingDepthMetres", defaultValue = "null")
          @Nullable Double closingDepthMetres,
      @JsonProperty(value = "detail", defaultValue = "null") FloodDepths.@Nullable Detail detail) {}

  /** Only a note of format 1 has its place here. Later formats keep the places in columns. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Note(
      @JsonProperty("warning") boolean warning,
      @JsonProperty("text") String text,
      @JsonProperty(value = "place", defaultValue = "null") @Nullable Point place) {}
}

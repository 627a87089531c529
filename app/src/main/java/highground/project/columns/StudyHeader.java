package highground.project.columns;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.flood.FloodDepths;
import highground.model.geometry.Point;
import highground.model.study.ImportNote;
import highground.model.study.Remedy;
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

  /**
   * Only a note of format 1 has its place here. Later formats keep the places in columns.
   *
   * @param people the people whom a safety warning affects; null for any other note
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Note(
      @JsonProperty("warning") boolean warning,
      @JsonProperty("text") String text,
      @JsonProperty(value = "place", defaultValue = "null") @Nullable Point place,
      @JsonProperty(value = "people", defaultValue = "null") @Nullable Long people,
      @JsonProperty(value = "remedies", defaultValue = "null") @Nullable List<Remedy> remedies) {
    static Note of(ImportNote note) {
      return new Note(
          note.warning(),
          note.text(),
          null,
          note.rank() == ImportNote.Rank.SAFETY ? Long.valueOf(note.people()) : null,
          note.remedies().isEmpty() ? null : note.remedies());
    }

    ImportNote at(List<Point> places) {
      return new ImportNote(
          people != null
              ? ImportNote.Rank.SAFETY
              : warning ? ImportNote.Rank.WARNING : ImportNote.Rank.INFO,
          text,
          places,
          people == null ? ImportNote.UNCOUNTED : people,
          remedies == null ? List.of() : remedies);
    }
  }
}

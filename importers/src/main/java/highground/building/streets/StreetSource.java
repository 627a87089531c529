package highground.building.streets;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.formats.source.Source;
import highground.model.validation.Ranges;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The file of a study's streets, with the user's options for reading it. The file holds lines or a
 * MATSim network.
 *
 * @param bridgeField the field that marks bridges; empty for a field with a usual name
 * @param joinMetres the distance within which street ends are joined
 * @param evacuationArea the polygons to which the study is clipped
 * @param opened the closed streets and barriers to open, as {@link Openings} reads them
 */
public record StreetSource(
    @JsonProperty("source") Source source,
    @JsonProperty("widths") StreetWidths widths,
    @JsonProperty("bridgeField") String bridgeField,
    @JsonProperty("joinMetres") double joinMetres,
    @JsonProperty("joinCrossings") boolean joinCrossings,
    @JsonProperty("evacuationArea") @Nullable Source evacuationArea,
    @JsonProperty(value = "opened", defaultValue = "[]") List<String> opened) {
  public static final double DEFAULT_JOIN_METRES = 1;

  public StreetSource {
    Ranges.require("The distance within which street ends are joined", joinMetres, 0, 50, " m");
    opened = opened.stream().map(String::strip).filter(each -> !each.isEmpty()).distinct().toList();
  }

  public static StreetSource of(Source source) {
    return new StreetSource(
        source, StreetWidths.DEFAULT, "", DEFAULT_JOIN_METRES, false, null, List.of());
  }
}

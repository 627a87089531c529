package highground.model.study;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * An import option that would mend a warning. The window shows it as a button.
 *
 * @param flag the option's command-line flag, without the dashes
 * @param value the flag's value; empty for a switch
 * @param layer the name of the flood or population that the option belongs to; otherwise empty
 */
public record Remedy(
    @JsonProperty("flag") String flag,
    @JsonProperty("value") String value,
    @JsonProperty("layer") String layer) {
  public static Remedy of(String flag, String value) {
    return new Remedy(flag, value, "");
  }

  public static Remedy of(String flag) {
    return of(flag, "");
  }
}

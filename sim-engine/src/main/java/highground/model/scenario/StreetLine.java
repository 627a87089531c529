package highground.model.scenario;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.network.WholeStreet;

/**
 * A street by its course, which outlasts a new import where its links' numbers do not. One without
 * a name goes by # and its id.
 */
public record StreetLine(@JsonProperty("street") String name, @JsonProperty("line") Polyline line) {
  public static StreetLine of(Network network, WholeStreet street) {
    Link first = street.firstLink(network);
    return new StreetLine(first.name().isEmpty() ? "#" + first.id() : first.name(), street.line());
  }

  public Point middle() {
    return line.pointAt(line.lengthMetres() / 2);
  }
}

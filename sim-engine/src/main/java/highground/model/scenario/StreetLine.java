package highground.model.scenario;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.geometry.Point;
import highground.model.geometry.Polyline;
import highground.model.network.Link;
import highground.model.network.Network;
import highground.model.network.WholeStreet;

/**
 * A street, identified by its geometry. Link numbers change with a new import, but the geometry
 * stays.
 *
 * @param name the street's name. A street without a name has "#" and the id of its first link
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

package highground.scenario;

import highground.geometry.Point;
import highground.geometry.Polyline;
import highground.network.Link;
import highground.network.Network;
import highground.network.WholeStreet;

/**
 * A street by its course, which outlasts a new import where its links' numbers do not. One without
 * a name goes by # and its id.
 */
public record StreetLine(String name, Polyline line) {
  public static StreetLine of(Network network, WholeStreet street) {
    Link first = street.first(network);
    return new StreetLine(first.name().isEmpty() ? "#" + first.id() : first.name(), street.line());
  }

  public Point middle() {
    return line.pointAt(line.lengthMetres() / 2);
  }
}

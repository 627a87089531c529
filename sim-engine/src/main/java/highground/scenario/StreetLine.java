package highground.scenario;

import highground.geometry.Point;
import highground.geometry.Polyline;
import highground.network.Network;
import highground.network.WholeStreet;

/** A street by its course, which outlasts a new import where its links' numbers do not. */
public record StreetLine(String name, Polyline line) {
  public static StreetLine of(Network network, WholeStreet street) {
    return new StreetLine(street.first(network).name(), street.line());
  }

  public Point middle() {
    return line.pointAt(line.lengthMetres() / 2);
  }
}

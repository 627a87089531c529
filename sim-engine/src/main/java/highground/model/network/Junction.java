package highground.model.network;

import highground.model.geometry.Point;

/**
 * A node of the network.
 *
 * @param midStreet true where Highground cut a street in two. Such a cut adds no rounding to a
 *     travel time
 */
public record Junction(String id, Point place, boolean midStreet) {}

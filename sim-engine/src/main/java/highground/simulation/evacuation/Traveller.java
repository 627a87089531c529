package highground.simulation.evacuation;

/**
 * What the simulation moves: a walker, a car, or one of them standing for a sample's neighbours.
 *
 * @param household whose place and street it starts from
 * @param persons how many people share its fate
 * @param streetSeconds when it reaches the street
 * @param metresPerSecond infinite if it goes at each link's own speed
 * @param homeFloodSeconds when the water reaches its starting place, or {@link ChangeEvents#NEVER}
 * @param caughtSeconds when the water catches it before it reaches the street, or {@link
 *     ChangeEvents#NEVER}
 */
public record Traveller(
    int household,
    int persons,
    boolean drives,
    int departureSeconds,
    int streetSeconds,
    float metresPerSecond,
    Start start,
    int homeFloodSeconds,
    int caughtSeconds) {}

package highground.model.network;

/**
 * A network change event (Lämmel, Grether and Nagel 2010, section 2.2). The link has this state
 * from this second until its next event.
 */
public record ChangeEvent(int seconds, int link, LinkState state) {}

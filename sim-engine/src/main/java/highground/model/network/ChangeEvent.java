package highground.model.network;

/** From this second until its next event, a link is in this state. */
public record ChangeEvent(int seconds, int link, LinkState state) {}

package highground.model.flood;

import highground.model.network.ChangeEvent;
import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.model.network.LinkState;
import highground.model.network.Network;
import highground.model.network.Passage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The deepest water anywhere along each link, frame by frame. */
public final class StreetDepths {
  private final int[] frameSeconds;
  private final char[] millimetres;
  private final int @Nullable [] wetSeconds;

  /** Takes over the arrays. The depths run link by link, and within a link frame by frame. */
  public StreetDepths(int[] frameSeconds, char[] millimetres) {
    this(frameSeconds, millimetres, null);
  }

  /** With {@code wetSeconds}, no frame holds on a link before the water gets there. */
  public StreetDepths(int[] frameSeconds, char[] millimetres, int @Nullable [] wetSeconds) {
    this.frameSeconds = frameSeconds;
    this.millimetres = millimetres;
    this.wetSeconds = wetSeconds;
  }

  /** Before this second a link is dry, whatever the frames say. */
  public int wetSeconds(int link) {
    return wetSeconds == null ? 0 : wetSeconds[link];
  }

  public int frameCount() {
    return frameSeconds.length;
  }

  public int frameSeconds(int frame) {
    return frameSeconds[frame];
  }

  public int lastFrameSeconds() {
    return frameSeconds[frameSeconds.length - 1];
  }

  /** The frame that holds at this second, or -1 before the first. */
  public int frameAt(int seconds) {
    int found = Arrays.binarySearch(frameSeconds, seconds);
    return found >= 0 ? found : -found - 2;
  }

  public char millimetres(int link, int frame) {
    return millimetres[link * frameSeconds.length + frame];
  }

  /**
   * On another network. A link has the depths of the one that it is a piece of; if that is {@link
   * Link#NONE}, it is deep from its {@code lostSeconds} on.
   */
  public StreetDepths onOtherLinks(int[] wholeOf, int[] lostSeconds) {
    int frames = frameCount();
    char[] depths = new char[wholeOf.length * frames];
    for (int i = 0; i < depths.length; i++) {
      int link = i / frames;
      boolean lost =
          lostSeconds[link] != ChangeEvents.NEVER
              && (wetSeconds != null || frameSeconds[i % frames] >= lostSeconds[link]);
      depths[i] =
          wholeOf[link] != Link.NONE
              ? millimetres(wholeOf[link], i % frames)
              : lost ? Character.MAX_VALUE : 0;
    }
    return new StreetDepths(
        frameSeconds,
        depths,
        wetSeconds == null
            ? null
            : IntStream.range(0, wholeOf.length)
                .map(
                    link ->
                        wholeOf[link] == Link.NONE ? lostSeconds[link] : wetSeconds(wholeOf[link]))
                .toArray());
  }

  /**
   * A link floods with the first frame that is this deep, and reopens with the next that is not.
   */
  public List<ChangeEvent> events(Network network, double closingDepthMetres) {
    int closing = Depth.closingMillimetres(closingDepthMetres);
    List<ChangeEvent> events = new ArrayList<>();
    for (int link = 0; link < network.linkCount(); link++) {
      boolean flooded = false;
      for (int frame = 0; frame < frameCount(); frame++) {
        if ((millimetres(link, frame) >= closing) != flooded) {
          flooded = !flooded;
          LinkState state =
              network.link(link).state().with(flooded ? Passage.FLOODED : Passage.OPEN);
          events.add(new ChangeEvent(Math.max(frameSeconds[frame], wetSeconds(link)), link, state));
        }
      }
    }
    return events;
  }
}

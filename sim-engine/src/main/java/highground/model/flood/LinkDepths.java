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

/**
 * The greatest depth along each link, frame by frame. Change events can be made from it for any
 * closing depth, so walkers and cars can have different ones.
 */
public final class LinkDepths {
  private final int[] frameSeconds;
  private final char[] millimetres;
  private final int @Nullable [] wetSeconds;

  /**
   * Keeps the arrays without copying them. The depths are ordered by link, and within a link by
   * frame.
   */
  public LinkDepths(int[] frameSeconds, char[] millimetres) {
    this(frameSeconds, millimetres, null);
  }

  /**
   * With {@code wetSeconds}, each link is dry until its own arrival time, whatever the frames say.
   */
  public LinkDepths(int[] frameSeconds, char[] millimetres, int @Nullable [] wetSeconds) {
    this.frameSeconds = frameSeconds;
    this.millimetres = millimetres;
    this.wetSeconds = wetSeconds;
  }

  /** The link is dry before this second, whatever the frames say. */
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

  /** The frame that applies at this second, or -1 before the first frame. */
  public int frameAt(int seconds) {
    int found = Arrays.binarySearch(frameSeconds, seconds);
    return found >= 0 ? found : -found - 2;
  }

  public char millimetres(int link, int frame) {
    return millimetres[link * frameSeconds.length + frame];
  }

  /**
   * The depths for a network in which links have been cut or added.
   *
   * @param originalLinkOf for each link, the original link of which it is a piece, or {@link
   *     Link#NONE} if the link is new. A piece has the depths of its original link
   * @param lostSeconds for each new link, the second from which it is under deep water
   */
  public LinkDepths forEditedNetwork(int[] originalLinkOf, int[] lostSeconds) {
    int frames = frameCount();
    char[] depths = new char[originalLinkOf.length * frames];
    for (int i = 0; i < depths.length; i++) {
      int link = i / frames;
      boolean flooded =
          lostSeconds[link] != ChangeEvents.NEVER
              && (wetSeconds != null || frameSeconds[i % frames] >= lostSeconds[link]);
      depths[i] =
          originalLinkOf[link] != Link.NONE
              ? millimetres(originalLinkOf[link], i % frames)
              : flooded ? Character.MAX_VALUE : 0;
    }
    return new LinkDepths(
        frameSeconds,
        depths,
        wetSeconds == null
            ? null
            : IntStream.range(0, originalLinkOf.length)
                .map(
                    link ->
                        originalLinkOf[link] == Link.NONE
                            ? lostSeconds[link]
                            : wetSeconds(originalLinkOf[link]))
                .toArray());
  }

  /**
   * The change events for a closing depth. A link floods with the first frame that reaches this
   * depth, and reopens with the next frame that is shallower.
   */
  public List<ChangeEvent> events(Network network, double closingDepthMetres) {
    int closingMillimetres = Depth.closingMillimetres(closingDepthMetres);
    List<ChangeEvent> events = new ArrayList<>();
    for (int link = 0; link < network.linkCount(); link++) {
      boolean flooded = false;
      for (int frame = 0; frame < frameCount(); frame++) {
        if ((millimetres(link, frame) >= closingMillimetres) != flooded) {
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

package highground.model.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The change events of every link. They are kept in sorted arrays and found by binary search, as in
 * section 2.2.1 of Lämmel, Grether and Nagel (2010).
 */
public final class ChangeEvents {
  public static final int NEVER = Integer.MAX_VALUE;

  private final List<ChangeEvent> inTimeOrder;
  private final int[] firstEventOfLink;
  private final int[] seconds;
  private final LinkState[] states;
  private final int[] nextFloodSeconds;
  private final int[] firstChangeSeconds;
  private final int[] permanentFloodSeconds;
  private final int[] changeSeconds;
  private final int[] reopeningSeconds;

  /** If a link has several events in the same second, the last one in the list counts. */
  public ChangeEvents(int linkCount, List<ChangeEvent> events) {
    List<ChangeEvent> byLink = lastPerLinkAndSecond(events);
    firstEventOfLink = new int[linkCount + 1];
    seconds = new int[byLink.size()];
    states = new LinkState[byLink.size()];
    nextFloodSeconds = new int[byLink.size()];
    firstChangeSeconds = new int[linkCount];
    Arrays.fill(firstChangeSeconds, NEVER);
    permanentFloodSeconds = firstChangeSeconds.clone();
    IntStream.Builder reopenings = IntStream.builder();
    for (int i = byLink.size() - 1; i >= 0; i--) {
      ChangeEvent event = byLink.get(i);
      boolean followed = firstEventOfLink[event.link() + 1]++ > 0;
      seconds[i] = event.seconds();
      states[i] = event.state();
      firstChangeSeconds[event.link()] = event.seconds();
      if (!followed && states[i].passage() == Passage.FLOODED) {
        permanentFloodSeconds[event.link()] = seconds[i];
      }
      int later = followed ? nextFloodSeconds[i + 1] : NEVER;
      nextFloodSeconds[i] = states[i].passage() == Passage.FLOODED ? seconds[i] : later;
      if (followed
          && states[i].passage() != Passage.OPEN
          && states[i + 1].passage() == Passage.OPEN) {
        reopenings.add(seconds[i + 1]);
      }
    }
    Arrays.parallelPrefix(firstEventOfLink, Integer::sum);
    changeSeconds = Arrays.stream(seconds).sorted().distinct().toArray();
    reopeningSeconds = reopenings.build().sorted().distinct().toArray();
    inTimeOrder = byLink.stream().sorted(Comparator.comparingInt(ChangeEvent::seconds)).toList();
  }

  public static ChangeEvents none(int linkCount) {
    return new ChangeEvents(linkCount, List.of());
  }

  private static List<ChangeEvent> lastPerLinkAndSecond(List<ChangeEvent> events) {
    List<ChangeEvent> sorted = new ArrayList<>(events);
    sorted.sort(Comparator.comparingInt(ChangeEvent::link).thenComparingInt(ChangeEvent::seconds));
    List<ChangeEvent> kept = new ArrayList<>();
    for (ChangeEvent event : sorted) {
      if (event.seconds() < 0) {
        throw new IllegalArgumentException("An event lies before the warning");
      }
      int last = kept.size() - 1;
      if (last >= 0
          && kept.get(last).link() == event.link()
          && kept.get(last).seconds() == event.seconds()) {
        kept.remove(last);
      }
      kept.add(event);
    }
    return kept;
  }

  public List<ChangeEvent> inTimeOrder() {
    return inTimeOrder;
  }

  /** One link's events, in time order. */
  public List<ChangeEvent> of(int link) {
    return IntStream.range(firstEventOfLink[link], firstEventOfLink[link + 1])
        .mapToObj(i -> new ChangeEvent(seconds[i], link, states[i]))
        .toList();
  }

  /** The second of the link's first event, or {@link #NEVER}. */
  public int firstChangeSeconds(int link) {
    return firstChangeSeconds[link];
  }

  /**
   * The second of the link's last event if that event floods the link; otherwise {@link #NEVER}.
   */
  public int permanentFloodSeconds(int link) {
    return permanentFloodSeconds[link];
  }

  /** The second of the last event on any link, or 0. */
  public int lastChangeSeconds() {
    return changeSeconds.length == 0 ? 0 : changeSeconds[changeSeconds.length - 1];
  }

  /** The number of the period that holds this second. No link changes within a period. */
  public int epochAt(int atSeconds) {
    return firstAfter(changeSeconds, 0, changeSeconds.length, atSeconds);
  }

  public LinkState stateAt(int link, int atSeconds, LinkState beforeAnyEvent) {
    int next = nextEvent(link, atSeconds);
    return next == firstEventOfLink[link] ? beforeAnyEvent : states[next - 1];
  }

  public Passage passageAt(int link, int atSeconds) {
    int next = nextEvent(link, atSeconds);
    return next == firstEventOfLink[link] ? Passage.OPEN : states[next - 1].passage();
  }

  /**
   * The first second at or after the given time in which the link is flooded, or {@link #NEVER}.
   */
  public int floodedFromSeconds(int link, int atSeconds) {
    int next = nextEvent(link, atSeconds);
    if (next > firstEventOfLink[link] && states[next - 1].passage() == Passage.FLOODED) {
      return atSeconds;
    }
    return next < firstEventOfLink[link + 1] ? nextFloodSeconds[next] : NEVER;
  }

  /** The first second at or after the given time in which the link is open, or {@link #NEVER}. */
  public int openFromSeconds(int link, int atSeconds) {
    if (passageAt(link, atSeconds) == Passage.OPEN) {
      return atSeconds;
    }
    for (int i = nextEvent(link, atSeconds); i < firstEventOfLink[link + 1]; i++) {
      if (states[i].passage() == Passage.OPEN) {
        return seconds[i];
      }
    }
    return NEVER;
  }

  /** The second of the link's first event after the given time, or {@link #NEVER}. */
  public int nextChangeSeconds(int link, int afterSeconds) {
    int next = nextEvent(link, afterSeconds);
    return next < firstEventOfLink[link + 1] ? seconds[next] : NEVER;
  }

  /** The first second after the given time in which any link reopens, or {@link #NEVER}. */
  public int nextReopeningSeconds(int afterSeconds) {
    int next = firstAfter(reopeningSeconds, 0, reopeningSeconds.length, afterSeconds);
    return next < reopeningSeconds.length ? reopeningSeconds[next] : NEVER;
  }

  private int nextEvent(int link, int atSeconds) {
    return firstAfter(seconds, firstEventOfLink[link], firstEventOfLink[link + 1], atSeconds);
  }

  private static int firstAfter(int[] sorted, int from, int to, int value) {
    int found = Arrays.binarySearch(sorted, from, to, value);
    return found >= 0 ? found + 1 : -found - 1;
  }
}

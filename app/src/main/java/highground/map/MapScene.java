package highground.map;

import highground.run.Run;
import highground.scenario.FloodUse;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Everything that one picture of the map depends on. Without a run, people stand at home. */
public record MapScene(
    Viewport view,
    Palette palette,
    @Nullable Run run,
    double seconds,
    @Nullable Selection selection,
    Sketch sketch,
    @Nullable Underlay underlay) {
  public MapScene(
      Viewport view,
      Palette palette,
      @Nullable Run run,
      double seconds,
      @Nullable Selection selection) {
    this(view, palette, run, seconds, selection, Sketch.NONE, null);
  }

  /** True if the two have the same ground and streets, which are slow to draw. */
  @SuppressWarnings(
      "ReferenceEquality") // A sketch may be long, and one that is unchanged is the very same.
  boolean liesLike(MapScene other) {
    return view.equals(other.view)
        && palette.equals(other.palette)
        && sketch == other.sketch
        && Objects.equals(underlay, other.underlay);
  }

  /** False for a run that left the flood out. */
  public static boolean showsFlood(@Nullable Run run) {
    return run == null || run.scenario().routing().flood() != FloodUse.NONE;
  }
}

package highground.rendering.map.scene;

import highground.model.scenario.FloodUse;
import highground.rendering.theme.Theme;
import highground.results.run.Run;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one picture of the map depends on. Without a run, people stand at home.
 *
 * @param theme takes the place of the water and the people
 * @param timeScale null for the run's own
 */
public record MapScene(
    Viewport view,
    Palette palette,
    @Nullable Run run,
    double seconds,
    @Nullable Selection selection,
    Sketch sketch,
    @Nullable Underlay underlay,
    @Nullable Theme theme,
    @Nullable TimeScale timeScale) {
  public MapScene(
      Viewport view,
      Palette palette,
      @Nullable Run run,
      double seconds,
      @Nullable Selection selection) {
    this(view, palette, run, seconds, selection, Sketch.NONE, null, null, null);
  }

  /** True if the two have the same ground, streets and theme, which are slow to draw. */
  // Comparing themes by value is slow, and an unchanged theme is the same object.
  @SuppressWarnings("ReferenceEquality")
  public boolean liesLike(MapScene other) {
    return view.equals(other.view)
        && palette.equals(other.palette)
        && theme == other.theme
        && sketch.outlines().equals(other.sketch.outlines())
        && Objects.equals(sketch.overlay(), other.sketch.overlay())
        && Objects.equals(underlay, other.underlay);
  }

  /** False for a run that left the flood out. */
  public static boolean showsFlood(@Nullable Run run) {
    return run == null || run.scenario().routing().flood() != FloodUse.NONE;
  }
}

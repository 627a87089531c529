package highground.rendering.map.scene;

import highground.model.scenario.FloodUse;
import highground.rendering.theme.Theme;
import highground.results.run.Run;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one picture of the map depends on.
 *
 * @param run null to show the people at home
 * @param theme replaces the water and the people; null for none
 * @param timeScale null to use the range of the run itself
 */
public record MapScene(
    Viewport view,
    Palette palette,
    @Nullable Run run,
    double seconds,
    @Nullable Selection selection,
    Sketch sketch,
    @Nullable RenderedBackdrop backdrop,
    @Nullable Theme theme,
    @Nullable EvacuationTimeScale timeScale) {
  public MapScene(
      Viewport view,
      Palette palette,
      @Nullable Run run,
      double seconds,
      @Nullable Selection selection) {
    this(view, palette, run, seconds, selection, Sketch.NONE, null, null, null);
  }

  /**
   * True if both scenes have the same ground, streets and theme. These layers are slow to draw, so
   * the renderer reuses them.
   */
  // Comparing themes by value is slow, and an unchanged theme is the same object.
  @SuppressWarnings("ReferenceEquality")
  public boolean hasSameStaticLayers(MapScene other) {
    return view.equals(other.view)
        && palette.equals(other.palette)
        && theme == other.theme
        && sketch.outlines().equals(other.sketch.outlines())
        && Objects.equals(sketch.overlay(), other.sketch.overlay())
        && Objects.equals(backdrop, other.backdrop);
  }

  /** False for a run that left the flood out. */
  public static boolean showsFlood(@Nullable Run run) {
    return run == null || run.scenario().routing().flood() != FloodUse.NONE;
  }
}

package highground.map;

import highground.run.Run;
import highground.scenario.FloodUse;
import org.jspecify.annotations.Nullable;

/** Everything that one picture of the map depends on. Without a run, people stand at home. */
public record MapScene(
    Viewport view,
    Palette palette,
    @Nullable Run run,
    double seconds,
    @Nullable Selection selection) {
  /** False for a run that left the flood out. */
  public static boolean showsFlood(@Nullable Run run) {
    return run == null || run.scenario().routing().flood() != FloodUse.NONE;
  }
}

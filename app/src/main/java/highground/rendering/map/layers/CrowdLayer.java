package highground.rendering.map.layers;

import highground.model.population.Household;
import highground.model.population.Population;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Picture;
import highground.rendering.map.scene.TimeScale;
import highground.rendering.map.scene.Viewport;
import highground.results.analysis.Crowd;
import highground.results.run.Run;
import highground.simulation.evacuation.Fate;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Every person, coloured by the time that they need. */
public final class CrowdLayer {
  private static final int SHADES = 64;
  private static final int RIM = 0x202020;

  private final Crowd crowd;
  private final int[] colours;
  private final BitSet drives = new BitSet();

  private final TimeScale scale;

  public CrowdLayer(Run run, TimeScale scale) {
    this.scale = scale;
    crowd = new Crowd(run);
    int[] shades =
        IntStream.rangeClosed(0, SHADES)
            .map(shade -> Palette.TIME.at((double) shade / SHADES))
            .toArray();

    colours =
        run.journeys().all().stream()
            .mapToInt(
                journey ->
                    shades[
                        journey.fate() == Fate.SAFE
                            ? (int) (scale.share(journey.endSeconds()) * SHADES)
                            : SHADES])
            .toArray();
    IntStream.range(0, crowd.size()).filter(i -> crowd.journey(i).drives()).forEach(drives::set);
  }

  public TimeScale scale() {
    return scale;
  }

  /** As it was last drawn. */
  public Crowd crowd() {
    return crowd;
  }

  /** Dots shrink as a crowd grows, and grow to life size as the view closes in. */
  static double radius(Viewport view, int count) {
    double least = count > 100_000 ? 0.6 : count > 2_000 ? 1.45 : 1.9;
    double closeness = Math.min(1.6, 1.2 / (view.metresPerPixel() * view.density()));
    return Math.max(
        view.density() * Math.max(least, Math.min(2.4, least + closeness)),
        0.22 / view.metresPerPixel());
  }

  /** Before there is a run. */
  public static void drawHomes(
      Picture picture, Viewport view, Palette palette, Population population) {
    Stamp dot = Stamp.dot(view, radius(view, population.households().size()) * 0.7, palette.ink());
    for (Household household : population.households()) {
      dot.press(
          picture.pixels(),
          view.column(household.place().x()),
          view.row(household.place().y()),
          palette.queue());
    }
  }

  public void draw(Picture picture, Viewport view, Palette palette, double seconds) {
    crowd.moveTo(seconds, 1.6 * view.metresPerPixel() * view.density());
    double radius = radius(view, crowd.size());
    Stamp walker = Stamp.dot(view, radius, RIM);
    Stamp atHome = Stamp.dot(view, Math.max(0.6, radius * 0.75), RIM);
    Stamp car = Stamp.square(view, Math.max(radius, 1 / view.metresPerPixel()), RIM);

    int[] pixels = picture.pixels();
    for (int i = 0; i < crowd.size(); i++) {
      Crowd.Doing doing = crowd.doing(i);
      if (doing == Crowd.Doing.MOVING
          || doing == Crowd.Doing.QUEUING
          || doing == Crowd.Doing.WAITING) {

        (doing == Crowd.Doing.WAITING ? atHome : drives.get(i) ? car : walker)
            .press(pixels, view.column(crowd.x(i)), view.row(crowd.y(i)), colours[i]);
      }
    }
    if (crowd.run().curve().notSafe() > 0) {
      drawNotSafe(pixels, view, palette, Math.max(radius, 2.4 * view.density()));
    }
  }

  private void drawNotSafe(int[] pixels, Viewport view, Palette palette, double radius) {
    Stamp cross = Stamp.cross(view, radius, palette.paper());
    Stamp ring = Stamp.ring(view, radius, palette.paper());
    // Thousands can share a few pixels, and one mark there says as much.
    BitSet marked = new BitSet();
    for (int i = 0; i < crowd.size(); i++) {
      boolean caught = crowd.doing(i) == Crowd.Doing.CAUGHT;
      if (caught || crowd.doing(i) == Crowd.Doing.STRANDED) {
        double column = view.column(crowd.x(i));
        double row = view.row(crowd.y(i));
        int patch = ((int) (row / radius / 1.5)) * view.width() + (int) (column / radius / 1.5);
        if (column >= 0
            && row >= 0
            && column < view.width()
            && row < view.height()
            && !marked.get(patch)) {
          marked.set(patch);
          (caught ? cross : ring)
              .press(pixels, column, row, caught ? palette.caught() : palette.ink());
        }
      }
    }
  }
}

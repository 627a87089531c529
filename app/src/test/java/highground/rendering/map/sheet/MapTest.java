package highground.rendering.map.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import highground.model.geometry.Point;
import highground.project.folder.Project;
import highground.project.results.RunFolder;
import highground.rendering.map.scene.MapScene;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Viewport;
import highground.results.run.Run;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MapTest {
  private final Project hamlet = Project.open(Path.of("src/test/resources/format-1"));
  private final Run run = RunFolder.read(hamlet.folder().resolve("runs/1"));
  private final MapRenderer renderer = new MapRenderer(hamlet.study());

  /** One metre per pixel. The origin of the hamlet is at column 100 and row 300. */
  private final Viewport view = new Viewport(new Point(500_400, 5_000_100), 1, 1000, 400, 1);

  private int colourAt(double seconds, int column, int row) {
    return renderer.draw(new MapScene(view, Palette.LIGHT, run, seconds, null))
            .pixels()[row * 1000 + column]
        & 0xffffff;
  }

  @Test
  void aStreetChangesColourWhenItsEventFires() {
    assertThat(colourAt(1199, 250, 300)).isEqualTo(Palette.LIGHT.street());
    assertThat(colourAt(1200, 250, 300)).isEqualTo(Palette.LIGHT.floodedStreet());
  }

  @Test
  void aCaughtPersonIsMarkedWhereTheWaterReachedThem() {
    // The person has walked for 20 s at 1.66 m/s, and is drawn up to 1.6 m to the side.
    assertThat(IntStream.range(0, 25).map(i -> colourAt(700, 131 + i % 5, 298 + i / 5)))
        .contains(Palette.LIGHT.caught());
  }

  @Test
  void hoveringDescribesTheStreetAndTheWater() {
    colourAt(700, 0, 0);

    assertThat(renderer.hoverInfoAt(250, 302).lines())
        .containsExactly(
            "Hill Road: 415 m, lets out 2.6 people a second",
            "The street floods at 20:00",
            "The water here reaches 0.5 m at 20:00");
    assertThat(renderer.hoverInfoAt(100, 200).lines()).containsExactly("The water is 1.5 m deep");
  }

  @Test
  void zoomingKeepsThePlaceUnderThePointer() {
    assertThat(view.zoomed(4, 120, 50).place(120, 50).distanceMetres(view.place(120, 50)))
        .isLessThan(1e-6);
    assertThat(view.roundMetresWithin(130)).isEqualTo(100);
    assertThat(view.zoomed(4, 0, 0).roundMetresWithin(130)).isEqualTo(20);
  }
}

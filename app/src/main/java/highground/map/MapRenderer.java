package highground.map;

import static java.util.Objects.requireNonNull;

import highground.analysis.Crowd;
import highground.flood.Flood;
import highground.flood.Water;
import highground.geometry.Point;
import highground.network.ChangeEvents;
import highground.network.Link;
import highground.run.Run;
import highground.study.Study;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws pictures of one study, and keeps between them what has not changed. It serves one thread.
 */
public final class MapRenderer {
  private static final double REACH_PIXELS = 6;

  private final Study study;
  private final GroundLayer ground;
  private final @Nullable WaterLayer water;
  private final StreetLayer streets;
  private final ChangeEvents noEvents;
  private Picture backdrop = new Picture(1, 1);
  private Picture picture = new Picture(1, 1);
  private @Nullable MapScene shown;
  private @Nullable CrowdLayer people;

  public MapRenderer(Study study) {
    this.study = study;
    ground = new GroundLayer(study);
    Water depths = study.water();
    water = depths == null ? null : new WaterLayer(depths);
    streets = new StreetLayer(study.network());
    noEvents = ChangeEvents.none(study.network().linkCount());
  }

  /** The picture is reused by the next call. */
  public Picture draw(MapScene scene) {
    Viewport view = scene.view();
    if (shown == null || !shown.liesLike(scene)) {
      prepare(scene);
    }
    shown = scene;
    System.arraycopy(backdrop.pixels(), 0, picture.pixels(), 0, backdrop.pixels().length);
    if (water != null && MapScene.showsFlood(scene.run())) {
      water.draw(picture, view, scene.palette(), scene.seconds());
      water.veilUnknown(picture, view, scene.palette());
    }
    streets.draw(picture, scene.palette(), events(scene), (int) scene.seconds());
    follow(scene.run());
    if (people == null) {
      CrowdLayer.drawHomes(picture, view, scene.palette(), study.population());
    } else {
      people.draw(picture, view, scene.palette(), scene.seconds());
    }
    Graphics2D graphics = picture.graphics();
    Marks marks = new Marks(graphics, view, scene.palette());
    SketchLayer.draw(graphics, view, scene.palette(), scene.sketch(), false);
    Selection selection = scene.selection();
    if (selection != null) {
      marks.selection(study.network(), selection);
    }
    marks.destinations(study.destinations(), crowd());
    if (people != null) {
      marks.queues(study.network(), people.crowd());
    }
    graphics.dispose();
    return picture;
  }

  private void prepare(MapScene scene) {
    Viewport view = scene.view();
    if (picture.width() != view.width() || picture.height() != view.height()) {
      picture = new Picture(view.width(), view.height());
      backdrop = new Picture(view.width(), view.height());
    }
    ground.draw(backdrop, scene);
    streets.trace(view);
  }

  @SuppressWarnings("ReferenceEquality") // Comparing two runs by value would walk a whole city.
  private void follow(@Nullable Run run) {
    if (people == null || people.crowd().run() != run) {
      // Let go first: two crowds of a city need not fit into memory together.
      people = null;
      people = run == null ? null : new CrowdLayer(run);
    }
  }

  private @Nullable Crowd crowd() {
    return people == null ? null : people.crowd();
  }

  private ChangeEvents events(MapScene scene) {
    Flood flood = study.flood();
    return flood != null && MapScene.showsFlood(scene.run()) ? flood.events() : noEvents;
  }

  /** Describes a pixel of the last picture. */
  public Probe probe(double column, double row) {
    MapScene scene = requireNonNull(shown);
    Viewport view = scene.view();
    Point place = view.place(column, row);
    double reach = REACH_PIXELS * view.density();
    int link = streets.linkNear(view, (int) column, (int) row, (int) reach);
    Captions captions = new Captions(study, events(scene), crowd(), (int) scene.seconds());
    List<String> lines =
        new ArrayList<>(captions.shelter(place, 2 * reach * view.metresPerPixel()));
    if (link != Link.NONE) {
      lines.addAll(captions.street(link));
    }
    lines.addAll(captions.person(place, reach * view.metresPerPixel()));
    if (MapScene.showsFlood(scene.run())) {
      lines.addAll(captions.water(place));
    }
    return new Probe(place, link, lines);
  }
}

package highground.rendering.map.sheet;

import static java.util.Objects.requireNonNull;

import highground.model.flood.Flood;
import highground.model.flood.Water;
import highground.model.geometry.Point;
import highground.model.network.ChangeEvents;
import highground.model.network.Link;
import highground.model.network.Streets;
import highground.model.study.Study;
import highground.rendering.map.layers.CrowdLayer;
import highground.rendering.map.layers.GroundLayer;
import highground.rendering.map.layers.Marks;
import highground.rendering.map.layers.SketchLayer;
import highground.rendering.map.layers.StreetLayer;
import highground.rendering.map.layers.ThemeLayer;
import highground.rendering.map.layers.WaterLayer;
import highground.rendering.map.scene.MapScene;
import highground.rendering.map.scene.Overlay;
import highground.rendering.map.scene.Picture;
import highground.rendering.map.scene.Probe;
import highground.rendering.map.scene.Selection;
import highground.rendering.map.scene.TimeScale;
import highground.rendering.map.scene.Viewport;
import highground.rendering.theme.Theme;
import highground.results.analysis.Crowd;
import highground.results.run.Run;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
  private final Streets whole;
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
    whole = new Streets(study.network());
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
    Theme theme = scene.theme();
    follow(theme == null ? scene.run() : null, scene.timeScale());
    Overlay overlay = scene.sketch().overlay();
    if (theme == null && overlay == null) {
      drawMoment(scene);
    }
    Graphics2D graphics = picture.graphics();
    if (overlay != null) {
      overlay.drawMoment(graphics, view, scene.palette(), scene.seconds());
    }
    Marks marks = new Marks(graphics, view, scene.palette());
    Optional.ofNullable(scene.selection()).ifPresent(marks::selection);
    SketchLayer.draw(graphics, view, scene.palette(), scene.sketch(), marks);
    if (overlay == null && (theme == null || !theme.table().name().equals("shelters"))) {
      marks.destinations(study.destinations(), crowd(), theme == null || theme.hasArrows());
    }
    if (theme != null) {
      new ThemeLayer(theme).label(marks, view, scene.palette());
    } else if (people != null) {
      marks.queues(study.network(), people.crowd());
    }
    graphics.dispose();
    return picture;
  }

  private void drawMoment(MapScene scene) {
    Viewport view = scene.view();
    if (water != null && MapScene.showsFlood(scene.run())) {
      water.draw(picture, view, scene.palette(), scene.seconds());
      water.veilUnknown(picture, view, scene.palette());
    }
    streets.draw(picture, scene.palette(), events(scene), (int) scene.seconds());
    if (people == null) {
      CrowdLayer.drawHomes(picture, view, scene.palette(), study.population());
    } else {
      people.draw(picture, view, scene.palette(), scene.seconds());
    }
  }

  /** A theme does not move, and so is drawn here too. */
  private void prepare(MapScene scene) {
    Viewport view = scene.view();
    if (picture.width() != view.width() || picture.height() != view.height()) {
      picture = new Picture(view.width(), view.height());
      backdrop = new Picture(view.width(), view.height());
    }
    ground.draw(backdrop, scene);
    streets.trace(view);
    Theme theme = scene.theme();
    Overlay overlay = scene.sketch().overlay();
    if (overlay != null) {
      streets.draw(backdrop, scene.palette(), noEvents, 0);
      Graphics2D graphics = backdrop.graphics();
      overlay.drawGround(graphics, view, scene.palette());
      graphics.dispose();
      Optional.ofNullable(theme)
          .map(ThemeLayer::new)
          .ifPresent(layer -> layer.draw(backdrop, view, scene.palette()));
    } else if (theme != null) {
      ThemeLayer layer = new ThemeLayer(theme);
      if (layer.liesUnderStreets()) {
        layer.draw(backdrop, view, scene.palette());
      } else if (water != null && MapScene.showsFlood(scene.run())) {
        water.drawExtent(backdrop, view, scene.palette());
      }
      streets.draw(backdrop, scene.palette(), noEvents, 0);
      if (!layer.liesUnderStreets()) {
        layer.draw(backdrop, view, scene.palette());
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // Comparing two runs by value would walk a whole city.
  private void follow(@Nullable Run run, @Nullable TimeScale scale) {
    if (people == null
        || people.crowd().run() != run
        || (scale != null && !scale.equals(people.scale()))) {
      // Let go first: two crowds of a city need not fit into memory together.
      people = null;
      people = run == null ? null : new CrowdLayer(run, scale == null ? TimeScale.of(run) : scale);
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
    double reachMetres = reach * view.metresPerPixel();
    Theme theme = scene.theme();
    if (theme != null) {
      int found = new ThemeLayer(theme).rowAt(place, reachMetres);
      return found != Selection.NONE
          ? new Probe(place, theme.describe(found), () -> Selection.of(theme, found))
          : new Probe(
              place,
              List.of(),
              () -> link == Link.NONE ? null : Selection.of(study.network(), link, place));
    }
    Captions captions = new Captions(study, whole, events(scene), crowd(), (int) scene.seconds());
    int shelter = captions.shelterNear(place, 2 * reachMetres);
    int person = captions.personNear(place, reachMetres);
    List<String> lines = new ArrayList<>();
    if (shelter != Selection.NONE) {
      lines.add(captions.shelter(shelter));
    }
    if (link != Link.NONE) {
      lines.addAll(captions.street(link));
    }
    if (person != Selection.NONE) {
      lines.add(captions.person(person));
    }
    if (MapScene.showsFlood(scene.run())) {
      lines.addAll(captions.water(place));
    }
    return new Probe(
        place,
        lines,
        () ->
            shelter != Selection.NONE
                ? Selection.ofShelter(study, shelter)
                : link != Link.NONE
                    ? Selection.of(study.network(), link, place).withJourney(person)
                    : person != Selection.NONE ? Selection.at(place).withJourney(person) : null);
  }
}

package highground.project.folder;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.project.json.EditJson;
import highground.project.json.Json;
import highground.project.storage.Staging;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The bookmarks of a workshop, in the order in which they are shown. */
public record Storyboard(List<Storyboard.Bookmark> bookmarks) {
  public static final Storyboard EMPTY = new Storyboard(List.of());
  private static final String FILE = "storyboard.json";

  /**
   * One moment to show.
   *
   * @param run the name of its folder
   * @param beside a second run to play beside it; empty for none
   * @param area what is in view; null for the whole town
   */
  public record Bookmark(
      String run, String beside, int seconds, @Nullable Bounds area, String caption) {}

  public Storyboard {
    bookmarks = List.copyOf(bookmarks);
  }

  /**
   * With other names for its runs. A bookmark goes if its run has none, since the old name may be
   * given anew.
   */
  public Storyboard renamed(Function<String, Optional<String>> name) {
    return new Storyboard(
        bookmarks.stream()
            .flatMap(
                each ->
                    name.apply(each.run()).stream()
                        .map(
                            run ->
                                new Bookmark(
                                    run,
                                    each.beside().isEmpty()
                                        ? ""
                                        : name.apply(each.beside()).orElse(""),
                                    each.seconds(),
                                    each.area(),
                                    each.caption())))
            .toList());
  }

  public static boolean isIn(Path project) {
    return Files.exists(project.resolve(FILE));
  }

  public static Storyboard read(Path project) {
    return !isIn(project)
        ? EMPTY
        : Json.read(
            project.resolve(FILE),
            json ->
                new Storyboard(
                    Json.list(json, "bookmarks").stream()
                        .map(
                            each ->
                                new Bookmark(
                                    Json.string(each, "run"),
                                    Json.string(each, "beside"),
                                    Json.whole(each, "seconds"),
                                    each.has("southWest")
                                        ? Bounds.EMPTY
                                            .including(EditJson.point(each, "southWest"))
                                            .including(EditJson.point(each, "northEast"))
                                        : null,
                                    Json.string(each, "caption")))
                        .toList()));
  }

  public void save(Path project) {
    ObjectNode json = Json.versioned();
    ArrayNode list = json.putArray("bookmarks");
    for (Bookmark each : bookmarks) {
      ObjectNode entry =
          list.addObject()
              .put("run", each.run())
              .put("beside", each.beside())
              .put("seconds", each.seconds())
              .put("caption", each.caption());
      Bounds area = each.area();
      if (area != null) {
        EditJson.put(
            EditJson.put(entry, "southWest", new Point(area.west(), area.south())),
            "northEast",
            new Point(area.east(), area.north()));
      }
    }
    Staging.write(project, List.of(FILE), stage -> Json.write(stage.resolve(FILE), json));
  }
}

package highground.project.folder;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.project.json.SavedJson;
import highground.project.storage.Staging;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bookmarks of a workshop, in the order in which they are shown. */
public record Storyboard(@JsonProperty("bookmarks") List<Storyboard.Bookmark> bookmarks) {
  public static final Storyboard EMPTY = new Storyboard(List.of());

  private static final String FILE = "storyboard.json";

  /**
   * One moment to show.
   *
   * @param run the id of a result
   * @param beside the id of a second result to play beside it; empty for none
   * @param southWest a corner of the view; null for the whole town
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Bookmark(
      @JsonProperty("run") String run,
      @JsonProperty("beside") String beside,
      @JsonProperty("seconds") int seconds,
      @JsonProperty("caption") String caption,
      @JsonProperty(value = "southWest", defaultValue = "null") @Nullable Point southWest,
      @JsonProperty(value = "northEast", defaultValue = "null") @Nullable Point northEast) {
    public static Bookmark of(
        String run, String beside, int seconds, @Nullable Bounds area, String caption) {
      return new Bookmark(
          run,
          beside,
          seconds,
          caption,
          area == null ? null : new Point(area.west(), area.south()),
          area == null ? null : new Point(area.east(), area.north()));
    }

    /** What is in view; null for the whole town. */
    public @Nullable Bounds area() {
      return southWest == null || northEast == null
          ? null
          : Bounds.EMPTY.including(southWest).including(northEast);
    }
  }

  public Storyboard {
    bookmarks = List.copyOf(bookmarks);
  }

  /** The storyboard after a result is deleted. A bookmark that had it on the side stays. */
  public Storyboard without(String id) {
    return new Storyboard(
        bookmarks.stream()
            .filter(each -> !each.run().equals(id))
            .map(
                each ->
                    each.beside().equals(id)
                        ? Bookmark.of(each.run(), "", each.seconds(), each.area(), each.caption())
                        : each)
            .toList());
  }

  /** The highest id that a bookmark names. Its result may be gone, but no other may take its id. */
  public int lastId() {
    return bookmarks.stream()
        .flatMap(each -> Stream.of(each.run(), each.beside()))
        .mapToInt(ResultStore::numberOf)
        .max()
        .orElse(0);
  }

  public static boolean isIn(Path project) {
    return Files.exists(project.resolve(FILE));
  }

  public static Storyboard read(Path project) {
    return isIn(project) ? SavedJson.read(project.resolve(FILE), Storyboard.class) : EMPTY;
  }

  public void save(Path project) {
    Staging.write(
        project,
        List.of(FILE),
        stage -> SavedJson.write(stage.resolve(FILE), SavedJson.versioned(this)));
  }
}

package highground.ui.workshop;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.methods.evacuation.RunListener;
import highground.methods.evacuation.Workshop;
import highground.model.geometry.Point;
import highground.model.scenario.Edit;
import highground.project.folder.Storyboard;
import highground.rendering.map.scene.EvacuationTimeScale;
import highground.rendering.text.EditDescriptions;
import highground.results.run.Run;
import highground.ui.session.ReplayClock;
import highground.ui.session.Session;
import highground.usecases.ListedResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/**
 * The state of a workshop: which runs are on show, the caption, and the current bookmark. It
 * carries out the presenter's commands.
 */
final class Presentation {
  private final Session session;
  private final ReplayClock clock;
  private final RunPanel left;
  private final RunPanel right;
  private final StringProperty caption = new SimpleStringProperty("");
  private final IntegerProperty bookmarkIndex = new SimpleIntegerProperty(-1);
  private final Subscription clockSubscription;
  private @Nullable ListedResult leftResult;
  private @Nullable ListedResult rightResult;
  private @Nullable WalkerReplay walker;

  /** True while the clock runs on to the next bookmark. */
  private boolean playingToBookmark;

  private boolean ended;

  Presentation(Session session, RunPanel left, RunPanel right) {
    this.session = session;
    this.left = left;
    this.right = right;
    clock = session.clock();
    clockSubscription = clock.seconds().subscribe(seconds -> tick(seconds.doubleValue()));
  }

  /** A job that finishes after the workshop has ended must leave the shared clock alone. */
  private <T> void startJob(String title, Function<RunListener, T> work, Consumer<T> done) {
    session
        .jobs()
        .quick()
        .start(
            title,
            work,
            result -> {
              if (!ended) {
                done.accept(result);
              }
            });
  }

  void end() {
    ended = true;
    clockSubscription.unsubscribe();
    clock.pause();
  }

  /** The bookmarks whose runs still exist. */
  List<Storyboard.Bookmark> bookmarks() {
    return session.storyboard().get().bookmarks().stream()
        .filter(each -> resultWithId(each.run()).isPresent())
        .toList();
  }

  private Optional<ListedResult> resultWithId(String id) {
    return session.results().withRuns().stream()
        .filter(listed -> listed.id().equals(id))
        .findFirst();
  }

  private void tick(double seconds) {
    if (walker != null) {
      left.walkerSketch().set(walker.sketchAt(seconds));
      caption.set(walker.captionAt(seconds));
    }
    if (playingToBookmark && seconds >= bookmarks().get(bookmarkIndex.get() + 1).seconds()) {
      playingToBookmark = false;
      Platform.runLater(() -> goTo(bookmarkIndex.get() + 1));
    }
  }

  /**
   * Goes to the next bookmark. If the bookmark is later in the same run and the clock is paused,
   * the replay plays until then. Otherwise it jumps there. After the last bookmark, this plays or
   * pauses.
   */
  void next() {
    List<Storyboard.Bookmark> all = bookmarks();
    if (bookmarkIndex.get() + 1 >= all.size()) {
      clock.toggle();
      return;
    }
    Storyboard.Bookmark next = all.get(bookmarkIndex.get() + 1);
    if (!clock.playing().get()
        && walker == null
        && bookmarkIndex.get() >= 0
        && resultWithId(next.run()).equals(Optional.ofNullable(leftResult))
        && next.seconds() > clock.seconds().get()) {
      playingToBookmark = true;
      clock.toggle();
    } else {
      goTo(bookmarkIndex.get() + 1);
    }
  }

  void back() {
    goTo(Math.max(0, bookmarkIndex.get() - 1));
  }

  void goTo(int index) {
    if (index < bookmarks().size()) {
      Storyboard.Bookmark bookmark = bookmarks().get(index);
      bookmarkIndex.set(index);
      show(
          resultWithId(bookmark.run()).orElseThrow(),
          resultWithId(bookmark.beside()).orElse(null),
          () -> {
            clock.goTo(bookmark.seconds());
            left.map().camera().fitArea(bookmark.area());
            caption.set(bookmark.caption());
          });
    }
  }

  void show(ListedResult onLeft, @Nullable ListedResult onRight, Runnable then) {
    stop();
    startJob(
        text("job.open", onLeft.title()),
        listener ->
            Stream.of(onLeft, onRight)
                .filter(Objects::nonNull)
                .map(listed -> listed.analyser().run())
                .toList(),
        runs -> {
          leftResult = onLeft;
          rightResult = onRight;
          showRuns(runs);
          then.run();
        });
  }

  private void stop() {
    clock.pause();
    playingToBookmark = false;
    walker = null;
    left.walkerSketch().set(List.of());
    caption.set("");
  }

  private void showRuns(List<Run> runs) {
    EvacuationTimeScale scale =
        runs.stream().map(EvacuationTimeScale::of).reduce(EvacuationTimeScale::union).orElseThrow();
    left.show(runs.get(0), scale);
    right.show(runs.size() > 1 ? runs.get(1) : null, scale);
    clock.fitTo(runs);
  }

  /**
   * Shows the next of the other runs on the right. After the last of them, the right panel is
   * hidden.
   */
  void nextRightRun() {
    List<ListedResult> others =
        session.results().withRuns().stream().filter(listed -> !listed.equals(leftResult)).toList();
    int index =
        rightResult == null
            ? (right.isVisible() ? others.size() : 0)
            : others.indexOf(rightResult) + 1;
    show(
        requireNonNull(leftResult),
        index < others.size() ? others.get(index) : null,
        () -> caption.set(others.isEmpty() ? text("workshop.oneRun") : ""));
  }

  void nextRun() {
    List<ListedResult> all = session.results().withRuns();
    show(all.get((all.indexOf(leftResult) + 1) % all.size()), null, () -> {});
  }

  /** Bookmarks what is on screen. The new bookmark comes after the current bookmark. */
  void addBookmark(String captionText) {
    Storyboard.Bookmark added =
        Storyboard.Bookmark.of(
            requireNonNull(leftResult).id(),
            rightResult == null ? "" : rightResult.id(),
            (int) clock.seconds().get(),
            left.map().camera().visibleArea(),
            captionText);
    change(
        all ->
            all.add(
                bookmarkIndex.get() < 0 ? 0 : all.indexOf(bookmarks().get(bookmarkIndex.get())) + 1,
                added));
    bookmarkIndex.set(bookmarkIndex.get() + 1);
    caption.set(captionText);
  }

  void removeBookmark() {
    if (bookmarkIndex.get() >= 0) {
      Storyboard.Bookmark shown = bookmarks().get(bookmarkIndex.get());
      change(all -> all.remove(shown));
      bookmarkIndex.set(bookmarkIndex.get() - 1);
      caption.set("");
    }
  }

  private void change(Consumer<List<Storyboard.Bookmark>> change) {
    playingToBookmark = false;
    List<Storyboard.Bookmark> all = new ArrayList<>(session.storyboard().get().bookmarks());
    change.accept(all);
    session.storyboard().set(new Storyboard(all));
  }

  void replayWalker(Point home, int delaySeconds, double metresPerSecond) {
    Run run = requireNonNull(left.map().run().get());
    stop();
    startJob(
        text("workshop.race"),
        listener -> {
          Run alone = Workshop.simulateOneWalker(run, home, delaySeconds, metresPerSecond);
          return Map.entry(alone, new WalkerReplay(alone));
        },
        result -> {
          walker = result.getValue();
          clock.fitTo(List.of(run, result.getKey()));
          clock.goTo(0);
          clock.toggle();
        });
  }

  /**
   * Closes the street at a place from the clock's time on, and shows the new run on the right. The
   * original run stays on the left. A second closure adds to the first.
   */
  void closeStreetAt(Point at) {
    Run run = requireNonNull(left.map().run().get());
    Run changed =
        rightResult == null ? Objects.requireNonNullElse(right.map().run().get(), run) : run;
    int seconds = (int) Math.ceil(clock.seconds().get());
    stop();
    startJob(
        text("workshop.close"),
        listener ->
            Workshop.closeStreetAt(
                changed, at, seconds, Runtime.getRuntime().availableProcessors(), listener),
        closed -> {
          List<Edit> edits = closed.scenario().situation().edits();
          rightResult = null;
          showRuns(
              List.of(
                  run,
                  closed.with(closed.scenario().withNameAndNote(text("workshop.whatIf"), ""))));
          caption.set(EditDescriptions.of(edits.get(edits.size() - 1)));
          clock.toggle();
        });
  }

  StringProperty caption() {
    return caption;
  }

  /** The index of the current bookmark. It is -1 before the first bookmark. */
  ReadOnlyIntegerProperty bookmarkIndex() {
    return bookmarkIndex;
  }
}

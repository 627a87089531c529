package highground.ui.workshop;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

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
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** What a workshop has on show, and how it moves from bookmark to bookmark. */
final class Show {
  private final Session session;
  private final ReplayClock clock;
  private final Side left;
  private final Side right;
  private final StringProperty caption = new SimpleStringProperty("");
  private final IntegerProperty place = new SimpleIntegerProperty(-1);
  private final Subscription following;
  private @Nullable ListedResult first;
  private @Nullable ListedResult second;
  private @Nullable Race race;

  /** True while the clock runs on to the next bookmark. */
  private boolean leading;

  Show(Session session, Side left, Side right) {
    this.session = session;
    this.left = left;
    this.right = right;
    clock = session.clock();
    following = clock.seconds().subscribe(seconds -> tick(seconds.doubleValue()));
  }

  void end() {
    following.unsubscribe();
    clock.pause();
  }

  /** Those whose runs are there. */
  List<Storyboard.Bookmark> bookmarks() {
    return session.storyboard().get().bookmarks().stream()
        .filter(each -> named(each.run()).isPresent())
        .toList();
  }

  private Optional<ListedResult> named(String name) {
    return session.results().withRuns().stream().filter(kept -> kept.id().equals(name)).findFirst();
  }

  private void tick(double seconds) {
    if (race != null) {
      left.racer().set(race.figures(seconds));
      caption.set(race.words(seconds));
    }
    if (leading && seconds >= bookmarks().get(place.get() + 1).seconds()) {
      leading = false;
      Platform.runLater(() -> goTo(place.get() + 1));
    }
  }

  /** Plays on to the next bookmark if it lies ahead in the same run; pressed again, jumps there. */
  void next() {
    List<Storyboard.Bookmark> all = bookmarks();
    if (place.get() + 1 >= all.size()) {
      clock.toggle();
      return;
    }
    Storyboard.Bookmark next = all.get(place.get() + 1);
    if (!clock.playing().get()
        && race == null
        && place.get() >= 0
        && named(next.run()).equals(Optional.ofNullable(first))
        && next.seconds() > clock.seconds().get()) {
      leading = true;
      clock.toggle();
    } else {
      goTo(place.get() + 1);
    }
  }

  void back() {
    goTo(Math.max(0, place.get() - 1));
  }

  void goTo(int index) {
    if (index < bookmarks().size()) {
      Storyboard.Bookmark bookmark = bookmarks().get(index);
      place.set(index);
      show(
          named(bookmark.run()).orElseThrow(),
          named(bookmark.beside()).orElse(null),
          () -> {
            clock.goTo(bookmark.seconds());
            left.map().camera().fitArea(bookmark.area());
            caption.set(bookmark.caption());
          });
    }
  }

  void show(ListedResult one, @Nullable ListedResult other, Runnable then) {
    stop();
    session
        .jobs()
        .quick()
        .start(
            text("job.open", one.title()),
            listener ->
                Stream.of(one, other)
                    .filter(Objects::nonNull)
                    .map(kept -> kept.findings().run())
                    .toList(),
            runs -> {
              first = one;
              second = other;
              lay(runs);
              then.run();
            });
  }

  private void stop() {
    clock.pause();
    leading = false;
    race = null;
    left.racer().set(List.of());
    caption.set("");
  }

  private void lay(List<Run> runs) {
    EvacuationTimeScale scale =
        runs.stream().map(EvacuationTimeScale::of).reduce(EvacuationTimeScale::union).orElseThrow();
    left.show(runs.get(0), scale);
    right.show(runs.size() > 1 ? runs.get(1) : null, scale);
    clock.span(runs);
  }

  /** Each other run in turn, and then none. */
  void nextBeside() {
    List<ListedResult> others =
        session.results().withRuns().stream().filter(kept -> !kept.equals(first)).toList();
    int index =
        second == null ? (right.isVisible() ? others.size() : 0) : others.indexOf(second) + 1;
    show(
        requireNonNull(first),
        index < others.size() ? others.get(index) : null,
        () -> caption.set(others.isEmpty() ? text("workshop.oneRun") : ""));
  }

  void nextRun() {
    List<ListedResult> all = session.results().withRuns();
    show(all.get((all.indexOf(first) + 1) % all.size()), null, () -> {});
  }

  /** After the one on show. */
  void addBookmark(String words) {
    Storyboard.Bookmark added =
        Storyboard.Bookmark.of(
            requireNonNull(first).id(),
            second == null ? "" : second.id(),
            (int) clock.seconds().get(),
            left.map().camera().visibleArea(),
            words);
    change(
        all -> all.add(place.get() < 0 ? 0 : all.indexOf(bookmarks().get(place.get())) + 1, added));
    place.set(place.get() + 1);
    caption.set(words);
  }

  void removeBookmark() {
    if (place.get() >= 0) {
      Storyboard.Bookmark shown = bookmarks().get(place.get());
      change(all -> all.remove(shown));
      place.set(place.get() - 1);
      caption.set("");
    }
  }

  private void change(Consumer<List<Storyboard.Bookmark>> change) {
    leading = false;
    List<Storyboard.Bookmark> all = new ArrayList<>(session.storyboard().get().bookmarks());
    change.accept(all);
    session.storyboard().set(new Storyboard(all));
  }

  void race(Point home, int delaySeconds, double metresPerSecond) {
    Run run = requireNonNull(left.map().run().get());
    stop();
    session
        .jobs()
        .quick()
        .start(
            text("workshop.race"),
            listener -> {
              Run alone = Workshop.simulateOneWalker(run, home, delaySeconds, metresPerSecond);
              return Map.entry(alone, new Race(alone));
            },
            result -> {
              race = result.getValue();
              clock.span(List.of(run, result.getKey()));
              clock.goTo(0);
              clock.toggle();
            });
  }

  /** The run as it was stays on the left. A second closure adds to the first. */
  void closeNow(Point at) {
    Run run = requireNonNull(left.map().run().get());
    Run changed = second == null ? Objects.requireNonNullElse(right.map().run().get(), run) : run;
    int seconds = (int) Math.ceil(clock.seconds().get());
    stop();
    session
        .jobs()
        .quick()
        .start(
            text("workshop.close"),
            listener ->
                Workshop.closeStreetAt(
                    changed, at, seconds, Runtime.getRuntime().availableProcessors(), listener),
            closed -> {
              List<Edit> edits = closed.scenario().situation().edits();
              second = null;
              lay(List.of(run, closed.with(closed.scenario().titled(text("workshop.whatIf"), ""))));
              caption.set(EditDescriptions.of(edits.get(edits.size() - 1)));
              clock.toggle();
            });
  }

  StringProperty caption() {
    return caption;
  }

  /** Among the bookmarks; -1 before the first. */
  ReadOnlyIntegerProperty place() {
    return place;
  }
}

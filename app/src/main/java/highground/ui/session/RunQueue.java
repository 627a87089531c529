package highground.ui.session;

import static highground.rendering.text.Texts.text;

import highground.methods.evacuation.RunListener;
import highground.methods.evacuation.Runner;
import highground.model.scenario.Scenario;
import highground.model.study.Study;
import highground.results.run.Iteration;
import highground.results.run.Run;
import highground.ui.jobs.Jobs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/**
 * Runs scenarios one after another in the background. The map follows one for as long as the user
 * looks at nothing else.
 */
public final class RunQueue {
  /**
   * Recording a replay costs a city as much as an iteration does, so its map is renewed less often.
   */
  private static final int LARGE_POPULATION = 60_000;

  private static final long LARGE_PREVIEW_NANOS = 3_000_000_000L;

  /** A small town learns faster than its map can be drawn. */
  private static final long SMALL_PREVIEW_NANOS = 700_000_000L;

  private record Order(Scenario scenario, Consumer<ListedResult> then) {}

  private final Study study;
  private final Jobs lane;
  private final ResultList shelf;
  private final ObservableValue<Scenario> open;
  private final ObservableList<Order> orders = FXCollections.observableArrayList();
  private final ObservableList<String> names = FXCollections.observableArrayList();
  private final BooleanProperty following = new SimpleBooleanProperty();
  private volatile boolean watched;
  private @Nullable ListedResult shownBefore;

  RunQueue(Study study, Jobs lane, ResultList shelf, ObservableValue<Scenario> open) {
    this.study = study;
    this.lane = lane;
    this.shelf = shelf;
    this.open = open;
    orders.addListener(
        (InvalidationListener)
            changed ->
                names.setAll(orders.stream().map(order -> order.scenario().name()).toList()));
    following.subscribe(now -> watched = now);
    shelf
        .shown()
        .addListener((property, before, now) -> following.set(following.get() && now == null));
    open.addListener(
        (property, before, now) -> {
          if (following.get()
              && !(before.name().equals(now.name())
                  && before.situation().equals(now.situation()))) {
            stopFollowing();
          }
        });
  }

  /** A scenario that is waiting already is not run twice. */
  public void add(Scenario scenario, Consumer<ListedResult> then) {
    for (int i = 0; i < orders.size(); i++) {
      if (orders.get(i).scenario().equals(scenario)) {
        orders.set(i, new Order(scenario, orders.get(i).then().andThen(then)));
        return;
      }
    }
    orders.add(new Order(scenario, then));
    if (orders.size() == 1) {
      startFirst();
    }
  }

  private void startFirst() {
    Scenario scenario = orders.get(0).scenario();
    shownBefore = shelf.shown().get();
    following.set(scenario.equals(open.getValue()));
    if (following.get()) {
      shelf.learned(List.of());
    }
    lane.start(
        text("job.run", scenario.name()),
        bar ->
            new Runner(study, Runtime.getRuntime().availableProcessors(), follower(bar))
                .run(scenario),
        this::finished,
        problem -> {
          stopFollowing();
          if (problem == null) {
            orders.clear();
          } else {
            lane.report(problem);
            next();
          }
        });
  }

  private void stopFollowing() {
    if (following.get()) {
      following.set(false);
      ListedResult before = shownBefore;
      shelf.show(before, before == null ? null : before.read());
    }
  }

  private void finished(Run run) {
    ListedResult kept = shelf.add(run);
    ListedResult before = shownBefore;
    if (following.get() || run.scenario().equals(open.getValue())) {
      following.set(false);
      shelf.show(kept, kept.read());
    }
    if (before != null && shelf.all().contains(before)) {
      shelf.compared().set(new ResultList.Pair(before, kept));
    }
    lane.say(text("status.done", run.iterations().size()));
    next().then().accept(kept);
  }

  /** Returns the order that is over. */
  private Order next() {
    Order over = orders.remove(0);
    if (!orders.isEmpty()) {
      startFirst();
    }
    return over;
  }

  private RunListener follower(RunListener bar) {
    boolean large = study.population().size() > LARGE_POPULATION;
    return new RunListener() {
      private final List<Iteration> history = new ArrayList<>();
      private long previewedNanos = System.nanoTime() - LARGE_PREVIEW_NANOS;

      @Override
      public void progressed(Progress progress) {
        bar.progressed(progress);
        if (progress.seed() == 1) {
          history.add(progress.iteration());
          List<Iteration> soFar = List.copyOf(history);
          ifFollowing(() -> shelf.learned(soFar));
        }
      }

      @Override
      public void solving(double share) {
        bar.solving(share);
      }

      @Override
      public boolean wantsPreview() {
        return watched
            && System.nanoTime() - previewedNanos
                >= (large ? LARGE_PREVIEW_NANOS : SMALL_PREVIEW_NANOS);
      }

      @Override
      public void preview(Run soFar) {
        previewedNanos = System.nanoTime();
        ifFollowing(() -> shelf.preview(soFar));
      }
    };
  }

  private void ifFollowing(Runnable action) {
    lane.forThisJob(
        () -> {
          if (following.get()) {
            action.run();
          }
        });
  }

  /** Stops the run under way, and drops those that wait. */
  public void cancel() {
    lane.cancel();
  }

  /** Of the scenario that is running, and then of those that wait. */
  public ObservableList<String> names() {
    return names;
  }

  /** True while the views show a run that is under way. */
  public ReadOnlyBooleanProperty following() {
    return following;
  }
}

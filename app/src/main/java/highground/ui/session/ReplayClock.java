package highground.ui.session;

import highground.model.flood.Flood;
import highground.model.flood.FloodDepths;
import highground.model.study.Study;
import highground.rendering.map.scene.MapScene;
import highground.results.analysis.SeedRange;
import highground.results.run.Run;
import java.util.List;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The one clock that drives the map, the chart's cursor and the counters. */
public final class ReplayClock {
  public static final int DEFAULT_SPEED = 60;

  private final DoubleProperty seconds = new SimpleDoubleProperty();
  private final IntegerProperty endSeconds = new SimpleIntegerProperty(60);
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private final ObjectProperty<Integer> speed = new SimpleObjectProperty<>(DEFAULT_SPEED);
  private long lastNanos;

  public ReplayClock() {
    AnimationTimer timer =
        new AnimationTimer() {
          @Override
          public void handle(long nanos) {
            goTo(seconds.get() + (lastNanos == 0 ? 0 : (nanos - lastNanos) / 1e9 * speed.get()));
            lastNanos = nanos;
            playing.set(seconds.get() < endSeconds.get());
          }
        };
    playing.subscribe(
        plays -> {
          lastNanos = 0;
          if (plays) {
            timer.start();
          } else {
            timer.stop();
          }
        });
  }

  /**
   * Sets the end of the clock to the time at which the last person's fate is decided. If the flood
   * lasts longer, the clock follows it for up to one hour or twice the run's length, whichever is
   * more.
   */
  public void fitTo(Study study, @Nullable Run run) {
    endAt(endSecondsOf(study, run));
  }

  /** Sets the end of the clock so that it covers all of the runs. */
  public void fitTo(List<Run> runs) {
    endAt(runs.stream().mapToInt(run -> endSecondsOf(run.study(), run)).max().orElse(0));
  }

  private static int endSecondsOf(Study study, @Nullable Run run) {
    Flood flood = study.flood();
    FloodDepths depths = study.floodDepths();
    int floodEnd =
        flood == null || !MapScene.showsFlood(run)
            ? 0
            : depths == null || depths.detail() != FloodDepths.Detail.OVER_TIME
                ? flood.events().lastChangeSeconds()
                : depths.linkDepths().lastFrameSeconds();
    int runEnd = run == null ? floodEnd : new SeedRange(run.curves()).endSeconds();
    return Math.max(runEnd, Math.min(floodEnd, Math.max(3600, 2 * runEnd)));
  }

  /** Sets the end of the clock, in seconds. The end is rounded up to a whole minute. */
  public void endAt(int end) {
    endSeconds.set(Math.max(60, (end + 59) / 60 * 60));
    goTo(seconds.get());
  }

  public void goTo(double targetSeconds) {
    seconds.set(Math.max(0, Math.min(endSeconds.get(), targetSeconds)));
  }

  /** Plays or pauses. A clock that is at its end starts again from the beginning. */
  public void toggle() {
    if (!playing.get() && seconds.get() >= endSeconds.get()) {
      goTo(0);
    }
    playing.set(!playing.get());
  }

  public void pause() {
    playing.set(false);
  }

  public ReadOnlyDoubleProperty seconds() {
    return seconds;
  }

  public ReadOnlyIntegerProperty endSeconds() {
    return endSeconds;
  }

  public ReadOnlyBooleanProperty playing() {
    return playing;
  }

  /** Simulated seconds per second. */
  public ObjectProperty<Integer> speed() {
    return speed;
  }
}

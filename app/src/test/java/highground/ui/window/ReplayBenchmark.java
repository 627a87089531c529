package highground.ui.window;

import atlantafx.base.theme.PrimerLight;
import highground.methods.result.EvacuationResult;
import highground.project.storage.UserSettings;
import highground.rendering.map.scene.Palette;
import highground.results.run.Run;
import highground.ui.controls.Assets;
import highground.ui.jobs.JobQueues;
import highground.ui.mapview.MapView;
import highground.ui.session.ReplayClock;
import highground.ui.session.Session;
import highground.usecases.OpenedProject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** Measures the replay in a real window whose map is 1400 by 900 pixels. */
public final class ReplayBenchmark {
  private static final int PLAYED_SECONDS = 20;

  private ReplayBenchmark() {}

  public static void measure(Run run) throws Exception {
    CompletableFuture<Session> opened = new CompletableFuture<>();
    BlockingQueue<Double> frames = new LinkedBlockingQueue<>();
    boolean started =
        JavaFxStartup.start(
            () -> {
              Stage stage = new Stage();
              Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
              Session session =
                  new Session(
                      OpenedProject.of(Path.of("1"), new EvacuationResult(run)),
                      "",
                      JobQueues.of(stage),
                      new SimpleObjectProperty<>(Palette.LIGHT));
              Scene scene =
                  new Scene(
                      new ProjectView(
                          session,
                          new UserSettings(Path.of("none")),
                          step -> {},
                          remedy -> {},
                          () -> {}),
                      1400 + 504,
                      900 + 340);
              scene.getStylesheets().add(Assets.url("themes/workbench.css"));
              stage.setScene(scene);
              stage.show();
              MapView map = (MapView) scene.lookup("#map");
              map.setMinSize(1400, 900);
              double[] last = {Double.NaN};
              // A pulse waits for the one before to reach the screen, so this counts no frame that
              // was skipped.
              scene.addPostLayoutPulseListener(
                  () -> {
                    if (Double.compare(map.shownSeconds(), last[0]) != 0) {
                      last[0] = map.shownSeconds();
                      frames.add(last[0]);
                    }
                  });
              opened.complete(session);
            });
    if (!started) {
      System.out.println("Replay: not measured, as there is no display");
      return;
    }
    ReplayClock clock = opened.get().clock();
    frames.take();
    play(clock, 5);
    frames.clear();
    // The first ten minutes, when the streets are fullest
    play(clock, PLAYED_SECONDS);
    System.out.printf("Replay: %.0f frames a second%n", (double) frames.size() / PLAYED_SECONDS);
    double[] millis = new double[40];
    SplittableRandom random = new SplittableRandom(1);
    for (int jump = 0; jump < millis.length; jump++) {
      double seconds = random.nextDouble(run.curve().endSeconds());
      long from = System.nanoTime();
      Platform.runLater(() -> clock.goTo(seconds));
      while (frames.take() != seconds) {
        Thread.onSpinWait();
      }
      millis[jump] = (System.nanoTime() - from) / 1e6;
    }
    Arrays.sort(millis);
    System.out.printf(
        "A jump on the timeline: median %.0f ms, slowest of %d %.0f ms%n",
        millis[millis.length / 2], millis.length, millis[millis.length - 1]);
  }

  private static void play(ReplayClock clock, int seconds) throws InterruptedException {
    Platform.runLater(
        () -> {
          clock.goTo(0);
          clock.speed().set(30);
          clock.toggle();
        });
    TimeUnit.SECONDS.sleep(seconds);
    Platform.runLater(clock::pause);
  }
}

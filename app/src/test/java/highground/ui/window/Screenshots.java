package highground.ui.window;

import highground.model.editing.StreetFinder;
import highground.model.geometry.Point;
import highground.model.network.Network;
import highground.model.network.StreetIndex;
import highground.model.scenario.Edit;
import highground.model.scenario.StreetLine;
import highground.project.folder.Example;
import highground.results.run.Legs;
import highground.ui.session.Session;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javax.imageio.ImageIO;

/**
 * Goes through the tutorial, and takes the manual's pictures. The script docs/screenshots runs it.
 */
public final class Screenshots {
  /** Maps and charts are drawn on threads of their own. */
  private static final int DRAWING_MILLISECONDS = 2500;

  private final RealWindow window;
  private final Path folder;

  private Screenshots(RealWindow window, Path folder) {
    this.window = window;
    this.folder = folder;
  }

  /** Takes a folder, and perhaps "dark" and "id". */
  public static void main(String[] args) throws Exception {
    System.setProperty("java.awt.headless", "true");
    List<String> words = List.of(args);
    Screenshots shots =
        new Screenshots(
            new RealWindow(
                Map.of(
                    "dark",
                    "" + words.contains("dark"),
                    "language",
                    words.contains("id") ? "id" : "en",
                    "windowed",
                    "true")),
            Files.createDirectories(Path.of(args[0])));
    int exit = 1;
    try {
      shots.town();
      shots.traffic();
      exit = 0;
    } catch (Exception e) {
      System.err.println(e);
    }
    System.exit(exit);
  }

  private void town() throws Exception {
    take("welcome");
    Session session = window.open(Example.TOWN);
    RealWindow.act(() -> session.clock().goTo(1560));
    take("replay");
    RealWindow.act(() -> session.mode().set(Session.Mode.ANALYSE));
    take("analyse");

    Network network = session.study().network();
    Legs legs = RealWindow.get(session.run()::get).journeys().legs();
    int busiest =
        Collections.max(
                IntStream.range(0, legs.count())
                    .mapToObj(legs::link)
                    .collect(Collectors.groupingBy(link -> link, Collectors.counting()))
                    .entrySet(),
                Map.Entry.comparingByValue())
            .getKey();
    StreetLine street = StreetLine.of(network, new StreetIndex(network).of(busiest));
    whatIf(session, Edit.Close.permanent(street, street.middle()));
    take("compare");
    whatIf(session, new Edit.NewShelter("Beach tower", new Point(-600, 250), 2000));

    RealWindow.act(() -> session.mode().set(Session.Mode.SHELTERS));
    take("shelters");
    RealWindow.act(() -> window.workbench().startWorkshop(session));
    Thread.sleep(DRAWING_MILLISECONDS);
    // The first press plays on to the next bookmark, and the second jumps there.
    for (int press = 0; press < 6; press++) {
      RealWindow.act(() -> ((Button) window.scene().lookup("#workshop-next")).fire());
      Thread.sleep(DRAWING_MILLISECONDS / 4);
    }
    take("workshop");
  }

  private static void whatIf(Session session, Edit edit) throws Exception {
    RealWindow.act(
        () -> {
          session.mode().set(Session.Mode.PLAN);
          session.whatIf(session.scenario().get(), edit);
        });
    RealWindow.await(() -> session.mode().get() == Session.Mode.COMPARE);
  }

  private void traffic() throws Exception {
    Session district = window.open(Example.DISTRICT);
    solve(district, 60);
    take("lanes");
    Network network = district.study().network();
    StreetLine street =
        StreetLine.of(
            network,
            new StreetIndex(network)
                .of(StreetFinder.nearestLink(network, new Point(560, 440), 500)));
    RealWindow.act(
        () ->
            district
                .scenarios()
                .add(
                    district
                        .scenario()
                        .get()
                        .plus(Edit.Close.permanent(street, street.middle()))
                        .withNameAndNote("Street closed", "")));
    solve(district, 60);
    RealWindow.act(() -> district.mode().set(Session.Mode.COMPARE));
    take("lanes-compared");
    Session stadium = window.open(Example.STADIUM);
    solve(stadium, 10);
    RealWindow.act(() -> stadium.clock().goTo(1500));
    take("signals");
    Session junction = window.open(Example.JUNCTION);
    solve(junction, 60);
    RealWindow.act(() -> junction.clock().goTo(410));
    take("crossing");
  }

  private void solve(Session session, int seconds) throws Exception {
    RealWindow.await(() -> window.scene().lookup("#traffic-limit") != null);
    RealWindow.act(
        () -> {
          ((TextField) window.scene().lookup("#traffic-limit")).setText("" + seconds);
          ((Button) window.scene().lookup("#run")).fire();
        });
    RealWindow.await(() -> !session.jobs().runs().busy().get());
  }

  private void take(String name) throws Exception {
    Thread.sleep(DRAWING_MILLISECONDS);
    Image picture = RealWindow.get(() -> window.scene().snapshot(null));
    int width = (int) picture.getWidth();
    int height = (int) picture.getHeight();
    int[] pixels = new int[width * height];
    picture
        .getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, width, height, pixels, 0, width);
    ImageIO.write(image, "png", folder.resolve(name + ".png").toFile());
  }
}

package highground.ui.window;

import highground.ui.controls.Controls;
import highground.ui.session.Session;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/**
 * What fills the window: the menu, the open project's view and the status bar, or another view that
 * covers them.
 */
final class WindowLayout {
  private final Stage stage;
  private final Node statusBar;
  private final BorderPane root = new BorderPane();
  private final HBox top = new HBox();
  private final ObjectProperty<@Nullable Session> active = new SimpleObjectProperty<>();
  private Node menuBar = new Region();
  private Runnable beforeChange = () -> {};
  private Node view = new Region();
  private Node runBar = new Region();
  private @Nullable Session session;

  WindowLayout(Stage stage, Node statusBar) {
    this.stage = stage;
    this.statusBar = statusBar;
    top.getStyleClass().add("top-bar");
    stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
  }

  /** {@code beforeEachChange} is run whenever the view in the window is about to be replaced. */
  void start(Node menus, Runnable beforeEachChange) {
    menuBar = menus;
    beforeChange = beforeEachChange;
  }

  Parent root() {
    return root;
  }

  /** The session on screen. It is null also while another view covers the project. */
  ObservableValue<@Nullable Session> active() {
    return active;
  }

  /** Shows a project, or without a session the welcome screen. */
  void show(Node centre, Node bar, @Nullable Session open) {
    view = centre;
    runBar = bar;
    session = open;
    uncover();
  }

  /** Shows another view in place of the project, which stays open under it. */
  void cover(Node other) {
    arrange(other, Controls.spacer(), null);
  }

  /** As {@link #cover}, but on the whole screen and without the bars. */
  void coverScreen(Node other) {
    cover(other);
    root.setTop(null);
    root.setBottom(null);
    stage.setFullScreen(true);
  }

  void uncover() {
    arrange(view, runBar, session);
  }

  private void arrange(Node centre, Node bar, @Nullable Session shown) {
    beforeChange.run();
    active.set(shown);
    top.getChildren().setAll(menuBar, bar);
    root.setTop(top);
    root.setCenter(centre);
    root.setBottom(statusBar);
    stage.setFullScreen(false);
  }
}

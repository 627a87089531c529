package highground.ui.controls;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.project.storage.UserSettings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The layouts that several views share. */
public final class Layouts {
  private Layouts() {}

  /**
   * Puts one node above another. The position of the divider is saved in the user's settings under
   * {@code name}.
   */
  public static SplitPane verticalSplit(
      Node above, Node below, double defaultShare, UserSettings settings, String name) {
    SplitPane split = new SplitPane(above, below);
    split.setOrientation(Orientation.VERTICAL);
    split.setDividerPositions(
        Math.max(0.2, Math.min(0.95, settings.number("split-" + name, defaultShare))));
    // Save the position only when the user drags the divider, not when a small window moves it.
    split.addEventFilter(
        MouseEvent.MOUSE_RELEASED,
        event -> {
          if (event.getTarget() instanceof Node node
              && node.getStyleClass().stream()
                  .anyMatch(style -> style.contains("divider") || style.contains("grabber"))) {
            settings.set("split-" + name, split.getDividerPositions()[0]);
          }
        });
    return split;
  }

  /**
   * Shows the content while there is something to show. Otherwise it shows a hint about what to do
   * next.
   */
  public static Node contentOrHint(
      Node content, ObservableValue<Boolean> hasContent, String hintKey) {
    Label hint = Controls.paragraph(text(hintKey), Styles.TEXT_MUTED, "empty-view");
    content.visibleProperty().bind(hasContent);
    hint.visibleProperty().bind(content.visibleProperty().not());
    return new StackPane(content, hint);
  }

  /** The scrolling panel on the right of a view. */
  public static Node sidePanel(Node... rows) {
    VBox box = new VBox(8, rows);
    box.getStyleClass().add("panel");
    ScrollPane pane = Controls.scrollPane(box);
    pane.getStyleClass().add("right-panel");
    return pane;
  }
}

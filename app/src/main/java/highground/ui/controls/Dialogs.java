package highground.ui.controls;

import static highground.rendering.text.Texts.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Messages and questions, in dialogs that open over the window. */
public final class Dialogs {
  private static final double TITLE_BAR_PIXELS = 32;

  private Dialogs() {}

  /** Places a dialog over its owner window, and keeps the dialog large enough for its content. */
  public static void attachToOwner(Dialog<?> dialog, Window owner) {
    dialog.initOwner(owner);
    dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
    // Under some Linux window managers, such as Openbox, a new JavaFX window sometimes opens 200
    // pixels wide in a corner. The dialog avoids this by being resizable, and by having its place
    // and minimum size before it opens.
    dialog.setResizable(true);
    dialog.setOnShowing(event -> placeOver(dialog.getDialogPane(), owner));
  }

  private static void placeOver(DialogPane pane, Window owner) {
    pane.applyCss();
    Stage stage = (Stage) pane.getScene().getWindow();
    double width = pane.prefWidth(-1);
    double height = pane.prefHeight(width) + TITLE_BAR_PIXELS;
    stage.setMinWidth(width);
    stage.setMinHeight(height);
    stage.setX(owner.getX() + (owner.getWidth() - width) / 2);
    stage.setY(owner.getY() + Math.max(TITLE_BAR_PIXELS, (owner.getHeight() - height) / 3));
  }

  public static Alert alert(
      Alert.AlertType type, @Nullable String header, String caption, Window owner) {
    Alert alert = new Alert(type, caption);
    alert.setTitle(text("app.name"));
    alert.setHeaderText(header);
    alert.getDialogPane().setPrefWidth(580);
    attachToOwner(alert, owner);
    return alert;
  }

  /** A translated Cancel button. The built-in button of JavaFX has no Indonesian label. */
  public static ButtonType cancelButton() {
    return new ButtonType(text("job.cancel"), ButtonBar.ButtonData.CANCEL_CLOSE);
  }

  /** Asks a question in a dialog. Each answer is a button with an action, and Cancel is added. */
  public static void ask(Window owner, String question, List<Map.Entry<String, Runnable>> answers) {
    Alert alert = alert(Alert.AlertType.CONFIRMATION, null, question, owner);
    Map<ButtonType, Runnable> actions = new LinkedHashMap<>();
    answers.forEach(answer -> actions.put(new ButtonType(answer.getKey()), answer.getValue()));
    alert.getButtonTypes().setAll(actions.keySet());
    alert.getButtonTypes().add(cancelButton());
    alert
        .getButtonTypes()
        .forEach(
            type ->
                ButtonBar.setButtonUniformSize(alert.getDialogPane().lookupButton(type), false));
    alert.setOnHidden(event -> actions.getOrDefault(alert.getResult(), () -> {}).run());
    alert.show();
  }
}

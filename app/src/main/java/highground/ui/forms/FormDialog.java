package highground.ui.forms;

import atlantafx.base.theme.Styles;
import highground.model.validation.BadInputException;
import highground.ui.controls.Controls;
import highground.ui.controls.Dialogs;
import highground.ui.controls.ErrorMessages;
import java.util.Optional;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/**
 * A dialog around a form. If the input is invalid, the dialog stays open and shows the error
 * message.
 */
public final class FormDialog {
  private FormDialog() {}

  /**
   * Shows the dialog. On OK, {@code accept} reads the form, and throws a {@link BadInputException}
   * if the input is invalid.
   */
  public static void show(Window owner, String title, Node form, Runnable accept) {
    Dialog<ButtonType> dialog = new Dialog<>();
    Dialogs.attachToOwner(dialog, owner);
    dialog.setTitle(title);
    Label error = Controls.paragraph("", Styles.DANGER);
    error.setId("form-error");
    error.setMinHeight(36);
    VBox content = new VBox(10, form, error);
    content.getStyleClass().addAll("dialog-form", "form");
    DialogPane pane = dialog.getDialogPane();
    pane.setPrefWidth(Math.max(520, form instanceof Region region ? region.getPrefWidth() : 0));
    pane.setContent(content);
    pane.getButtonTypes().addAll(ButtonType.OK, Dialogs.cancelButton());
    pane.lookupButton(ButtonType.OK).setId("ok");
    pane.lookupButton(ButtonType.OK)
        .addEventFilter(
            ActionEvent.ACTION,
            event -> {
              try {
                accept.run();
              } catch (BadInputException e) {
                error.setText(ErrorMessages.describe(e));
                event.consume();
              }
            });
    dialog.show();
    Optional.ofNullable(form.lookup(".text-field"))
        .ifPresent(first -> Platform.runLater(first::requestFocus));
  }
}

package highground.ui.forms;

import static highground.rendering.text.Texts.text;

import highground.model.validation.BadInputException;
import highground.ui.controls.Controls;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.StringProperty;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A field for the path of a file or folder. The user types the path, or chooses it in a dialog. */
public final class FileField extends HBox {
  /** The folder in which the next file dialog opens. */
  private static @Nullable File lastFolder;

  private final TextField path = new TextField();

  /** What the user may choose. Each kind gets its own button. */
  public enum Kind {
    FILE,
    FOLDER
  }

  public FileField(String id, String hint, List<Kind> kinds) {
    super(4);
    path.setId(id);
    path.setPromptText(hint);
    path.setAccessibleText(hint);
    HBox.setHgrow(path, Priority.ALWAYS);
    getChildren().add(path);
    for (Kind kind : kinds) {
      getChildren()
          .add(
              Controls.iconButton(
                  id + "-" + kind.name().toLowerCase(Locale.ROOT),
                  text(kind == Kind.FILE ? "file.choose" : "file.chooseFolder"),
                  kind == Kind.FILE ? Feather.FILE : Feather.FOLDER,
                  () -> browse(kind)));
    }
    // Scroll to the end of a long path, because the file name matters most.
    path.focusedProperty().subscribe(focused -> scrollToEnd());
    path.widthProperty().subscribe(width -> scrollToEnd());
  }

  private void scrollToEnd() {
    if (!path.isFocused()) {
      Platform.runLater(
          () -> {
            path.home();
            path.end();
          });
    }
  }

  private void browse(Kind kind) {
    File start = lastFolder != null && lastFolder.isDirectory() ? lastFolder : null;
    FileChooser files = new FileChooser();
    DirectoryChooser folders = new DirectoryChooser();
    files.setInitialDirectory(start);
    folders.setInitialDirectory(start);
    File chosen =
        kind == Kind.FILE
            ? files.showOpenDialog(getScene().getWindow())
            : folders.showDialog(getScene().getWindow());
    if (chosen != null) {
      rememberFolder(chosen);
      set(chosen.toPath());
    }
  }

  private static void rememberFolder(File chosen) {
    lastFolder = chosen.getParentFile();
  }

  public StringProperty pathText() {
    return path.textProperty();
  }

  public void set(@Nullable Path file) {
    path.setText(file == null ? "" : file.toString());
    scrollToEnd();
  }

  public Optional<Path> get() {
    // Windows puts quotation marks round a copied path.
    String typed = path.getText().strip().replaceFirst("^\"(.*)\"$", "$1");
    try {
      return typed.isEmpty() ? Optional.empty() : Optional.of(Path.of(typed));
    } catch (InvalidPathException e) {
      throw new BadInputException(text("file.invalid", typed), e);
    }
  }
}

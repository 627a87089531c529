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

/** The path of a file, typed or chosen. */
public final class FileField extends HBox {
  /** Where the next dialog opens. */
  private static @Nullable File lastFolder;

  private final TextField path = new TextField();

  /** What may be chosen. */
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
    // The name is at the end, and matters most.
    path.focusedProperty().subscribe(focused -> showEnd());
    path.widthProperty().subscribe(width -> showEnd());
  }

  private void showEnd() {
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
      remember(chosen);
      set(chosen.toPath());
    }
  }

  private static void remember(File chosen) {
    lastFolder = chosen.getParentFile();
  }

  public StringProperty typed() {
    return path.textProperty();
  }

  public void set(@Nullable Path file) {
    path.setText(file == null ? "" : file.toString());
    showEnd();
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

package highground.ui.traffic;

import static highground.rendering.text.Texts.text;

import highground.model.traffic.Signal;
import highground.ui.controls.Controls;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * Helpers for the lists of marks that the user has placed on the map, such as signals, venues and
 * car parks.
 */
final class MarkLists {
  private MarkLists() {}

  static Node editableRow(String label, Runnable change, Runnable remove) {
    HBox row =
        Controls.row(
            Controls.paragraph(label),
            Controls.spacer(),
            Controls.smallButton("change-mark", text("traffic.change"), Feather.EDIT_2, change),
            Controls.smallButton("remove-mark", text("traffic.remove"), Feather.X, remove));
    row.setSpacing(0);
    return row;
  }

  /**
   * A copy of the list with one item replaced. If {@code before} is null, the new item is added. If
   * {@code after} is null, the old item is removed.
   */
  static <T> List<T> replaced(List<T> all, @Nullable T before, @Nullable T after) {
    List<T> others = new ArrayList<>(all);
    int index = before == null ? -1 : others.indexOf(before);
    if (index >= 0) {
      others.remove(index);
    }
    if (after != null) {
      others.add(index < 0 ? others.size() : index, after);
    }
    return others;
  }

  static String nameIn(TextField field, String otherwise) {
    return field.getText().isBlank() ? otherwise : field.getText().strip();
  }

  static String describe(Signal signal) {
    return text("signals.signalLine", signal.name(), signal.phases().size());
  }
}

package highground.ui.forms;

import static highground.rendering.text.Texts.text;

import highground.model.shelter.Destination;
import highground.model.shelter.Door;
import javafx.scene.layout.VBox;

/** The capacity and the door of a shelter, as the user types them. */
public final class ShelterFields extends VBox {
  private final NumberField capacity;
  private final NumberField entry;
  private final NumberField climb;

  public ShelterFields(int places, Door door, Runnable changed) {
    super(6);
    capacity = new NumberField("form.capacity", "", 1, Double.NaN, changed);
    entry = new NumberField("form.entry", "", 1 / 60.0, Double.NaN, changed);
    climb = new NumberField("form.climb", text("unit.seconds"), 1, Double.NaN, changed);
    capacity.setPromptText(text("import.all"));
    entry.setPromptText(text("import.all"));
    climb.setPromptText("0");
    set(places, door);
    getChildren().addAll(capacity.row(), entry.row(), climb.row());
  }

  public void set(int places, Door door) {
    capacity.setValue(places == Destination.UNLIMITED ? Double.NaN : places);
    entry.setOptional(door.entryOrNull());
    climb.setValue(door.climbSeconds() == 0 ? Double.NaN : door.climbSeconds());
  }

  public int capacity() {
    return capacity.optional() == null ? Destination.UNLIMITED : capacity.wholeInt();
  }

  public Door door() {
    return Door.of(entry.optional(), climb.optional());
  }
}

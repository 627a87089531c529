package highground.controls;

import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.stage.Window;

/** The three kinds of background work, which do not hold each other up. */
public record Lanes(Jobs quick, Jobs runs, Jobs batches) {
  public static Lanes of(Window owner) {
    StringProperty status = new SimpleStringProperty("");
    return new Lanes(new Jobs(owner, status), new Jobs(owner, status), new Jobs(owner, status));
  }
}

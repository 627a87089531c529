package highground.window;

import static highground.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.input.BadInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;

/** A number that the user types, in the unit that they think in. */
final class NumberField extends TextField {
  private final String label;
  private final String unit;
  private final double scale;
  private double exact;
  private String exactText = "";

  /** {@code scale} is the model's units per shown unit: 60 for minutes, 0.01 for per cent. */
  NumberField(String key, String unit, double scale, double value, Runnable changed) {
    this.label = text(key);
    this.unit = unit;
    this.scale = scale;
    setId(key.replace('.', '-'));
    setAccessibleText(label);
    getStyleClass().add("number");
    setAlignment(Pos.CENTER_RIGHT);
    setValue(value);
    textProperty().addListener((property, before, typed) -> changed.run());
  }

  /** NaN shows as blank. */
  void setValue(double value) {
    exact = value;
    exactText =
        Double.isNaN(value)
            ? ""
            : BigDecimal.valueOf(value / scale)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    setText(exactText);
  }

  double value() {
    String typed = getText().strip();
    // What is shown is rounded, and leaving it alone must not change the setting.
    if (typed.equals(exactText) && !typed.isEmpty()) {
      return exact;
    }
    if (!typed.matches("-?(\\d+\\.?\\d*|\\.\\d+|\\d+,\\d{1,2})")) {
      throw new BadInputException(text("error.number", label));
    }
    return new BigDecimal(typed.replace(',', '.'))
        .multiply(BigDecimal.valueOf(scale))
        .doubleValue();
  }

  long whole() {
    return Math.round(value());
  }

  int wholeInt() {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, whole()));
  }

  /** With its label and unit. */
  Node row() {
    Label name = Controls.paragraph(label);
    name.setLabelFor(this);
    return Controls.row(
        name, Controls.spring(), this, Controls.label(unit, Styles.TEXT_MUTED, "unit"));
  }
}

package highground.ui.forms;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.model.validation.BadInputException;
import highground.rendering.text.Words;
import highground.ui.controls.Controls;
import java.math.BigDecimal;
import java.math.RoundingMode;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/** A number that the user types, in the unit that they think in. */
public final class NumberField extends TextField {
  private final String label;
  private final String unit;
  private final double scale;
  private double exact;
  private String exactText = "";

  /** {@code scale} is the model's units per shown unit: 60 for minutes, 0.01 for per cent. */
  public NumberField(String key, String unit, double scale, double value, Runnable changed) {
    this(key.replace('.', '-'), text(key), unit, scale, value, changed);
  }

  public NumberField(
      String id, String label, String unit, double scale, double value, Runnable changed) {
    this.label = label;
    this.unit = unit;
    this.scale = scale;
    setId(id);
    setAccessibleText(label);
    getStyleClass().add("number");
    setAlignment(Pos.CENTER_RIGHT);
    setValue(value);
    textProperty().addListener((property, before, typed) -> changed.run());
  }

  /** NaN shows as blank. */
  public void setValue(double value) {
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

  public double value() {
    String typed = getText().strip();
    // What is shown is rounded, and leaving it alone must not change the setting.
    if (typed.equals(exactText) && !typed.isEmpty()) {
      return exact;
    }
    // Where the window writes a thousand as 1.000, that is as unclear as 1,000 is in English.
    if (!typed.matches("-?(\\d+\\.?\\d*|\\.\\d+|\\d+,\\d{1,2})")
        || (Words.number(1000).contains(".") && typed.matches("-?[1-9]\\d{0,2}\\.\\d{3}"))) {
      throw new BadInputException(text("error.number", label));
    }
    return new BigDecimal(typed.replace(',', '.'))
        .multiply(BigDecimal.valueOf(scale))
        .doubleValue();
  }

  /** Null if it is blank. */
  public @Nullable Double optional() {
    return getText().isBlank() ? null : Double.valueOf(value());
  }

  public void setOptional(@Nullable Double value) {
    setValue(value == null ? Double.NaN : value);
  }

  public long whole() {
    return Math.round(value());
  }

  public int wholeInt() {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, whole()));
  }

  /** With its label and unit. */
  public Node row() {
    return row(label);
  }

  public Node row(String words) {
    Label name = Controls.paragraph(words);
    name.setLabelFor(this);
    return Controls.row(
        name, Controls.spring(), this, Controls.label(unit, Styles.TEXT_MUTED, "unit"));
  }
}

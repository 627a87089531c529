package highground.ui.forms;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.model.settings.Unit;
import highground.model.validation.BadInputException;
import highground.model.validation.Durations;
import highground.rendering.text.Formatting;
import highground.ui.controls.Controls;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/**
 * A field for a number. The user types in a familiar unit, such as minutes, and the program reads
 * the value in the unit of the model.
 */
public final class NumberField extends TextField {
  private final String label;
  private final String unit;
  private final double modelUnitsPerShownUnit;
  private double exactValue;
  private String textOfExactValue = "";

  /**
   * {@code modelUnitsPerShownUnit} is 60 for a field in minutes, and 0.01 for a field in per cent.
   */
  public NumberField(
      String key, String unit, double modelUnitsPerShownUnit, double value, Runnable onChange) {
    this(key.replace('.', '-'), text(key), unit, modelUnitsPerShownUnit, value, onChange);
  }

  public NumberField(
      String id,
      String label,
      String unit,
      double modelUnitsPerShownUnit,
      double value,
      Runnable onChange) {
    this.label = label;
    this.unit = unit;
    this.modelUnitsPerShownUnit = modelUnitsPerShownUnit;
    setId(id);
    setAccessibleText(label);
    getStyleClass().add("number");
    setAlignment(Pos.CENTER_RIGHT);
    setValue(value);
    textProperty().addListener((property, before, typed) -> onChange.run());
  }

  /** Sets the value, in the unit of the model. NaN leaves the field blank. */
  public void setValue(double value) {
    exactValue = value;
    textOfExactValue =
        Double.isNaN(value)
            ? ""
            : BigDecimal.valueOf(value / modelUnitsPerShownUnit)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    setText(textOfExactValue);
  }

  public double value() {
    String typed = getText().strip();
    // The text is rounded. If the user has not edited it, return the exact value, so that the
    // setting does not change.
    if (typed.equals(textOfExactValue) && !typed.isEmpty()) {
      return exactValue;
    }
    OptionalDouble seconds = Durations.secondsWithUnit(typed.replaceAll(",(?=\\d{1,2}\\D)", "."));
    // 1.000 may be a thousand, as below.
    if (holdsTime() && seconds.isPresent() && !typed.matches(".*[1-9]\\d{0,2}\\.\\d{3}\\D.*")) {
      return seconds.getAsDouble();
    }
    // Reject a number that could have a thousands separator: 1,000 in every language, and 1.000 in
    // a language that writes a thousand that way.
    if (!typed.matches("-?(\\d+\\.?\\d*|\\.\\d+|\\d+,\\d{1,2})")
        || (Formatting.number(1000).contains(".") && typed.matches("-?[1-9]\\d{0,2}\\.\\d{3}"))) {
      throw new BadInputException(text("error.number", label));
    }
    return new BigDecimal(typed.replace(',', '.'))
        .multiply(BigDecimal.valueOf(modelUnitsPerShownUnit))
        .doubleValue();
  }

  /** A field for a time also takes a value with its own unit, such as 90s or 1h30min. */
  private boolean holdsTime() {
    return modelUnitsPerShownUnit == Unit.MINUTES.scale()
        || modelUnitsPerShownUnit == Unit.HOURS.scale()
        || unit.equals(text("unit.seconds"));
  }

  /** The value, or null if the field is blank. */
  public @Nullable Double valueOrNull() {
    return getText().isBlank() ? null : Double.valueOf(value());
  }

  public void setValueOrBlank(@Nullable Double value) {
    setValue(value == null ? Double.NaN : value);
  }

  public long longValue() {
    return Math.round(value());
  }

  public int intValue() {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, longValue()));
  }

  /** A row with the label, this field and the unit. */
  public Node row() {
    return row(label);
  }

  public Node row(String caption) {
    Label name = Controls.paragraph(caption);
    name.setLabelFor(this);
    return Controls.row(
        name, Controls.spacer(), this, Controls.label(unit, Styles.TEXT_MUTED, "unit"));
  }
}

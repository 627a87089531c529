package highground.ui.wizard;

import static highground.rendering.text.Texts.text;

import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.source.LengthUnit;
import highground.ui.controls.Controls;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import org.jspecify.annotations.Nullable;

/**
 * A choice that the program guesses and the user may correct. The empty string as a value means
 * that the guess is used.
 */
final class GuessedChoiceBox extends ComboBox<String> {
  private final Function<String, String> labelOf;
  private String guess = "";
  private boolean updating;

  GuessedChoiceBox(String id, Function<String, String> labelOf, Runnable onChange) {
    this.labelOf = labelOf;
    setId(id);
    setMaxWidth(Double.MAX_VALUE);
    setPrefWidth(100);
    offer(List.of(), "");
    setValue("");
    valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!updating) {
                onChange.run();
              }
            });
  }

  /** A box for choosing a field of a layer. */
  static GuessedChoiceBox ofFields(String id, Runnable onChange) {
    return new GuessedChoiceBox(
        id, name -> name.equals(Layer.NONE) ? text("import.noField") : name, onChange);
  }

  static GuessedChoiceBox ofUnits(String id, Runnable onChange) {
    GuessedChoiceBox box = new GuessedChoiceBox(id, key -> text("import.unit." + key), onChange);
    box.guessUnit(LengthUnit.M);
    return box;
  }

  /** Offers the length units. The guess is null if the file gives no clue. */
  void guessUnit(@Nullable LengthUnit unit) {
    offer(
        Stream.of(LengthUnit.values()).map(LengthUnit::key).toList(),
        unit == null ? "" : unit.key());
  }

  @Nullable LengthUnit chosenUnit() {
    return LengthUnit.named(chosen()).orElse(null);
  }

  void chooseUnit(@Nullable LengthUnit unit) {
    choose(unit == null ? "" : unit.key());
  }

  void offerFields(Layer layer, FieldNames usualNames) {
    int field = layer.field(usualNames);
    offer(
        Stream.concat(layer.fieldNames().stream(), Stream.of(Layer.NONE)).toList(),
        field == Layer.NO_FIELD ? Layer.NONE : layer.fieldNames().get(field));
  }

  /**
   * Sets the choices and the guess. The user's choice stays in the list even if it is no longer
   * valid, so that the import can report the problem.
   */
  void offer(List<String> choices, String guessed) {
    String chosen = chosen();
    List<String> items =
        Stream.of(List.of(""), choices, List.of(chosen)).flatMap(List::stream).distinct().toList();
    if (!items.equals(getItems()) || !guessed.equals(guess)) {
      updating = true;
      guess = guessed;
      setConverter(
          Controls.converter(
              choice ->
                  !choice.isEmpty()
                      ? labelOf.apply(choice)
                      : guessed.isEmpty()
                          ? text("import.choose")
                          : text("import.guessed", labelOf.apply(guessed))));
      setValue(null);
      getItems().setAll(items);
      setValue(chosen);
      updating = false;
    }
  }

  /** The user's choice; empty if the guess is used. */
  String chosen() {
    return Objects.requireNonNullElse(getValue(), "");
  }

  /** The user's choice, or else the guess. */
  String effectiveChoice() {
    return chosen().isEmpty() ? guess : chosen();
  }

  void choose(String choice) {
    if (!getItems().contains(choice)) {
      getItems().add(choice);
    }
    setValue(choice);
  }
}

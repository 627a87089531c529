package highground.ui.wizard;

import static highground.rendering.text.Texts.text;

import highground.formats.source.LengthUnit;
import highground.formats.vector.FieldNames;
import highground.formats.vector.Layer;
import highground.ui.controls.Controls;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import org.jspecify.annotations.Nullable;

/**
 * A choice that the program guesses and the user may correct. The empty value stands for the guess.
 */
final class GuessBox extends ComboBox<String> {
  private final Function<String, String> words;
  private String guess = "";
  private boolean filling;

  GuessBox(String id, Function<String, String> words, Runnable changed) {
    this.words = words;
    setId(id);
    setMaxWidth(Double.MAX_VALUE);
    setPrefWidth(100);
    offer(List.of(), "");
    setValue("");
    valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!filling) {
                changed.run();
              }
            });
  }

  /** Of a layer's fields. */
  static GuessBox ofFields(String id, Runnable changed) {
    return new GuessBox(
        id, name -> name.equals(Layer.NONE) ? text("import.noField") : name, changed);
  }

  static GuessBox ofUnits(String id, Runnable changed) {
    GuessBox box = new GuessBox(id, key -> text("import.unit." + key), changed);
    box.guessUnit(LengthUnit.M);
    return box;
  }

  /** Null if there is no telling. */
  void guessUnit(@Nullable LengthUnit unit) {
    offer(
        Stream.of(LengthUnit.values()).map(LengthUnit::key).toList(),
        unit == null ? "" : unit.key());
  }

  @Nullable LengthUnit unit() {
    return LengthUnit.named(chosen()).orElse(null);
  }

  void chooseUnit(@Nullable LengthUnit unit) {
    choose(unit == null ? "" : unit.key());
  }

  void offerFields(Layer layer, FieldNames usual) {
    int field = layer.field(usual);
    offer(
        Stream.concat(layer.fieldNames().stream(), Stream.of(Layer.NONE)).toList(),
        field == Layer.NO_FIELD ? Layer.NONE : layer.fieldNames().get(field));
  }

  /** What the user chose stays on offer, so that the import can say what is wrong with it. */
  void offer(List<String> choices, String guessed) {
    String chosen = chosen();
    List<String> all =
        Stream.of(List.of(""), choices, List.of(chosen)).flatMap(List::stream).distinct().toList();
    if (!all.equals(getItems()) || !guessed.equals(guess)) {
      filling = true;
      guess = guessed;
      setConverter(
          Controls.converter(
              choice ->
                  !choice.isEmpty()
                      ? words.apply(choice)
                      : guessed.isEmpty()
                          ? text("import.choose")
                          : text("import.guessed", words.apply(guessed))));
      setValue(null);
      getItems().setAll(all);
      setValue(chosen);
      filling = false;
    }
  }

  /** Empty if the guess stands. */
  String chosen() {
    return Objects.requireNonNullElse(getValue(), "");
  }

  /** What the user chose, or else the guess. */
  String inEffect() {
    return chosen().isEmpty() ? guess : chosen();
  }

  void choose(String choice) {
    if (!getItems().contains(choice)) {
      getItems().add(choice);
    }
    setValue(choice);
  }
}

package highground.ui.wizard;

import static highground.rendering.text.Texts.text;

import highground.building.inundation.DepthCoding;
import highground.building.inundation.DepthFields;
import highground.formats.layer.Layer;
import highground.formats.source.LengthUnit;
import highground.model.study.Remedy;
import highground.ui.controls.Controls;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;

/** The part of a flood's form that picks the polygons' fields, and gives the depths of classes. */
final class DepthCodingFields {
  private final GuessedChoiceBox depthField;
  private final GuessedChoiceBox wetField;
  private final TextField classes = new TextField();

  DepthCodingFields(Runnable onChange) {
    depthField = GuessedChoiceBox.ofFields("depth-field", onChange);
    wetField = GuessedChoiceBox.ofFields("wet-field", onChange);
    classes.setId("flood-classes");
    classes.setPromptText("1=0.3, 2=0.3-1, 3=1+");
    classes.setTooltip(new Tooltip(text("import.classes.tip")));
    classes.textProperty().addListener((property, before, now) -> onChange.run());
  }

  Node polygonRows() {
    return new VBox(
        6,
        Controls.field(text("import.wetField"), wetField),
        Controls.field(text("import.depthField"), depthField));
  }

  Node classesRow() {
    return Controls.field(text("import.classes"), classes);
  }

  void set(DepthCoding coding) {
    depthField.choose(coding.depthField());
    wetField.choose(coding.wetField());
    classes.setText(coding.classes());
  }

  DepthCoding coding() {
    return new DepthCoding(depthField.chosen(), wetField.chosen(), classes.getText().strip());
  }

  boolean hasClasses() {
    return classes.getText().contains("=");
  }

  boolean hasDepthField() {
    return !depthField.effectiveChoice().equals(Layer.NONE);
  }

  LengthUnit unitOfDepthField() {
    return LengthUnit.inName(depthField.effectiveChoice()).orElse(LengthUnit.M);
  }

  /** Guesses the fields, which is slow. The returned action offers them, on the JavaFX thread. */
  Runnable inspect(Layer polygons, boolean withClasses) {
    DepthFields fields = new DepthFields(polygons);
    String guessedDepthField = fields.guessedDepthField(withClasses);
    String guessedWetField = fields.guessedWetField();
    List<String> names =
        Stream.concat(polygons.fieldNames().stream(), Stream.of(Layer.NONE)).toList();
    return () -> {
      depthField.offer(names, guessedDepthField);
      wetField.offer(names, guessedWetField);
    };
  }

  boolean apply(Remedy remedy) {
    switch (remedy.flag()) {
      case "flood-classes" -> classes.setText(remedy.value());
      case "depth-field" -> depthField.choose(remedy.value());
      case "wet-field" -> wetField.choose(remedy.value());
      default -> {
        return false;
      }
    }
    return true;
  }
}

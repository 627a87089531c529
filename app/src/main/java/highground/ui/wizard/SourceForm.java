package highground.ui.wizard;

import static highground.rendering.text.Texts.text;

import highground.formats.layer.Layer;
import highground.formats.source.Source;
import highground.formats.table.PointTable;
import highground.model.study.Remedy;
import highground.model.study.Study;
import highground.ui.controls.Controls;
import highground.ui.forms.FileField;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/**
 * The form for one file and how to read it. It shows only the options that the file does not state,
 * or could state wrongly.
 */
final class SourceForm extends VBox {
  private static final List<String> ENCODINGS =
      List.of(
          "UTF-8",
          "windows-1252",
          "windows-1251",
          "Shift_JIS",
          "EUC-JP",
          "EUC-KR",
          "GB18030",
          "Big5",
          "UTF-16");

  private final FileField file;
  private final GuessedChoiceBox part;
  private final GuessedChoiceBox encoding;
  private final GuessedChoiceBox eastField;
  private final GuessedChoiceBox northField;
  private final ComboBox<String> coordinateSystem = new ComboBox<>();
  private final BooleanProperty hasParts = new SimpleBooleanProperty();
  private final BooleanProperty isTable = new SimpleBooleanProperty();
  private final BooleanProperty hasText = new SimpleBooleanProperty();

  SourceForm(String id, String hint, boolean mayBeFolder, Runnable onChange) {
    super(6);
    file =
        new FileField(
            id + "-file",
            hint,
            mayBeFolder
                ? List.of(FileField.Kind.FILE, FileField.Kind.FOLDER)
                : List.of(FileField.Kind.FILE));
    part = new GuessedChoiceBox(id + "-part", Function.identity(), onChange);
    encoding = new GuessedChoiceBox(id + "-encoding", Function.identity(), onChange);
    eastField = GuessedChoiceBox.ofFields(id + "-east", onChange);
    northField = GuessedChoiceBox.ofFields(id + "-north", onChange);
    coordinateSystem.setId(id + "-system");
    coordinateSystem.setEditable(true);
    coordinateSystem.setMaxWidth(Double.MAX_VALUE);
    coordinateSystem.setPrefWidth(100);
    coordinateSystem.setTooltip(new Tooltip(text("import.system.tip")));
    coordinateSystem
        .getEditor()
        .textProperty()
        .addListener((property, before, now) -> onChange.run());
    file.pathText()
        .addListener(
            (property, before, now) -> {
              Stream.of(part, encoding, eastField, northField).forEach(box -> box.choose(""));
              Stream.of(hasParts, isTable, hasText).forEach(shown -> shown.set(false));
              setCoordinateSystem("");
              coordinateSystem.setPromptText("");
              onChange.run();
            });
    getChildren()
        .addAll(
            file,
            Controls.shownWhile(
                new VBox(
                    6,
                    Controls.shownWhile(Controls.field(text("import.part"), part), hasParts),
                    Controls.shownWhile(
                        new VBox(
                            6,
                            Controls.field(text("import.east"), eastField),
                            Controls.field(text("import.north"), northField)),
                        isTable),
                    Controls.field(text("import.system"), coordinateSystem),
                    Controls.shownWhile(
                        Controls.field(text("import.encoding"), encoding), hasText)),
                isFilled()));
  }

  BooleanBinding isFilled() {
    return file.pathText().isNotEmpty();
  }

  ObservableValue<String> typed() {
    return file.pathText();
  }

  private void setCoordinateSystem(String definition) {
    coordinateSystem.setValue(definition);
    coordinateSystem.getEditor().setText(definition);
  }

  @Nullable Source source() {
    return file.get()
        .map(Source::of)
        .map(
            source ->
                source
                    .withPart(part.chosen().isEmpty() ? source.part() : part.chosen())
                    .withCoordinateSystem(coordinateSystem.getEditor().getText().strip())
                    .withEncoding(encoding.chosen())
                    .withCoordinateFields(
                        eastField.chosen().isEmpty() && northField.chosen().isEmpty()
                            ? ""
                            : eastField.effectiveChoice(),
                        eastField.chosen().isEmpty() && northField.chosen().isEmpty()
                            ? ""
                            : northField.effectiveChoice()))
        .orElse(null);
  }

  void set(@Nullable Source source) {
    file.set(source == null ? null : source.file());
    if (source != null) {
      part.choose(source.part());
      encoding.choose(source.encoding());
      eastField.choose(source.eastField());
      northField.choose(source.northField());
      setCoordinateSystem(source.coordinateSystem());
    }
  }

  /** Chooses the columns of coordinates, if the remedy names them. */
  boolean apply(Remedy remedy) {
    String[] eastAndNorth = remedy.value().split(",", -1);
    boolean applies = remedy.flag().equals("xy-fields") && eastAndNorth.length == 2;
    if (applies) {
      eastField.choose(eastAndNorth[0]);
      northField.choose(eastAndNorth[1]);
    }
    return applies;
  }

  /** Shows what the inspection found in a file. */
  void show(FileInspection inspection) {
    show(inspection.parts(), inspection.system(), inspection.mayBeDegrees());
    hasText.set(!inspection.encoding().isEmpty());
    encoding.offer(ENCODINGS, inspection.encoding());
    Layer layer = inspection.layer();
    isTable.set(layer != null && layer.isTable());
    if (layer != null && layer.isTable()) {
      List<Integer> found =
          PointTable.coordinateColumns(Source.of(layer.file()), layer.fieldNames());
      eastField.offer(
          layer.fieldNames(), found.isEmpty() ? "" : layer.fieldNames().get(found.get(0)));
      northField.offer(
          layer.fieldNames(), found.isEmpty() ? "" : layer.fieldNames().get(found.get(1)));
    }
  }

  /**
   * Offers the parts and coordinate systems. {@code declaredSystem} is the system that the file
   * names, or empty. Degrees are offered only if the coordinates could be degrees.
   */
  void show(List<String> parts, String declaredSystem, boolean mayBeDegrees) {
    hasParts.set(parts.size() > 1);
    part.offer(parts, text("import.fitting"));
    coordinateSystem.setPromptText(
        declaredSystem.isEmpty() ? text("import.system.none") : declaredSystem);
    List<String> offered = mayBeDegrees ? List.of("EPSG:4326", Study.LOCAL) : List.of(Study.LOCAL);
    if (!coordinateSystem.getItems().equals(offered)) {
      String typed = coordinateSystem.getEditor().getText();
      coordinateSystem.getItems().setAll(offered);
      setCoordinateSystem(typed);
    }
  }
}

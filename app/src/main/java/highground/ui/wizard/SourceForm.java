package highground.ui.wizard;

import static highground.rendering.text.Texts.text;

import highground.formats.source.Source;
import highground.formats.vector.Layer;
import highground.formats.vector.PointTable;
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

/** One file, and how to read it. Only what the file leaves open, or could have wrong, is shown. */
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
  private final GuessBox part;
  private final GuessBox encoding;
  private final GuessBox east;
  private final GuessBox north;
  private final ComboBox<String> system = new ComboBox<>();
  private final BooleanProperty hasParts = new SimpleBooleanProperty();
  private final BooleanProperty isTable = new SimpleBooleanProperty();
  private final BooleanProperty hasText = new SimpleBooleanProperty();

  SourceForm(String id, String hint, boolean mayBeFolder, Runnable changed) {
    super(6);
    file =
        new FileField(
            id + "-file",
            hint,
            mayBeFolder
                ? List.of(FileField.Kind.FILE, FileField.Kind.FOLDER)
                : List.of(FileField.Kind.FILE));
    part = new GuessBox(id + "-part", Function.identity(), changed);
    encoding = new GuessBox(id + "-encoding", Function.identity(), changed);
    east = GuessBox.ofFields(id + "-east", changed);
    north = GuessBox.ofFields(id + "-north", changed);
    system.setId(id + "-system");
    system.setEditable(true);
    system.setMaxWidth(Double.MAX_VALUE);
    system.setPrefWidth(100);
    system.setTooltip(new Tooltip(text("import.system.tip")));
    system.getEditor().textProperty().addListener((property, before, now) -> changed.run());
    file.typed()
        .addListener(
            (property, before, now) -> {
              Stream.of(part, encoding, east, north).forEach(box -> box.choose(""));
              Stream.of(hasParts, isTable, hasText).forEach(shown -> shown.set(false));
              setSystem("");
              system.setPromptText("");
              changed.run();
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
                            Controls.field(text("import.east"), east),
                            Controls.field(text("import.north"), north)),
                        isTable),
                    Controls.field(text("import.system"), system),
                    Controls.shownWhile(
                        Controls.field(text("import.encoding"), encoding), hasText)),
                isFilled()));
  }

  BooleanBinding isFilled() {
    return file.typed().isNotEmpty();
  }

  ObservableValue<String> typed() {
    return file.typed();
  }

  private void setSystem(String definition) {
    system.setValue(definition);
    system.getEditor().setText(definition);
  }

  @Nullable Source source() {
    return file.get()
        .map(Source::of)
        .map(
            source ->
                source
                    .withPart(part.chosen().isEmpty() ? source.part() : part.chosen())
                    .withSystem(system.getEditor().getText().strip())
                    .withEncoding(encoding.chosen())
                    .withCoordinateFields(
                        east.chosen().isEmpty() && north.chosen().isEmpty() ? "" : east.inEffect(),
                        east.chosen().isEmpty() && north.chosen().isEmpty()
                            ? ""
                            : north.inEffect()))
        .orElse(null);
  }

  void set(@Nullable Source source) {
    file.set(source == null ? null : source.file());
    if (source != null) {
      part.choose(source.part());
      encoding.choose(source.encoding());
      east.choose(source.eastField());
      north.choose(source.northField());
      setSystem(source.system());
    }
  }

  /** Shows what was found in a file of shapes or rows. */
  void show(LayerLook look) {
    show(look.parts(), look.system(), look.mayBeDegrees());
    hasText.set(!look.encoding().isEmpty());
    encoding.offer(ENCODINGS, look.encoding());
    Layer layer = look.layer();
    isTable.set(layer != null && layer.isTable());
    if (layer != null && layer.isTable()) {
      List<Integer> found =
          PointTable.coordinateColumns(Source.of(layer.file()), layer.fieldNames());
      east.offer(layer.fieldNames(), found.isEmpty() ? "" : layer.fieldNames().get(found.get(0)));
      north.offer(layer.fieldNames(), found.isEmpty() ? "" : layer.fieldNames().get(found.get(1)));
    }
  }

  /**
   * {@code named} is the system that the file names, if any. Degrees are offered only where the
   * numbers allow them.
   */
  void show(List<String> parts, String named, boolean mayBeDegrees) {
    hasParts.set(parts.size() > 1);
    part.offer(parts, text("import.fitting"));
    system.setPromptText(named.isEmpty() ? text("import.system.none") : named);
    List<String> offered = mayBeDegrees ? List.of("EPSG:4326", Study.LOCAL) : List.of(Study.LOCAL);
    if (!system.getItems().equals(offered)) {
      String typed = system.getEditor().getText();
      system.getItems().setAll(offered);
      setSystem(typed);
    }
  }
}

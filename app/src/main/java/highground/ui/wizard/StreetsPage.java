package highground.ui.wizard;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.building.streets.StreetLayers;
import highground.building.streets.StreetSource;
import highground.building.streets.StreetWidths;
import highground.building.streets.WidthField;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.source.LengthUnit;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.vector.LayerCache;
import highground.formats.vector.LayerFiles;
import highground.model.study.Remedy;
import highground.model.validation.BadInputException;
import highground.model.validation.Ranges;
import highground.ui.controls.Controls;
import highground.ui.forms.NumberField;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The page for streets: their file, their widths, how they are joined, and the evacuation area. */
final class StreetsPage extends SingleFilePage {
  private static final int MAX_ROAD_CLASSES = 40;

  private final Runnable onChange;
  private final SourceForm area;
  private final GuessedChoiceBox widthField;
  private final GuessedChoiceBox widthUnit;
  private final GuessedChoiceBox classField;
  private final GuessedChoiceBox bridgeField;
  private final NumberField otherWidth;
  private final NumberField joinDistance;
  private final CheckBox joinCrossings;
  private final TextField opened = new TextField();
  private final VBox classRows = new VBox(3);
  private final Map<String, NumberField> classWidths = new LinkedHashMap<>();
  private final BooleanProperty hasLines = new SimpleBooleanProperty();
  private final Node form;
  private Map<String, Long> countByRoadClass = Map.of();

  StreetsPage(Runnable onChange) {
    super(new SourceForm("streets", text("import.streets.hint"), false, onChange));
    this.onChange = onChange;
    area = new SourceForm("area", text("import.area.hint"), false, onChange);
    widthField = GuessedChoiceBox.ofFields("width-field", onChange);
    widthUnit = GuessedChoiceBox.ofUnits("width-unit", onChange);
    classField = GuessedChoiceBox.ofFields("class-field", onChange);
    bridgeField = GuessedChoiceBox.ofFields("bridge-field", onChange);
    otherWidth = new NumberField("import.otherWidth", text("unit.metres"), 1, Double.NaN, onChange);
    otherWidth.setPromptText(text("setting.automatic"));
    joinDistance =
        new NumberField(
            "import.join", text("unit.metres"), 1, StreetSource.DEFAULT_JOIN_METRES, onChange);
    joinCrossings = Controls.checkBox("import.joinCrossings", onChange);
    opened.setId("import-opened");
    opened.setPromptText(text("import.opened.hint"));
    opened.textProperty().addListener(observable -> onChange.run());
    resetOnNewFile(widthField, widthUnit, classField, bridgeField);
    form =
        new VBox(
            8,
            file,
            Controls.shownWhile(
                new VBox(
                    6,
                    Controls.heading("import.widths"),
                    Controls.field(text("import.widthField"), widthField),
                    Controls.field(text("import.widthUnit"), widthUnit),
                    Controls.field(text("import.classField"), classField),
                    classRows,
                    otherWidth.row(),
                    Controls.heading("import.joining"),
                    joinDistance.row(),
                    joinCrossings,
                    Controls.field(text("import.bridgeField"), bridgeField),
                    Controls.heading("import.closed"),
                    Controls.paragraph(text("import.closed.about"), Styles.TEXT_MUTED),
                    Controls.field(text("import.opened"), opened)),
                hasLines),
            Controls.shownWhile(
                new VBox(
                    6,
                    Controls.heading("import.area"),
                    Controls.paragraph(text("import.area.about"), Styles.TEXT_MUTED),
                    area),
                file.isFilled()));
  }

  void set(StreetSource streets) {
    file.set(streets.source());
    area.set(streets.evacuationArea());
    StreetWidths widths = streets.widths();
    widthField.choose(widths.field());
    widthUnit.chooseUnit(widths.unit());
    classField.choose(widths.classField());
    bridgeField.choose(streets.bridgeField());
    otherWidth.setValueOrBlank(widths.fallbackMetres());
    widths.classMetres().forEach((name, metres) -> classWidth(name).setValue(metres));
    joinDistance.setValue(streets.joinMetres());
    joinCrossings.setSelected(streets.joinCrossings());
    opened.setText(String.join(", ", streets.opened()));
  }

  StreetSource streets() {
    Source source = file.source();
    if (source == null) {
      throw new BadInputException(text("import.streets.missing"));
    }
    Map<String, Double> classMetres = new HashMap<>();
    classWidths.forEach(
        (name, field) ->
            Optional.ofNullable(field.valueOrNull())
                .ifPresent(metres -> classMetres.put(name, metres)));
    return new StreetSource(
        source,
        new StreetWidths(
            widthField.chosen(),
            widthUnit.chosenUnit(),
            classField.chosen(),
            classMetres,
            otherWidth.valueOrNull()),
        bridgeField.chosen(),
        joinDistance.value(),
        joinCrossings.isSelected(),
        area.source(),
        List.of(opened.getText().split(",")));
  }

  @Override
  public boolean apply(Remedy remedy) {
    switch (remedy.flag()) {
      case "join-crossings" -> joinCrossings.setSelected(true);
      case "join" -> joinDistance.setValue(Double.parseDouble(remedy.value()));
      case "width-unit" ->
          widthUnit.chooseUnit(LengthUnit.valueOf(remedy.value().toUpperCase(Locale.ROOT)));
      case "open" ->
          opened.setText(
              opened.getText().isBlank()
                  ? remedy.value()
                  : opened.getText() + ", " + remedy.value());
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  public Node form() {
    return form;
  }

  @Override
  public InspectionTask inspectionTask(Consumer<Layer> showRows) {
    Source source = file.source();
    Source areaSource = area.source();
    String chosenClassField = classField.chosen();
    StreetWidths defaultWidths = new StreetWidths("", null, "", Map.of(), otherWidth.valueOrNull());
    return layers -> {
      FileInspection inspection = inspect(source, layers);
      FileInspection areaInspection =
          FileInspection.of(areaSource, LayerFiles.GeometryKind.AREAS, layers);
      Layer layer = inspection.layerOrEmpty();
      int field =
          FileInspection.tryRead(() -> layer.field(chosenClassField, FieldNames.ROAD_CLASS))
              .orElse(Layer.NO_FIELD);
      Map<String, Long> counts =
          layer.features().stream()
              .map(feature -> feature.value(field).toLowerCase(Locale.ROOT))
              .filter(name -> !name.isEmpty() && !name.startsWith("[") && !name.contains(";"))
              .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
      return () -> {
        file.show(inspection);
        area.show(areaInspection);
        hasLines.set(inspection.layer() != null);
        widthField.offerFields(layer, FieldNames.WIDTH);
        widthUnit.guessUnit(WidthField.unitOf(widthField.effectiveChoice()));
        widthUnit.setDisable(widthField.effectiveChoice().equals(Layer.NONE));
        classField.offerFields(layer, FieldNames.ROAD_CLASS);
        bridgeField.offerFields(layer, FieldNames.BRIDGE);
        showClasses(counts, defaultWidths);
        showRows.accept(layer);
      };
    };
  }

  /**
   * Inspects the streets as the import sees them: with their tags unpacked, and without other
   * lines.
   */
  private static FileInspection inspect(@Nullable Source source, LayerCache layers) {
    if (source == null) {
      return FileInspection.EMPTY;
    }
    Source part = FileInspection.tryRead(() -> StreetLayers.withStreetPart(source)).orElse(source);
    FileInspection whole =
        FileInspection.of(
            part,
            FileInspection.tryRead(() -> StreetLayers.kindToRead(source))
                .orElse(LayerFiles.GeometryKind.LINES),
            layers);
    Layer streets =
        whole.layer() == null
            ? null
            : FileInspection.tryRead(
                    () -> StreetLayers.read(source, "", layers, new Notes()).streets())
                .orElse(whole.layer());
    return new FileInspection(
        whole.parts(), streets, whole.system(), whole.mayBeDegrees(), whole.encoding());
  }

  private NumberField classWidth(String name) {
    return classWidths.computeIfAbsent(
        name,
        unused ->
            new NumberField("class-" + name, name, text("unit.metres"), 1, Double.NaN, onChange));
  }

  private void showClasses(Map<String, Long> counts, StreetWidths defaultWidths) {
    counts.keySet().stream()
        .limit(1000)
        .forEach(
            name -> classWidth(name).setPromptText(Ranges.plain(defaultWidths.metresOf(name))));
    if (!counts.equals(countByRoadClass)) {
      countByRoadClass = counts;
      classRows
          .getChildren()
          .setAll(
              counts.entrySet().stream()
                  .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                  .limit(MAX_ROAD_CLASSES)
                  .map(
                      each ->
                          classWidth(each.getKey())
                              .row(text("import.class", each.getKey(), each.getValue())))
                  .toList());
    }
  }
}

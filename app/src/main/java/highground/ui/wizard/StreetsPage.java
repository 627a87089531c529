package highground.ui.wizard;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.building.streets.StreetFields;
import highground.building.streets.StreetSource;
import highground.building.streets.Widths;
import highground.formats.source.Source;
import highground.formats.vector.FieldNames;
import highground.formats.vector.Layer;
import highground.formats.vector.LayerFiles;
import highground.model.validation.BadInputException;
import highground.model.validation.Ranges;
import highground.rendering.export.Look;
import highground.ui.controls.Controls;
import highground.ui.forms.NumberField;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
import javafx.scene.layout.VBox;

/** Streets, their widths, how they join, and the evacuation area. */
final class StreetsPage extends FilePage {
  private static final int MOST_CLASSES = 40;

  private final Runnable changed;
  private final SourceForm area;
  private final GuessBox widthField;
  private final GuessBox widthUnit;
  private final GuessBox classField;
  private final GuessBox bridgeField;
  private final NumberField otherWidth;
  private final NumberField join;
  private final CheckBox joinCrossings;
  private final VBox classRows = new VBox(3);
  private final Map<String, NumberField> classWidths = new LinkedHashMap<>();
  private final BooleanProperty hasLines = new SimpleBooleanProperty();
  private final Node form;
  private Map<String, Long> classes = Map.of();

  StreetsPage(Runnable changed) {
    super(new SourceForm("streets", text("import.streets.hint"), false, changed));
    this.changed = changed;
    area = new SourceForm("area", text("import.area.hint"), false, changed);
    widthField = GuessBox.ofFields("width-field", changed);
    widthUnit = GuessBox.ofUnits("width-unit", changed);
    classField = GuessBox.ofFields("class-field", changed);
    bridgeField = GuessBox.ofFields("bridge-field", changed);
    otherWidth = new NumberField("import.otherWidth", text("unit.metres"), 1, Double.NaN, changed);
    otherWidth.setPromptText(text("setting.automatic"));
    join =
        new NumberField(
            "import.join", text("unit.metres"), 1, StreetSource.USUAL_JOIN_METRES, changed);
    joinCrossings = Controls.check("import.joinCrossings", changed);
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
                    join.row(),
                    joinCrossings,
                    Controls.field(text("import.bridgeField"), bridgeField)),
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
    Widths widths = streets.widths();
    widthField.choose(widths.field());
    widthUnit.chooseUnit(widths.unit());
    classField.choose(widths.classField());
    bridgeField.choose(streets.bridgeField());
    otherWidth.setOptional(widths.otherMetres());
    widths.classMetres().forEach((name, metres) -> classWidth(name).setValue(metres));
    join.setValue(streets.joinMetres());
    joinCrossings.setSelected(streets.joinCrossings());
  }

  StreetSource streets() {
    Source source = file.source();
    if (source == null) {
      throw new BadInputException(text("import.streets.missing"));
    }
    Map<String, Double> classMetres = new HashMap<>();
    classWidths.forEach(
        (name, field) ->
            Optional.ofNullable(field.optional())
                .ifPresent(metres -> classMetres.put(name, metres)));
    return new StreetSource(
        source,
        new Widths(
            widthField.chosen(),
            widthUnit.unit(),
            classField.chosen(),
            classMetres,
            otherWidth.optional()),
        bridgeField.chosen(),
        join.value(),
        joinCrossings.isSelected(),
        area.source());
  }

  void joinCrossings() {
    joinCrossings.setSelected(true);
  }

  @Override
  public Node form() {
    return form;
  }

  @Override
  public Look look(Consumer<Layer> rows) {
    Source source = file.source();
    Source areaSource = area.source();
    String classedBy = classField.chosen();
    Widths usual = new Widths("", null, "", Map.of(), otherWidth.optional());
    return layers -> {
      LayerLook look = LayerLook.at(source, LayerFiles.Wanted.LINES, layers);
      LayerLook areaLook = LayerLook.at(areaSource, LayerFiles.Wanted.AREAS, layers);
      Layer layer = look.layerOrEmpty();
      int field =
          LayerLook.attempt(() -> layer.field(classedBy, FieldNames.ROAD_CLASS))
              .orElse(Layer.NO_FIELD);
      Map<String, Long> counted =
          layer.features().stream()
              .map(feature -> feature.value(field).toLowerCase(Locale.ROOT))
              .filter(name -> !name.isEmpty() && !name.startsWith("["))
              .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
      return () -> {
        file.show(look);
        area.show(areaLook);
        hasLines.set(look.layer() != null);
        widthField.offerFields(layer, FieldNames.WIDTH);
        widthUnit.guessUnit(StreetFields.unitOf(widthField.inEffect()));
        widthUnit.setDisable(widthField.inEffect().equals(Layer.NONE));
        classField.offerFields(layer, FieldNames.ROAD_CLASS);
        bridgeField.offerFields(layer, FieldNames.BRIDGE);
        showClasses(counted, usual);
        rows.accept(layer);
      };
    };
  }

  private NumberField classWidth(String name) {
    return classWidths.computeIfAbsent(
        name,
        unused ->
            new NumberField("class-" + name, name, text("unit.metres"), 1, Double.NaN, changed));
  }

  private void showClasses(Map<String, Long> counted, Widths usual) {
    counted.keySet().stream()
        .limit(1000)
        .forEach(name -> classWidth(name).setPromptText(Ranges.plain(usual.metresOf(name))));
    if (!counted.equals(classes)) {
      classes = counted;
      classRows
          .getChildren()
          .setAll(
              counted.entrySet().stream()
                  .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                  .limit(MOST_CLASSES)
                  .map(
                      each ->
                          classWidth(each.getKey())
                              .row(text("import.class", each.getKey(), each.getValue())))
                  .toList());
    }
  }
}

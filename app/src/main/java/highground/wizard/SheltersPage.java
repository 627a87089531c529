package highground.wizard;

import static highground.text.Texts.text;

import highground.controls.Controls;
import highground.controls.NumberField;
import highground.importing.ImportRequest;
import highground.layer.FieldNames;
import highground.layer.Layer;
import highground.layer.LayerFiles;
import highground.source.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Shelters, which of them count, and their capacities. */
final class SheltersPage implements Page {
  private static final int MOST_VALUES = 200;

  private final SourceForm file;
  private final GuessBox nameField;
  private final GuessBox capacityField;
  private final GuessBox filterField;
  private final GuessBox filterValue;
  private final CheckBox firstNumber;
  private final NumberField usualCapacity;
  private final BooleanProperty hasFields = new SimpleBooleanProperty();
  private final Node form;

  SheltersPage(Runnable changed) {
    file = new SourceForm("shelters", text("import.shelters.hint"), false, changed);
    nameField = GuessBox.ofFields("name-field", changed);
    capacityField = GuessBox.ofFields("capacity-field", changed);
    filterValue = new GuessBox("filter-value", Function.identity(), changed);
    filterField =
        GuessBox.ofFields(
            "filter-field",
            () -> {
              filterValue.choose("");
              changed.run();
            });
    firstNumber = Controls.check("import.firstNumber", changed);
    usualCapacity = new NumberField("import.usualCapacity", "", 1, Double.NaN, changed);
    usualCapacity.setPromptText(text("import.all"));
    file.typed()
        .subscribe(
            typed ->
                Stream.of(nameField, capacityField, filterField).forEach(box -> box.choose("")));
    form =
        new VBox(
            6,
            file,
            Controls.shownWhile(
                new VBox(
                    6,
                    Controls.field(text("import.nameField"), nameField),
                    Controls.heading("import.capacity"),
                    Controls.field(text("import.capacityField"), capacityField),
                    usualCapacity.row(),
                    firstNumber,
                    Controls.heading("import.filter"),
                    Controls.field(text("import.filterField"), filterField),
                    Controls.field(text("import.filterValue"), filterValue)),
                hasFields));
  }

  void set(ImportRequest.Shelters shelters) {
    file.set(shelters.source());
    nameField.choose(shelters.nameField());
    capacityField.choose(shelters.capacityField());
    String[] filter = shelters.filter().split("=", 2);
    filterField.choose(filter[0]);
    filterValue.choose(filter.length > 1 ? filter[1] : "");
    firstNumber.setSelected(shelters.firstNumber());
    Integer usual = shelters.usualCapacity();
    usualCapacity.setValue(usual == null ? Double.NaN : usual);
  }

  ImportRequest.@Nullable Shelters shelters() {
    Source source = file.source();
    return source == null
        ? null
        : new ImportRequest.Shelters(
            source,
            nameField.chosen(),
            capacityField.chosen(),
            filterValue.chosen().isEmpty() ? "" : filterField.chosen() + "=" + filterValue.chosen(),
            firstNumber.isSelected(),
            usualCapacity.optional() == null ? null : Integer.valueOf(usualCapacity.wholeInt()));
  }

  private boolean filters() {
    return !filterField.chosen().isEmpty() && !filterField.chosen().equals(Layer.NONE);
  }

  @Override
  public String question() {
    return filters() && filterValue.chosen().isEmpty()
        ? text("import.filter.question", filterField.chosen())
        : "";
  }

  @Override
  public Node form() {
    return form;
  }

  @Override
  public boolean isFilled() {
    return file.isFilled().get();
  }

  @Override
  public void take(Path dropped) {
    file.set(Source.of(dropped));
  }

  @Override
  public @Nullable Source source() {
    return file.source();
  }

  @Override
  public Look look(Consumer<Layer> rows) {
    Source source = file.source();
    String filteredBy = filterField.chosen();
    return layers -> {
      LayerLook look = LayerLook.at(source, LayerFiles.Wanted.PLACES, layers);
      Layer layer = look.layerOrEmpty();
      int field = layer.fieldNames().indexOf(filteredBy);
      List<String> values =
          layer.features().stream()
              .map(feature -> feature.value(field))
              .distinct()
              .limit(MOST_VALUES)
              .sorted()
              .toList();
      return () -> {
        file.show(look);
        hasFields.set(look.layer() != null);
        nameField.offerFields(layer, FieldNames.NAME);
        capacityField.offerFields(layer, FieldNames.CAPACITY);
        filterField.offer(layer.fieldNames(), Layer.NONE);
        filterValue.offer(values, "");
        filterValue.setDisable(!filters());
        rows.accept(layer);
      };
    };
  }
}

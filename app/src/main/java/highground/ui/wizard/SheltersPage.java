package highground.ui.wizard;

import static highground.rendering.text.Texts.text;

import highground.building.study.ImportRequest;
import highground.formats.source.Source;
import highground.formats.vector.FieldNames;
import highground.formats.vector.Layer;
import highground.formats.vector.LayerFiles;
import highground.model.shelter.Destination;
import highground.model.shelter.Door;
import highground.rendering.export.Look;
import highground.ui.controls.Controls;
import highground.ui.forms.ShelterFields;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Shelters, which of them count, and their capacities. */
final class SheltersPage extends FilePage {
  private static final int MOST_VALUES = 200;

  private final GuessBox nameField;
  private final GuessBox capacityField;
  private final GuessBox filterField;
  private final GuessBox filterValue;
  private final CheckBox firstNumber;
  private final GuessBox entryField;
  private final GuessBox climbField;
  private final ShelterFields usual;
  private final BooleanProperty hasFields = new SimpleBooleanProperty();
  private final Node form;

  SheltersPage(Runnable changed) {
    super(new SourceForm("shelters", text("import.shelters.hint"), false, changed));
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
    entryField = GuessBox.ofFields("entry-field", changed);
    climbField = GuessBox.ofFields("climb-field", changed);
    usual = new ShelterFields(Destination.UNLIMITED, Door.AT_ONCE, changed);
    resetOnNewFile(nameField, capacityField, entryField, climbField, filterField);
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
                    firstNumber,
                    Controls.field(text("import.entryField"), entryField),
                    Controls.field(text("import.climbField"), climbField),
                    Controls.heading("import.usual"),
                    usual,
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
    entryField.choose(shelters.doors().entryField());
    climbField.choose(shelters.doors().climbField());
    usual.set(
        Objects.requireNonNullElse(shelters.usualCapacity(), Destination.UNLIMITED),
        shelters.doors().usual());
  }

  ImportRequest.@Nullable Shelters shelters() {
    Source source = file.source();
    return source == null
        ? null
        : new ImportRequest.Shelters(
                source,
                nameField.chosen(),
                capacityField.chosen(),
                filterValue.chosen().isEmpty()
                    ? ""
                    : filterField.chosen() + "=" + filterValue.chosen(),
                firstNumber.isSelected(),
                null,
                new ImportRequest.Doors(entryField.chosen(), climbField.chosen(), null, null))
            .withUsual(usual.capacity(), usual.door());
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
        entryField.offerFields(layer, FieldNames.ENTRY_RATE);
        climbField.offerFields(layer, FieldNames.CLIMB);
        filterField.offer(layer.fieldNames(), Layer.NONE);
        filterValue.offer(values, "");
        filterValue.setDisable(!filters());
        rows.accept(layer);
      };
    };
  }
}

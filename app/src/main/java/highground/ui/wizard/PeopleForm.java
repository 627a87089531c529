package highground.ui.wizard;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.building.study.ImportRequest;
import highground.formats.source.Source;
import highground.formats.vector.FieldNames;
import highground.formats.vector.Layer;
import highground.formats.vector.LayerFiles;
import highground.rendering.export.Look;
import highground.ui.controls.Controls;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** One population. */
final class PeopleForm extends FilePage {
  private final GuessBox countField;
  private final BooleanProperty hasFields = new SimpleBooleanProperty();
  private final Node form;

  PeopleForm(Runnable changed) {
    super(new SourceForm("people", text("import.people.hint"), false, changed));
    countField =
        new GuessBox(
            "count-field",
            name -> name.equals(Layer.NONE) ? text("import.onePerPoint") : name,
            changed);
    resetOnNewFile(countField);
    form =
        new VBox(
            6,
            file,
            Controls.shownWhile(Controls.field(text("import.countField"), countField), hasFields));
  }

  void set(ImportRequest.People people) {
    file.set(people.source());
    countField.choose(people.countField());
  }

  ImportRequest.People people(String name) {
    return new ImportRequest.People(name, requireNonNull(file.source()), countField.chosen());
  }

  @Override
  public Node form() {
    return form;
  }

  @Override
  public Look look(Consumer<Layer> rows) {
    Source source = file.source();
    return layers -> {
      LayerLook look = LayerLook.at(source, LayerFiles.Wanted.PLACES, layers);
      return () -> {
        file.show(look);
        hasFields.set(look.layer() != null);
        countField.offerFields(look.layerOrEmpty(), FieldNames.COUNT);
        rows.accept(look.layerOrEmpty());
      };
    };
  }
}

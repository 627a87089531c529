package highground.ui.wizard;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.building.request.ImportRequest;
import highground.formats.layer.Layer;
import highground.formats.layer.PersonsField;
import highground.formats.source.Source;
import highground.formats.vector.LayerFiles;
import highground.model.study.Remedy;
import highground.ui.controls.Controls;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** The form for one population: its file, and the field that holds the number of people. */
final class PeopleForm extends SingleFilePage {
  private final GuessedChoiceBox countField;
  private final BooleanProperty hasFields = new SimpleBooleanProperty();
  private final Node form;

  PeopleForm(Runnable onChange) {
    super(new SourceForm("people", text("import.people.hint"), false, onChange));
    countField =
        new GuessedChoiceBox(
            "count-field",
            name -> name.equals(Layer.NONE) ? text("import.onePerPoint") : name,
            onChange);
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
  public boolean apply(Remedy remedy) {
    boolean applies = remedy.flag().equals("count-field");
    if (applies) {
      countField.choose(remedy.value());
    }
    return applies || file.apply(remedy);
  }

  @Override
  public Node form() {
    return form;
  }

  @Override
  public InspectionTask inspectionTask(Consumer<Layer> showRows) {
    Source source = file.source();
    return layers -> {
      FileInspection inspection = FileInspection.of(source, LayerFiles.GeometryKind.PLACES, layers);
      String guess = PersonsField.COUNT.guessIn(inspection.layerOrEmpty());
      return () -> {
        file.show(inspection);
        hasFields.set(inspection.layer() != null);
        countField.offer(
            Stream.concat(inspection.layerOrEmpty().fieldNames().stream(), Stream.of(Layer.NONE))
                .toList(),
            guess);
        showRows.accept(inspection.layerOrEmpty());
      };
    };
  }
}

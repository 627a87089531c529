package highground.ui.editor;

import static highground.rendering.text.Texts.text;

import highground.model.network.ChangeEvents;
import highground.model.scenario.Edit;
import highground.model.shelter.Door;
import highground.ui.controls.Controls;
import highground.ui.forms.NumberField;
import highground.ui.forms.ShelterFields;
import java.util.function.Supplier;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/**
 * Fills a form with the fields of an edit. Each visitor method returns a supplier that reads the
 * edit back from the fields.
 */
final class EditForm implements Edit.Visitor<Supplier<Edit>> {
  private final VBox rows;

  EditForm(VBox rows) {
    this.rows = rows;
  }

  @Override
  public Supplier<Edit> close(Edit.Close closure) {
    about("form.close");
    NumberField from = minutes("form.from", closure.fromSeconds());
    NumberField until =
        minutes(
            "form.until",
            closure.untilSeconds() == ChangeEvents.NEVER ? Double.NaN : closure.untilSeconds());
    until.setPromptText(text("form.never"));
    CheckBox announced = check("form.announced", closure.announced());
    return () ->
        new Edit.Close(
            closure.street(),
            closure.place(),
            from.intValue(),
            until.valueOrNull() == null ? ChangeEvents.NEVER : until.intValue(),
            announced.isSelected());
  }

  @Override
  public Supplier<Edit> open(Edit.Open opening) {
    about("form.openStreet");
    CheckBox withConnected = check("form.withConnected", opening.withConnected());
    return () -> new Edit.Open(opening.street(), withConnected.isSelected());
  }

  @Override
  public Supplier<Edit> widen(Edit.Widen widen) {
    about("form.widen");
    NumberField width = number("form.width", text("unit.metres"), 1, widen.widthMetres());
    return () -> new Edit.Widen(widen.street(), width.value());
  }

  @Override
  public Supplier<Edit> events(Edit.Events events) {
    about("form.events");
    StepsForm steps = new StepsForm(events.steps());
    rows.getChildren().add(steps);
    return () -> new Edit.Events(events.street(), steps.steps());
  }

  @Override
  public Supplier<Edit> footpath(Edit.Footpath path) {
    about("form.footpath");
    NumberField width = number("form.width", text("unit.metres"), 1, path.widthMetres());
    CheckBox bridge = check("form.bridge", path.bridge());
    CheckBox raised = check("form.raised", path.raised());
    return () ->
        new Edit.Footpath(path.line(), width.value(), bridge.isSelected(), raised.isSelected());
  }

  @Override
  public Supplier<Edit> newShelter(Edit.NewShelter shelter) {
    about("form.shelter");
    TextField name = name(shelter.name());
    ShelterFields fields = shelter(shelter.capacity(), shelter.door());
    return () ->
        new Edit.NewShelter(
            name.getText().strip(), shelter.place(), fields.capacity(), fields.door());
  }

  @Override
  public Supplier<Edit> changeShelter(Edit.ChangeShelter shelter) {
    rows.getChildren().add(Controls.paragraph(text("form.resize", shelter.name())));
    ShelterFields fields = shelter(shelter.capacity(), shelter.door());
    return () ->
        new Edit.ChangeShelter(
            shelter.name(), shelter.before(), shelter.place(), fields.capacity(), fields.door());
  }

  @Override
  public Supplier<Edit> safeArea(Edit.SafeArea area) {
    about("form.area");
    TextField name = name(area.name());
    return () ->
        new Edit.SafeArea(
            name.getText().isBlank() ? area.name() : name.getText().strip(), area.outline());
  }

  @Override
  public Supplier<Edit> people(Edit.People people) {
    about("form.people");
    NumberField count = number("form.count", "", 1, people.count());
    return () -> new Edit.People(people.place(), count.intValue());
  }

  @Override
  public Supplier<Edit> outflow(Edit.Outflow edit) {
    about("form.outflow");
    return () -> edit;
  }

  @Override
  public Supplier<Edit> stage(Edit.Stage stage) {
    about("form.stage");
    NumberField seconds = minutes("form.leaves", stage.seconds());
    CheckBox plus = check("form.plusUsual", stage.plusUsualDelay());
    return () -> new Edit.Stage(stage.zone(), seconds.intValue(), plus.isSelected());
  }

  private void about(String key) {
    rows.getChildren().add(Controls.paragraph(text(key)));
  }

  private NumberField number(String key, String unit, double scale, double value) {
    NumberField field = new NumberField(key, unit, scale, value, () -> {});
    rows.getChildren().add(field.row());
    return field;
  }

  private NumberField minutes(String key, double seconds) {
    return number(key, text("unit.minutes"), 60, seconds);
  }

  private ShelterFields shelter(int places, Door door) {
    ShelterFields fields = new ShelterFields(places, door, () -> {});
    rows.getChildren().add(fields);
    return fields;
  }

  private CheckBox check(String key, boolean selected) {
    CheckBox box = Controls.checkBox(key, () -> {});
    box.setSelected(selected);
    rows.getChildren().add(box);
    return box;
  }

  private TextField name(String name) {
    TextField field = new TextField(name);
    field.setId("form-name");
    rows.getChildren().add(Controls.field(text("import.name"), field));
    return field;
  }
}

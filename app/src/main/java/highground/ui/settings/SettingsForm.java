package highground.ui.settings;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import highground.model.flood.Flood;
import highground.model.population.Driving;
import highground.model.population.Population;
import highground.model.scenario.Behaviour;
import highground.model.scenario.FloodUse;
import highground.model.scenario.Method;
import highground.model.scenario.Optimising;
import highground.model.scenario.Routing;
import highground.model.scenario.Sampling;
import highground.model.scenario.Scenario;
import highground.model.scenario.Sheltering;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import highground.ui.controls.Controls;
import highground.ui.forms.NumberField;
import highground.ui.session.Session;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;

/** The scenario's settings. Each valid change is saved at once. */
public final class SettingsForm extends VBox {
  private final Session session;
  private final ComboBox<FloodUse> flood =
      Controls.choice("flood-use", List.of(FloodUse.values()), use -> text("flood." + use.key()));
  private final ComboBox<String> populationName;
  private final ComboBox<String> floodName;
  private final GroupsForm groups;
  private final DelayForm delay;
  private final CheckBox sized = Controls.check("setting.sized", this::apply);
  private final CheckBox randomStart = Controls.check("setting.randomStart", this::apply);
  private final CheckBox keepOrder = Controls.check("setting.keepOrder", this::apply);
  private final CheckBox fromOptimum = Controls.check("setting.fromOptimum", this::apply);
  private final NumberField step;
  private final NumberField floorArea;
  private final NumberField margin;
  private final NumberField driveShare;
  private final NumberField personsPerCar;
  private final NumberField stallDepth;
  private final NumberField iterations;
  private final NumberField rerouteShare;
  private final NumberField sample;
  private final NumberField seed;
  private final NumberField seeds;
  private final NumberField horizon;
  private final boolean built;

  public SettingsForm(Session session) {
    this.session = session;
    getStyleClass().add("settings");
    Scenario scenario = session.scenario().get();
    Routing routing = scenario.routing();
    Driving driving = scenario.behaviour().driving();
    Sampling sampling = scenario.sampling();
    Runnable changed = this::apply;
    groups = new GroupsForm(scenario.behaviour().groups(), changed);
    delay = new DelayForm(session, changed);
    margin =
        new NumberField(
            "setting.margin", text("unit.minutes"), 60, routing.marginSeconds(), changed);
    driveShare = new NumberField("setting.drive", "%", 0.01, driving.share(), changed);
    personsPerCar = new NumberField("setting.occupancy", "", 1, driving.personsPerCar(), changed);
    stallDepth =
        new NumberField(
            "setting.stall", text("unit.metres"), 1, driving.stallDepthMetres(), changed);
    iterations =
        new NumberField(
            "setting.iterations",
            "",
            1,
            routing.iterations() == Routing.UNTIL_SETTLED ? Double.NaN : routing.iterations(),
            changed);
    iterations.setPromptText(text("setting.automatic"));
    rerouteShare = new NumberField("setting.reroute", "%", 0.01, routing.rerouteShare(), changed);
    sample = new NumberField("setting.sample", "%", 0.01, sampling.share(), changed);
    seed = new NumberField("setting.seed", "", 1, (double) sampling.seed(), changed);
    seeds = new NumberField("setting.seeds", "", 1, sampling.seedCount(), changed);
    horizon =
        new NumberField(
            "setting.horizon", text("unit.hours"), 3600, sampling.horizonSeconds(), changed);
    floorArea =
        new NumberField(
            "setting.floorArea",
            text("unit.squareMetres"),
            1,
            routing.sheltering().squareMetresPerPerson(),
            changed);
    sized.setSelected(routing.sheltering().sized());
    randomStart.setSelected(routing.sheltering().randomStart());
    step =
        new NumberField(
            "setting.step", text("unit.seconds"), 1, routing.optimising().stepSeconds(), changed);
    keepOrder.setSelected(routing.optimising().keepOrder());
    fromOptimum.setSelected(routing.optimising().startsLearning());
    flood.setValue(routing.flood());
    flood.setMaxWidth(Double.MAX_VALUE);
    flood.valueProperty().addListener((property, before, use) -> apply());
    margin.disableProperty().bind(flood.valueProperty().isNotEqualTo(FloodUse.KNOWN));

    Study study = session.study();
    populationName =
        named(
            "population-name",
            study.populations().stream().map(Population::name).toList(),
            scenario.situation().population());
    floodName =
        named(
            "flood-name",
            study.floods().stream().map(Flood::name).toList(),
            scenario.situation().flood());
    // A name that an import has removed must still be open to change.
    if (study.populations().size() > 1 || !scenario.situation().population().isEmpty()) {
      section("section.people", true, populationName);
    }
    if (study.floods().size() > 1 || !scenario.situation().flood().isEmpty()) {
      section("section.flood", true, floodName, flood, margin.row());
    } else if (study.flood() != null) {
      section("section.flood", true, flood, margin.row());
    }
    section("section.delay", true, delay);
    section("section.groups", true, groups);
    section(
        "section.cars",
        driving.share() > 0,
        driveShare.row(),
        personsPerCar.row(),
        stallDepth.row());
    section("section.shelters", sized.isSelected(), sized, floorArea.row(), randomStart);
    section(
        "section.optimum",
        routing.method() == Method.EARLIEST_ARRIVAL,
        step.row(),
        keepOrder,
        fromOptimum);
    section(
        "section.advanced",
        false,
        iterations.row(),
        rerouteShare.row(),
        sample.row(),
        seed.row(),
        seeds.row(),
        horizon.row());
    built = true;
  }

  /** A scenario that names none has the first, and goes on doing so until another is picked. */
  private ComboBox<String> named(String id, List<String> names, String saved) {
    ComboBox<String> box =
        Controls.choice(
            id,
            names.isEmpty() ? List.of("") : names,
            name -> name.isEmpty() && !names.isEmpty() ? names.get(0) : name);
    box.setValue(saved);
    box.setMaxWidth(Double.MAX_VALUE);
    box.valueProperty().addListener((property, before, name) -> apply());
    return box;
  }

  private void section(String key, boolean open, Node... rows) {
    TitledPane section = new TitledPane(text(key), new VBox(6, rows));
    section.setId(key.replace('.', '-'));
    section.getStyleClass().addAll(Styles.DENSE, Tweaks.ALT_ICON);
    section.setExpanded(open);
    section.setAnimated(false);
    getChildren().add(section);
  }

  private void apply() {
    if (!built) {
      return;
    }
    Scenario before = session.scenario().get();
    try {
      session
          .scenarios()
          .type(
              new Scenario(
                  before.name(),
                  new Behaviour(
                      groups.groups(),
                      delay.delay(),
                      new Driving(driveShare.value(), personsPerCar.value(), stallDepth.value())),
                  new Routing(
                      before.routing().method(),
                      flood.getValue(),
                      margin.wholeInt(),
                      iterations.getText().isBlank()
                          ? Routing.UNTIL_SETTLED
                          : iterations.wholeInt(),
                      rerouteShare.value(),
                      new Sheltering(
                          sized.isSelected(), randomStart.isSelected(), floorArea.value()),
                      new Optimising(
                          step.wholeInt(), keepOrder.isSelected(), fromOptimum.isSelected())),
                  new Sampling(sample.value(), seed.whole(), seeds.wholeInt(), horizon.wholeInt()),
                  before
                      .situation()
                      .withPopulation(populationName.getValue())
                      .withFlood(floodName.getValue()),
                  before.note()));
      session.settingsError().set("");
    } catch (BadInputException e) {
      session.settingsError().set(e.getMessage());
    }
  }
}

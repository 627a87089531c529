package highground.ui.wizard;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.building.inundation.FloodFiles;
import highground.building.inundation.FloodFormat;
import highground.building.inundation.FloodKind;
import highground.building.inundation.FloodSource;
import highground.building.inundation.FloodSurvey;
import highground.building.inundation.Timing;
import highground.formats.raster.Bands;
import highground.formats.source.LengthUnit;
import highground.formats.source.Source;
import highground.formats.vector.FieldNames;
import highground.formats.vector.Layer;
import highground.formats.vector.LayerFiles;
import highground.rendering.export.Look;
import highground.ui.controls.Controls;
import highground.ui.forms.FileField;
import highground.ui.forms.NumberField;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** One flood. It asks for what the files leave open: what they hold, in which unit, and when. */
final class FloodForm extends FilePage {
  private final SourceForm ground;
  private final SourceForm arrivalRaster;
  private final FileField table;
  private final GuessBox kind;
  private final GuessBox unit;
  private final GuessBox groundUnit;
  private final GuessBox arrivalField;
  private final NumberField arrival;
  private final NumberField timeUnit;
  private final NumberField start;
  private final NumberField closingDepth;
  private final CheckBox raiseBridges;
  private final BooleanProperty isRaster = new SimpleBooleanProperty();
  private final BooleanProperty isPolygons = new SimpleBooleanProperty();
  private final BooleanProperty hasUnit = new SimpleBooleanProperty();
  private final BooleanProperty hasDepths = new SimpleBooleanProperty();
  private final BooleanProperty isLevel = new SimpleBooleanProperty();
  private final BooleanProperty lacksTime = new SimpleBooleanProperty();
  private final Node form;
  private String range = "";

  /** True while the files are those of an earlier import, whose unit the user has accepted. */
  private boolean accepted;

  private boolean seen;

  FloodForm(Runnable changed) {
    super(new SourceForm("flood", text("import.flood.hint"), true, changed));
    ground = new SourceForm("ground", text("import.ground.hint"), false, changed);
    arrivalRaster = new SourceForm("arrival", text("import.arrivalRaster.hint"), false, changed);
    table = new FileField("flood-times", text("import.times.hint"), List.of(FileField.Kind.FILE));
    table.typed().addListener((property, before, now) -> changed.run());
    kind = new GuessBox("flood-kind", key -> text("import.kind." + key), changed);
    unit = GuessBox.ofUnits("flood-unit", changed);
    groundUnit = GuessBox.ofUnits("ground-unit", changed);
    arrivalField = GuessBox.ofFields("arrival-field", changed);
    arrival = new NumberField("import.arrival", text("unit.minutes"), 60, Double.NaN, changed);
    timeUnit = new NumberField("import.timeUnit", text("unit.seconds"), 1, Double.NaN, changed);
    timeUnit.setPromptText("1");
    start = new NumberField("import.start", text("unit.minutes"), 60, 0, changed);
    closingDepth =
        new NumberField(
            "import.closingDepth",
            text("unit.metres"),
            1,
            FloodSource.USUAL_CLOSING_METRES,
            changed);
    raiseBridges = Controls.check("import.raiseBridges", changed);
    file.typed()
        .subscribe(
            typed -> {
              Stream.of(kind, unit, arrivalField).forEach(box -> box.choose(""));
              Stream.of(arrival, timeUnit).forEach(field -> field.setOptional(null));
              Stream.of(ground, arrivalRaster).forEach(other -> other.set(null));
              table.set(null);
              unit.guessUnit(null);
              accepted = false;
              seen = false;
              range = "";
            });
    form =
        new VBox(
            6,
            file,
            Controls.shownWhile(
                new VBox(
                    6,
                    Controls.shownWhile(Controls.field(text("import.kind"), kind), isRaster),
                    Controls.shownWhile(Controls.field(text("import.unit"), unit), hasUnit),
                    Controls.shownWhile(
                        new VBox(
                            6,
                            Controls.heading("import.ground"),
                            ground,
                            Controls.field(text("import.groundUnit"), groundUnit)),
                        isLevel),
                    Controls.heading("import.when"),
                    Controls.shownWhile(
                        new VBox(
                            6,
                            arrival.row(),
                            Controls.shownWhile(
                                Controls.field(text("import.arrivalField"), arrivalField),
                                isPolygons),
                            arrivalRaster),
                        lacksTime),
                    Controls.shownWhile(table, isRaster.and(lacksTime.not()).and(hasUnit)),
                    Controls.shownWhile(timeUnit.row(), isRaster.or(isPolygons)),
                    start.row(),
                    Controls.heading("import.streetsInWater"),
                    Controls.shownWhile(closingDepth.row(), hasDepths),
                    raiseBridges),
                file.isFilled()));
  }

  void set(FloodSource flood) {
    Timing timing = flood.timing();
    file.set(flood.source());
    kind.choose(flood.kind() == null ? "" : flood.kind().key());
    unit.chooseUnit(flood.unit());
    ground.set(flood.ground());
    groundUnit.chooseUnit(flood.groundUnit());
    arrival.setOptional(timing.arrivalSeconds());
    arrivalRaster.set(timing.arrivalRaster());
    arrivalField.choose(timing.arrivalField());
    table.set(timing.table() == null ? null : timing.table().file());
    timeUnit.setOptional(timing.unitSeconds());
    start.setValue(timing.startSeconds());
    closingDepth.setValue(flood.closingDepthMetres());
    raiseBridges.setSelected(flood.raiseBridges());
    accepted = true;
  }

  FloodSource flood(String name) {
    FloodKind chosen =
        Stream.of(FloodKind.values())
            .filter(each -> each.key().equals(kind.chosen()))
            .findFirst()
            .orElse(null);
    // What the form hides for the chosen kind must not count.
    boolean mayArrive = chosen != FloodKind.ARRIVAL_TIME;
    Source raster = mayArrive ? arrivalRaster.source() : null;
    return new FloodSource(
        name,
        requireNonNull(file.source()),
        chosen,
        unit.unit(),
        new Timing(
            table.get().map(Source::of).orElse(null),
            timeUnit.optional(),
            start.wholeInt(),
            mayArrive && raster == null ? arrival.optional() : null,
            raster,
            arrivalField.chosen()),
        chosen == null || chosen == FloodKind.WATER_LEVEL ? ground.source() : null,
        groundUnit.unit(),
        closingDepth.value(),
        raiseBridges.isSelected());
  }

  void raiseBridges() {
    raiseBridges.setSelected(true);
  }

  /** The frames as they are read now, which without a unit is as metres. */
  void showRange(List<FloodSurvey.Frame> frames) {
    range =
        text(
                "import.range",
                frames.stream()
                    .filter(frame -> frame.mostMetres() > 0)
                    .mapToDouble(FloodSurvey.Frame::leastMetres)
                    .min()
                    .orElse(0),
                frames.stream().mapToDouble(FloodSurvey.Frame::mostMetres).max().orElse(0))
            + " ";
  }

  @Override
  public String question() {

    return !isFilled() || accepted
        ? ""
        : !seen
            ? text("import.flood.unseen")
            : hasUnit.get() && unit.inEffect().isEmpty()
                ? range + text("import.unit.question")
                : "";
  }

  @Override
  public Node form() {
    return form;
  }

  static LengthUnit unitOfGround(@Nullable Source ground) {
    return ground == null
        ? LengthUnit.M
        : LayerLook.attempt(() -> Bands.open(ground, Bands.Role.GROUND).unit())
            .flatMap(LengthUnit::named)
            .orElse(LengthUnit.M);
  }

  @Override
  public Look look(Consumer<Layer> rows) {
    if (!isFilled()) {
      return layers -> () -> rows.accept(LayerLook.NOTHING.layerOrEmpty());
    }
    FloodSource flood = flood("");
    return layers -> {
      FloodFiles.Facts facts = FloodFiles.facts(flood);
      LayerLook areas =
          facts.format() == FloodFormat.POLYGONS
              ? LayerLook.at(flood.source(), LayerFiles.Wanted.AREAS, layers)
              : LayerLook.NOTHING;
      LayerLook groundLook = LayerLook.atRaster(flood.ground(), Bands.Role.GROUND);
      LayerLook arrivalLook =
          LayerLook.atRaster(flood.timing().arrivalRaster(), Bands.Role.ARRIVAL);
      LengthUnit ofGround = unitOfGround(flood.ground());
      String system =
          facts.format() == FloodFormat.POLYGONS
              ? areas.system()
              : Objects.toString(facts.system(), "");
      return () -> {
        file.show(facts.parts(), system, true);
        ground.show(groundLook);
        arrivalRaster.show(arrivalLook);
        arrivalField.offerFields(areas.layerOrEmpty(), FieldNames.ARRIVAL);
        show(facts);
        groundUnit.guessUnit(
            ofGround == LengthUnit.M && unit.inEffect().equals(LengthUnit.FT.key())
                ? LengthUnit.FT
                : ofGround);
        rows.accept(areas.layerOrEmpty());
      };
    };
  }

  private void show(FloodFiles.Facts facts) {
    seen = true;
    kind.offer(
        Stream.of(FloodKind.values()).map(FloodKind::key).toList(),
        facts.kind() == null ? "" : facts.kind().key());
    unit.guessUnit(facts.unit() == null && accepted ? LengthUnit.M : facts.unit());
    isRaster.set(facts.format() == FloodFormat.RASTERS);
    isPolygons.set(facts.format() == FloodFormat.POLYGONS);
    boolean holdsTimes = isRaster.get() && kind.inEffect().equals(FloodKind.ARRIVAL_TIME.key());
    hasUnit.set(isRaster.get() && !holdsTimes);
    hasDepths.set(hasUnit.get() || facts.format() == FloodFormat.ANUGA);
    isLevel.set(isRaster.get() && kind.inEffect().equals(FloodKind.WATER_LEVEL.key()));
    lacksTime.set(!facts.timed() && !holdsTimes);
  }
}

package highground.ui.wizard;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.building.inundation.DepthCoding;
import highground.building.inundation.FloodFiles;
import highground.building.inundation.FloodFormat;
import highground.building.inundation.FloodKind;
import highground.building.inundation.FloodSampler;
import highground.building.inundation.FloodSource;
import highground.building.inundation.FloodTiming;
import highground.formats.layer.FieldNames;
import highground.formats.layer.Layer;
import highground.formats.raster.Bands;
import highground.formats.source.LengthUnit;
import highground.formats.source.Source;
import highground.formats.source.TimeUnits;
import highground.formats.vector.LayerFiles;
import highground.model.study.Remedy;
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

/**
 * The form for one flood. It asks only what the files do not say: the quantity that they hold, its
 * unit, and the timing.
 */
final class FloodForm extends SingleFilePage {
  private final SourceForm ground;
  private final SourceForm arrivalRaster;
  private final FileField timesTable;
  private final GuessedChoiceBox kind;
  private final GuessedChoiceBox unit;
  private final GuessedChoiceBox groundUnit;
  private final GuessedChoiceBox arrivalField;
  private final DepthCodingFields coding;
  private final NumberField arrivalTime;
  private final NumberField timeUnit;
  private final NumberField startTime;
  private final NumberField closingDepth;
  private final CheckBox raiseBridges;
  private final BooleanProperty isRaster = new SimpleBooleanProperty();
  private final BooleanProperty isPolygons = new SimpleBooleanProperty();
  private final BooleanProperty hasUnit = new SimpleBooleanProperty();
  private final BooleanProperty hasDepthField = new SimpleBooleanProperty();
  private final BooleanProperty hasDepths = new SimpleBooleanProperty();
  private final BooleanProperty isWaterLevel = new SimpleBooleanProperty();
  private final BooleanProperty lacksTime = new SimpleBooleanProperty();
  private final Node form;
  private String depthRangeText = "";

  /** True while the files come from an earlier import, in which the user has accepted the unit. */
  private boolean unitAccepted;

  private boolean filesInspected;

  FloodForm(Runnable onChange) {
    super(new SourceForm("flood", text("import.flood.hint"), true, onChange));
    ground = new SourceForm("ground", text("import.ground.hint"), false, onChange);
    arrivalRaster = new SourceForm("arrival", text("import.arrivalRaster.hint"), false, onChange);
    timesTable =
        new FileField("flood-times", text("import.times.hint"), List.of(FileField.Kind.FILE));
    timesTable.pathText().addListener((property, before, now) -> onChange.run());
    kind = new GuessedChoiceBox("flood-kind", key -> text("import.kind." + key), onChange);
    unit = GuessedChoiceBox.ofUnits("flood-unit", onChange);
    groundUnit = GuessedChoiceBox.ofUnits("ground-unit", onChange);
    arrivalField = GuessedChoiceBox.ofFields("arrival-field", onChange);
    coding = new DepthCodingFields(onChange);
    arrivalTime = new NumberField("import.arrival", text("unit.minutes"), 60, Double.NaN, onChange);
    timeUnit = new NumberField("import.timeUnit", text("unit.seconds"), 1, Double.NaN, onChange);
    timeUnit.setPromptText("1");
    startTime = new NumberField("import.start", text("unit.minutes"), 60, 0, onChange);
    closingDepth =
        new NumberField(
            "import.closingDepth",
            text("unit.metres"),
            1,
            FloodSource.DEFAULT_CLOSING_DEPTH_METRES,
            onChange);
    raiseBridges = Controls.checkBox("import.raiseBridges", onChange);
    file.typed()
        .subscribe(
            typed -> {
              Stream.of(kind, unit, arrivalField).forEach(box -> box.choose(""));
              coding.set(DepthCoding.FROM_FILES);
              Stream.of(arrivalTime, timeUnit).forEach(field -> field.setValueOrBlank(null));
              Stream.of(ground, arrivalRaster).forEach(other -> other.set(null));
              timesTable.set(null);
              unit.guessUnit(null);
              unitAccepted = false;
              filesInspected = false;
              depthRangeText = "";
            });
    form =
        new VBox(
            6,
            file,
            Controls.shownWhile(
                new VBox(
                    6,
                    Controls.shownWhile(Controls.field(text("import.kind"), kind), isRaster),
                    Controls.shownWhile(coding.polygonRows(), isPolygons),
                    Controls.shownWhile(
                        Controls.field(text("import.unit"), unit), hasUnit.or(hasDepthField)),
                    Controls.shownWhile(
                        coding.classesRow(), hasUnit.and(isWaterLevel.not()).or(isPolygons)),
                    Controls.shownWhile(
                        new VBox(
                            6,
                            Controls.heading("import.ground"),
                            ground,
                            Controls.field(text("import.groundUnit"), groundUnit)),
                        isWaterLevel),
                    Controls.heading("import.when"),
                    Controls.shownWhile(
                        new VBox(
                            6,
                            arrivalTime.row(),
                            Controls.shownWhile(
                                Controls.field(text("import.arrivalField"), arrivalField),
                                isPolygons),
                            arrivalRaster),
                        lacksTime),
                    Controls.shownWhile(timesTable, isRaster.and(lacksTime.not()).and(hasUnit)),
                    Controls.shownWhile(timeUnit.row(), isRaster.or(isPolygons)),
                    startTime.row(),
                    Controls.heading("import.streetsInWater"),
                    Controls.shownWhile(closingDepth.row(), hasDepths),
                    raiseBridges),
                file.isFilled()));
  }

  void set(FloodSource flood) {
    FloodTiming timing = flood.timing();
    file.set(flood.source());
    kind.choose(flood.kind() == null ? "" : flood.kind().key());
    unit.chooseUnit(flood.unit());
    ground.set(flood.ground());
    groundUnit.chooseUnit(flood.groundUnit());
    arrivalTime.setValueOrBlank(timing.arrivalSeconds());
    arrivalRaster.set(timing.arrivalRaster());
    arrivalField.choose(timing.arrivalField());
    coding.set(flood.coding());
    timesTable.set(timing.table() == null ? null : timing.table().file());
    timeUnit.setValueOrBlank(timing.unitSeconds());
    startTime.setValue(timing.startSeconds());
    closingDepth.setValue(flood.closingDepthMetres());
    raiseBridges.setSelected(flood.raiseBridges());
    unitAccepted = true;
  }

  FloodSource flood(String name) {
    FloodKind chosen =
        Stream.of(FloodKind.values())
            .filter(each -> each.key().equals(kind.chosen()))
            .findFirst()
            .orElse(null);
    // Fields that are hidden for the chosen kind of flood must be ignored.
    boolean asksForArrival = chosen != FloodKind.ARRIVAL_TIME;
    boolean asksForClasses = asksForArrival && chosen != FloodKind.WATER_LEVEL;
    Source raster = asksForArrival ? arrivalRaster.source() : null;
    return new FloodSource(
        name,
        requireNonNull(file.source()),
        chosen,
        unit.chosenUnit(),
        new FloodTiming(
            timesTable.get().map(Source::of).orElse(null),
            timeUnit.valueOrNull(),
            startTime.intValue(),
            asksForArrival && raster == null ? arrivalTime.valueOrNull() : null,
            raster,
            arrivalField.chosen()),
        chosen == null || chosen == FloodKind.WATER_LEVEL ? ground.source() : null,
        groundUnit.chosenUnit(),
        closingDepth.value(),
        raiseBridges.isSelected(),
        asksForClasses ? coding.coding() : DepthCoding.FROM_FILES);
  }

  @Override
  public boolean apply(Remedy remedy) {
    switch (remedy.flag()) {
      case "raise-bridges" -> raiseBridges.setSelected(true);
      case "flood-kind" -> kind.choose(remedy.value());
      case "flood-unit" -> unit.choose(remedy.value());
      case "ground-unit" -> groundUnit.choose(remedy.value());
      case "time-unit" -> timeUnit.setValue(TimeUnits.secondsPerUnit(remedy.value()).orElseThrow());
      case "flood-start" -> startTime.setValue(Double.parseDouble(remedy.value()));
      default -> {
        return coding.apply(remedy);
      }
    }
    return true;
  }

  /**
   * Remembers the range of depths in the frames, to show with the question about the unit. Until a
   * unit is chosen, the values are read as metres.
   */
  void setDepthRange(List<FloodSampler.FrameSummary> frames) {
    depthRangeText =
        text(
                "import.range",
                frames.stream()
                    .filter(frame -> frame.maxDepthMetres() > 0)
                    .mapToDouble(FloodSampler.FrameSummary::minDepthMetres)
                    .min()
                    .orElse(0),
                frames.stream()
                    .mapToDouble(FloodSampler.FrameSummary::maxDepthMetres)
                    .max()
                    .orElse(0))
            + " ";
  }

  @Override
  public String openQuestion() {

    return !isFilled() || unitAccepted
        ? ""
        : !filesInspected
            ? text("import.flood.unseen")
            : hasUnit.get() && unit.effectiveChoice().isEmpty() && !coding.hasClasses()
                ? depthRangeText + text("import.unit.question")
                : "";
  }

  @Override
  public Node form() {
    return form;
  }

  static LengthUnit unitOfGround(@Nullable Source ground) {
    return ground == null
        ? LengthUnit.M
        : FileInspection.tryRead(() -> Bands.open(ground, Bands.Role.GROUND).unit())
            .flatMap(LengthUnit::named)
            .orElse(LengthUnit.M);
  }

  @Override
  public InspectionTask inspectionTask(Consumer<Layer> showRows) {
    if (!isFilled()) {
      return layers -> () -> showRows.accept(FileInspection.EMPTY.layerOrEmpty());
    }
    FloodSource flood = flood("");
    boolean hasClasses = coding.hasClasses();
    return layers -> {
      FloodFiles.Metadata metadata = FloodFiles.metadata(flood);
      FileInspection areas =
          metadata.format() == FloodFormat.POLYGONS
              ? FileInspection.of(flood.source(), LayerFiles.GeometryKind.AREAS, layers)
              : FileInspection.EMPTY;
      FileInspection groundInspection = FileInspection.ofRaster(flood.ground(), Bands.Role.GROUND);
      FileInspection arrivalInspection =
          FileInspection.ofRaster(flood.timing().arrivalRaster(), Bands.Role.ARRIVAL);
      LengthUnit guessedGroundUnit = unitOfGround(flood.ground());
      String system =
          metadata.format() == FloodFormat.POLYGONS
              ? areas.system()
              : Objects.toString(metadata.coordinateSystem(), "");
      Runnable offerFields = coding.inspect(areas.layerOrEmpty(), hasClasses);
      return () -> {
        offerFields.run();
        file.show(metadata.parts(), system, true);
        ground.show(groundInspection);
        arrivalRaster.show(arrivalInspection);
        arrivalField.offerFields(areas.layerOrEmpty(), FieldNames.ARRIVAL);
        show(metadata);
        groundUnit.guessUnit(
            guessedGroundUnit == LengthUnit.M && unit.effectiveChoice().equals(LengthUnit.FT.key())
                ? LengthUnit.FT
                : guessedGroundUnit);
        showRows.accept(areas.layerOrEmpty());
      };
    };
  }

  private void show(FloodFiles.Metadata metadata) {
    filesInspected = true;
    kind.offer(
        Stream.of(FloodKind.values()).map(FloodKind::key).toList(),
        metadata.kind() == null ? "" : metadata.kind().key());

    isRaster.set(metadata.format() == FloodFormat.RASTERS);
    isPolygons.set(metadata.format() == FloodFormat.POLYGONS);
    hasDepthField.set(isPolygons.get() && coding.hasDepthField());
    unit.guessUnit(
        isPolygons.get()
            ? coding.unitOfDepthField()
            : metadata.unit() == null && unitAccepted ? LengthUnit.M : metadata.unit());
    boolean holdsTimes =
        isRaster.get() && kind.effectiveChoice().equals(FloodKind.ARRIVAL_TIME.key());
    hasUnit.set(isRaster.get() && !holdsTimes);
    hasDepths.set(hasUnit.get() || hasDepthField.get() || metadata.format() == FloodFormat.MESH);
    isWaterLevel.set(isRaster.get() && kind.effectiveChoice().equals(FloodKind.WATER_LEVEL.key()));
    lacksTime.set(!metadata.hasTimes() && !holdsTimes);
  }
}

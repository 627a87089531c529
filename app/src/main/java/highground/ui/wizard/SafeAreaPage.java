package highground.ui.wizard;

import static highground.rendering.text.Texts.text;

import highground.building.request.ImportRequest;
import highground.formats.layer.Layer;
import highground.formats.raster.Bands;
import highground.formats.source.LengthUnit;
import highground.formats.source.Source;
import highground.formats.vector.LayerFiles;
import highground.ui.controls.Controls;
import highground.ui.forms.NumberField;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/**
 * The page for safe areas in the open. They are given as polygons, as ground above a height, or as
 * ground that stays dry.
 */
final class SafeAreaPage implements WizardPage {
  private final SourceForm polygons;
  private final SourceForm ground;
  private final GuessedChoiceBox groundUnit;
  private final CheckBox useHighGround;
  private final CheckBox useDryGround;
  private final NumberField minElevation;
  private final NumberField dryBuffer;
  private final Node form;

  SafeAreaPage(Runnable onChange) {
    polygons = new SourceForm("safe", text("import.safearea.hint"), false, onChange);
    ground = new SourceForm("elevation", text("import.ground.hint"), false, onChange);
    groundUnit = GuessedChoiceBox.ofUnits("elevation-unit", onChange);
    useHighGround = Controls.checkBox("import.high", onChange);
    useDryGround = Controls.checkBox("import.dry", onChange);
    minElevation = new NumberField("import.above", text("unit.metres"), 1, 15, onChange);
    dryBuffer = new NumberField("import.buffer", text("unit.metres"), 1, 50, onChange);
    form =
        new VBox(
            10,
            polygons,
            useHighGround,
            Controls.shownWhile(
                new VBox(
                    6,
                    ground,
                    Controls.field(text("import.groundUnit"), groundUnit),
                    minElevation.row()),
                useHighGround.selectedProperty()),
            useDryGround,
            Controls.shownWhile(dryBuffer.row(), useDryGround.selectedProperty()));
  }

  void set(ImportRequest.SafeGround safe) {
    polygons.set(safe.polygons());
    ground.set(safe.ground());
    groundUnit.chooseUnit(safe.groundUnit());
    useHighGround.setSelected(safe.aboveMetres() != null);
    useDryGround.setSelected(safe.dryBufferMetres() != null);
    Optional.ofNullable(safe.aboveMetres()).ifPresent(minElevation::setValue);
    Optional.ofNullable(safe.dryBufferMetres()).ifPresent(dryBuffer::setValue);
  }

  /**
   * The safe ground that the form describes. Finding the ground that stays dry needs every flood to
   * be read, so {@code includeDryGround} can leave it out.
   */
  ImportRequest.SafeGround safeGround(boolean includeDryGround) {
    return new ImportRequest.SafeGround(
        polygons.source(),
        useHighGround.isSelected() ? ground.source() : null,
        groundUnit.chosenUnit(),
        useHighGround.isSelected() ? Double.valueOf(minElevation.value()) : null,
        includeDryGround && useDryGround.isSelected() ? Double.valueOf(dryBuffer.value()) : null);
  }

  boolean needsFloods() {
    return useDryGround.isSelected();
  }

  @Override
  public Node form() {
    return form;
  }

  @Override
  public boolean isFilled() {
    return polygons.isFilled().get() || useHighGround.isSelected() || useDryGround.isSelected();
  }

  @Override
  public void acceptDroppedFile(Path dropped) {
    if (LayerFiles.holdsLayers(dropped)) {
      polygons.set(Source.of(dropped));
    } else {
      useHighGround.setSelected(true);
      ground.set(Source.of(dropped));
    }
  }

  @Override
  public @Nullable Source source() {
    return polygons.source();
  }

  @Override
  public InspectionTask inspectionTask(Consumer<Layer> showRows) {
    Source source = polygons.source();
    Source elevation = ground.source();
    return layers -> {
      FileInspection inspection = FileInspection.of(source, LayerFiles.GeometryKind.AREAS, layers);
      FileInspection groundInspection = FileInspection.ofRaster(elevation, Bands.Role.GROUND);
      LengthUnit unit = FloodForm.unitOfGround(elevation);
      return () -> {
        polygons.show(inspection);
        ground.show(groundInspection);
        groundUnit.guessUnit(unit);
        showRows.accept(inspection.layerOrEmpty());
      };
    };
  }
}

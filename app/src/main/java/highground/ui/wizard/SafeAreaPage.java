package highground.ui.wizard;

import static highground.rendering.text.Texts.text;

import highground.building.study.ImportRequest;
import highground.formats.raster.Bands;
import highground.formats.source.LengthUnit;
import highground.formats.source.Source;
import highground.formats.vector.Layer;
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

/** Where people are safe in the open: polygons, high ground, or what stays dry. */
final class SafeAreaPage implements Page {
  private final SourceForm polygons;
  private final SourceForm ground;
  private final GuessBox groundUnit;
  private final CheckBox high;
  private final CheckBox dry;
  private final NumberField above;
  private final NumberField buffer;
  private final Node form;

  SafeAreaPage(Runnable changed) {
    polygons = new SourceForm("safe", text("import.safearea.hint"), false, changed);
    ground = new SourceForm("elevation", text("import.ground.hint"), false, changed);
    groundUnit = GuessBox.ofUnits("elevation-unit", changed);
    high = Controls.check("import.high", changed);
    dry = Controls.check("import.dry", changed);
    above = new NumberField("import.above", text("unit.metres"), 1, 15, changed);
    buffer = new NumberField("import.buffer", text("unit.metres"), 1, 50, changed);
    form =
        new VBox(
            10,
            polygons,
            high,
            Controls.shownWhile(
                new VBox(
                    6, ground, Controls.field(text("import.groundUnit"), groundUnit), above.row()),
                high.selectedProperty()),
            dry,
            Controls.shownWhile(buffer.row(), dry.selectedProperty()));
  }

  void set(ImportRequest.SafeGround safe) {
    polygons.set(safe.polygons());
    ground.set(safe.ground());
    groundUnit.chooseUnit(safe.groundUnit());
    high.setSelected(safe.aboveMetres() != null);
    dry.setSelected(safe.dryBufferMetres() != null);
    Optional.ofNullable(safe.aboveMetres()).ifPresent(above::setValue);
    Optional.ofNullable(safe.dryBufferMetres()).ifPresent(buffer::setValue);
  }

  /** What stays dry takes every flood to be read, and so can be left out. */
  ImportRequest.SafeGround safeGround(boolean withDry) {
    return new ImportRequest.SafeGround(
        polygons.source(),
        high.isSelected() ? ground.source() : null,
        groundUnit.unit(),
        high.isSelected() ? Double.valueOf(above.value()) : null,
        withDry && dry.isSelected() ? Double.valueOf(buffer.value()) : null);
  }

  boolean needsFloods() {
    return dry.isSelected();
  }

  @Override
  public Node form() {
    return form;
  }

  @Override
  public boolean isFilled() {
    return polygons.isFilled().get() || high.isSelected() || dry.isSelected();
  }

  @Override
  public void take(Path dropped) {
    if (LayerFiles.isOne(dropped)) {
      polygons.set(Source.of(dropped));
    } else {
      high.setSelected(true);
      ground.set(Source.of(dropped));
    }
  }

  @Override
  public @Nullable Source source() {
    return polygons.source();
  }

  @Override
  public Look look(Consumer<Layer> rows) {
    Source source = polygons.source();
    Source elevation = ground.source();
    return layers -> {
      LayerLook look = LayerLook.at(source, LayerFiles.Wanted.AREAS, layers);
      LayerLook groundLook = LayerLook.atRaster(elevation, Bands.Role.GROUND);
      LengthUnit unit = FloodForm.unitOfGround(elevation);
      return () -> {
        polygons.show(look);
        ground.show(groundLook);
        groundUnit.guessUnit(unit);
        rows.accept(look.layerOrEmpty());
      };
    };
  }
}

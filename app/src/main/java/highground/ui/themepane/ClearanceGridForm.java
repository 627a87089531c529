package highground.ui.themepane;

import static highground.rendering.text.Texts.text;

import highground.rendering.theme.evacuation.RunAnalyser;
import highground.ui.forms.NumberField;
import javafx.scene.layout.VBox;

/**
 * The settings of the clearance grid: the cell size, and the share of people who must have left
 * before a cell counts as clear.
 */
public final class ClearanceGridForm extends VBox {
  private final NumberField cellSize;
  private final NumberField clearedShare;

  public ClearanceGridForm(Runnable onChange) {
    super(6);
    getStyleClass().add("form");
    cellSize =
        new NumberField(
            "cells.size",
            text("unit.metres"),
            1,
            RunAnalyser.GridSettings.DEFAULT.cellSizeMetres(),
            onChange);
    clearedShare =
        new NumberField(
            "cells.percent", "%", 1, RunAnalyser.GridSettings.DEFAULT.clearedPercent(), onChange);
    getChildren().addAll(cellSize.row(), clearedShare.row());
  }

  public RunAnalyser.GridSettings settings() {
    return new RunAnalyser.GridSettings(cellSize.value(), clearedShare.intValue());
  }
}

package highground.ui.themepane;

import static highground.rendering.text.Texts.text;

import highground.rendering.theme.Findings;
import highground.ui.forms.NumberField;
import javafx.scene.layout.VBox;

/**
 * The settings of the clearance grid: the cell size, and the share of people who must have left
 * before a cell counts as clear.
 */
public final class CellsForm extends VBox {
  private final NumberField cellSize;
  private final NumberField clearedShare;

  public CellsForm(Runnable onChange) {
    super(6);
    getStyleClass().add("form");
    cellSize =
        new NumberField(
            "cells.size", text("unit.metres"), 1, Findings.Cells.USUAL.metres(), onChange);
    clearedShare =
        new NumberField("cells.percent", "%", 1, Findings.Cells.USUAL.percent(), onChange);
    getChildren().addAll(cellSize.row(), clearedShare.row());
  }

  public Findings.Cells cells() {
    return new Findings.Cells(cellSize.value(), clearedShare.wholeInt());
  }
}

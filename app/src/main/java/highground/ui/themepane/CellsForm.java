package highground.ui.themepane;

import static highground.rendering.text.Texts.text;

import highground.rendering.theme.Findings;
import highground.ui.forms.NumberField;
import javafx.scene.layout.VBox;

/** The size of a clearance grid's cells, and when one counts as clear. */
public final class CellsForm extends VBox {
  private final NumberField metres;
  private final NumberField percent;

  public CellsForm(Runnable changed) {
    super(6);
    getStyleClass().add("form");
    metres =
        new NumberField(
            "cells.size", text("unit.metres"), 1, Findings.Cells.USUAL.metres(), changed);
    percent = new NumberField("cells.percent", "%", 1, Findings.Cells.USUAL.percent(), changed);
    getChildren().addAll(metres.row(), percent.row());
  }

  public Findings.Cells cells() {
    return new Findings.Cells(metres.value(), percent.wholeInt());
  }
}

package highground.ui.settings;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.model.network.WalkingParameters;
import highground.model.population.WalkerGroup;
import highground.model.validation.BadInputException;
import highground.ui.controls.Controls;
import highground.ui.forms.NumberField;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The form for the groups of walkers: each group's share of the people, and its walking speed. */
final class GroupsForm extends VBox {
  /** A group that the menu offers to add. */
  private record Preset(String key, double metresPerSecond) {}

  private static final List<Preset> PRESETS =
      List.of(
          new Preset("impaired", 0.89),
          new Preset("slow", 1.2),
          new Preset("fast", 1.52),
          new Preset("papers", WalkingParameters.FREE_SPEED_METRES_PER_SECOND));

  /** The fields of one group. */
  private record Row(TextField name, NumberField share, NumberField speed, NumberField spread) {
    WalkerGroup group() {
      return new WalkerGroup(name.getText(), share.value(), speed.value(), spread.value());
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private final GridPane grid = new GridPane();
  private final Runnable changed;

  GroupsForm(List<WalkerGroup> saved, Runnable changed) {
    super(6);
    this.changed = changed;
    grid.getStyleClass().add("groups");
    saved.forEach(this::addRow);
    layOut();
    MenuButton add = new MenuButton(text("groups.add"), new FontIcon(Feather.PLUS));
    add.setId("add-group");
    for (Preset preset : PRESETS) {
      MenuItem item =
          new MenuItem(
              text("groups.preset", text("group." + preset.key()), preset.metresPerSecond()));
      item.setOnAction(event -> add(preset));
      add.getItems().add(item);
    }
    getChildren().addAll(grid, add);
  }

  List<WalkerGroup> groups() {
    return rows.stream().map(Row::group).toList();
  }

  /**
   * Adds a group with an equal share of the people. The shares of the other groups shrink in
   * proportion.
   */
  private void add(Preset preset) {
    addRow(new WalkerGroup(text("group." + preset.key()), 0, preset.metresPerSecond(), 0));
    rescale(rows.subList(0, rows.size() - 1), 1 - 1.0 / rows.size());
    rows.get(rows.size() - 1).share().setValue(1.0 / rows.size());
    layOut();
    changed.run();
  }

  private void remove(Row row) {
    rows.remove(row);
    rescale(rows, 1);
    layOut();
    changed.run();
  }

  private static void rescale(List<Row> toScale, double totalShare) {
    try {
      double total = toScale.stream().mapToDouble(row -> row.share().value()).sum();
      toScale.forEach(
          row ->
              row.share()
                  .setValue(
                      total > 0
                          ? row.share().value() * totalShare / total
                          : totalShare / toScale.size()));
    } catch (BadInputException e) {
      // A share is half typed. The form says so, and the user sets the shares by hand.
    }
  }

  private void addRow(WalkerGroup group) {
    TextField name = new TextField(group.name());
    name.setAccessibleText(text("groups.name"));
    name.setPrefColumnCount(3);
    name.textProperty().addListener((property, before, typed) -> changed.run());
    GridPane.setHgrow(name, Priority.ALWAYS);
    rows.add(
        new Row(
            name,
            new NumberField("groups.share", "", 0.01, group.share(), changed),
            new NumberField("groups.speed", "", 1, group.meanSpeedMetresPerSecond(), changed),
            new NumberField("groups.spread", "", 1, group.spreadMetresPerSecond(), changed)));
  }

  private void layOut() {
    grid.getChildren().clear();
    if (rows.isEmpty()) {
      grid.add(Controls.paragraph(text("groups.none"), Styles.TEXT_MUTED), 0, 0);
      return;
    }
    grid.addRow(
        0,
        Stream.of("groups.name", "groups.shareUnit", "groups.speedUnit", "groups.spreadUnit")
            .map(key -> Controls.label(text(key), Styles.TEXT_MUTED, Styles.TEXT_SMALL))
            .toArray(Node[]::new));
    for (Row row : rows) {
      Button remove =
          Controls.iconButton("remove-group", text("groups.remove"), Feather.X, () -> remove(row));
      remove.getStyleClass().add(Styles.FLAT);
      grid.addRow(grid.getRowCount(), row.name(), row.share(), row.speed(), row.spread(), remove);
    }
  }
}

package highground.ui.wizard;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.building.inundation.FloodSampler;
import highground.formats.layer.Feature;
import highground.formats.layer.Layer;
import highground.model.flood.Flood;
import highground.model.flood.FloodDepths;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.network.Network;
import highground.model.population.Population;
import highground.model.study.ImportNote;
import highground.model.study.Remedy;
import highground.model.study.Study;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Selection;
import highground.rendering.text.Formatting;
import highground.ui.controls.Controls;
import highground.ui.controls.ListsAndTables;
import highground.ui.mapview.Camera;
import highground.ui.mapview.ImportNoteList;
import highground.ui.mapview.MapModel;
import highground.ui.mapview.MapTool;
import highground.ui.mapview.MapView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Previews an import with a map, the table of the file and the import notes. */
final class PreviewPane extends SplitPane {
  private static final int MAX_COLUMNS = 60;
  private static final Study EMPTY_STUDY =
      new Study(
          "",
          Study.LOCAL,
          false,
          new Network(List.of(), List.of()),
          new Population(List.of()),
          List.of(),
          null,
          null,
          List.of());

  private final MapModel map;
  private final ImportNoteList notes;
  private final TableView<Feature> rows;
  private final TableView<FloodSampler.FrameSummary> frames;
  private final Tab tableTab = new Tab(text("import.table"));
  private final Slider timeSlider = new Slider();
  private final BooleanProperty hasStudy = new SimpleBooleanProperty();
  private final BooleanProperty hasFlood = new SimpleBooleanProperty();
  private Map<Integer, Point> placeByRow = Map.of();
  private @Nullable Layer shownLayer;
  private Bounds shownBounds = Bounds.EMPTY;

  PreviewPane(ObservableValue<Palette> palette, Consumer<Remedy> onRemedy) {
    map = new MapModel(EMPTY_STUDY, palette, new Camera());
    notes = new ImportNoteList(map, onRemedy);
    notes.setPlaceholder(Controls.label(text("import.noNotes"), Styles.TEXT_MUTED));
    rows =
        ListsAndTables.table(
            "rows",
            text("import.noRows"),
            List.of(),
            row ->
                Optional.ofNullable(placeByRow.get(row.row()))
                    .ifPresent(place -> map.selectAndZoomTo(Selection.at(place))));
    rows.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
    frames =
        ListsAndTables.table(
            "frames",
            "",
            List.of(
                ListsAndTables.column(
                    text("table.time"),
                    120,
                    FloodSampler.FrameSummary::seconds,
                    seconds -> Formatting.clock(seconds)),
                ListsAndTables.column(
                    text("import.least"),
                    150,
                    FloodSampler.FrameSummary::minDepthMetres,
                    metres -> text("import.depth", metres)),
                ListsAndTables.column(
                    text("import.most"),
                    150,
                    FloodSampler.FrameSummary::maxDepthMetres,
                    metres -> text("import.depth", metres)),
                ListsAndTables.column(
                    text("import.wet"),
                    150,
                    FloodSampler.FrameSummary::wetSquareMetres,
                    area -> text("import.hectares", area / 10_000))),
            frame -> timeSlider.setValue(frame.seconds()));
    map.seconds().bind(timeSlider.valueProperty());
    timeSlider.setAccessibleText(text("timeline.slider"));
    HBox.setHgrow(timeSlider, Priority.ALWAYS);
    Label time = Controls.label("", "clock");
    time.textProperty()
        .bind(timeSlider.valueProperty().map(seconds -> Formatting.clock(seconds.doubleValue())));
    HBox timeline =
        Controls.row(
            timeSlider,
            time,
            Controls.label(text("timeline.unit"), Styles.TEXT_MUTED, Styles.TEXT_SMALL));
    timeline.getStyleClass().add("timeline");
    Label hint = Controls.label(text("import.drop"), Styles.TEXT_MUTED, "drop-hint");
    hint.setGraphic(new FontIcon(Feather.DOWNLOAD));
    BorderPane above =
        new BorderPane(
            new StackPane(
                Controls.shownWhile(new MapView(map), hasStudy),
                Controls.shownWhile(hint, hasStudy.not())));
    above.setBottom(Controls.shownWhile(timeline, hasFlood));
    Tab notesTab = new Tab("", notes);
    notesTab.textProperty().bind(notes.title());
    tableTab.setContent(rows);
    setOrientation(Orientation.VERTICAL);
    getItems().addAll(above, Controls.tabs(notesTab, tableTab));
    setDividerPositions(0.66);
  }

  /** Sets the tool that receives clicks on the map; null for none. */
  void setTool(@Nullable MapTool tool) {
    map.tool().set(tool);
  }

  void showRows(Layer layer) {
    tableTab.setContent(rows);
    if (shownLayer == null
        || !shownLayer.file().equals(layer.file())
        || !sameRows(shownLayer, layer)) {
      shownLayer = layer;
      List<TableColumn<Feature, ?>> columns = new ArrayList<>();
      columns.add(
          ListsAndTables.column(
              text(layer.isTable() ? "import.row" : "import.record"),
              70,
              Feature::row,
              String::valueOf));
      IntStream.range(0, Math.min(MAX_COLUMNS, layer.fields().size()))
          .forEach(
              field ->
                  columns.add(
                      ListsAndTables.column(
                          layer.fields().get(field).name(),
                          130,
                          (Feature row) -> row.value(field),
                          Function.identity())));
      // Sorting the rows of a city would freeze the window, and error messages refer to the order
      // in the file.
      columns.forEach(column -> column.setSortable(false));
      rows.getColumns().setAll(layer.features().isEmpty() ? List.of() : columns);
      rows.setItems(FXCollections.observableList(layer.features()));
    }
  }

  // A layer that has not been read again is the same object.
  @SuppressWarnings("ReferenceEquality")
  private static boolean sameRows(Layer one, Layer other) {
    return one.features() == other.features();
  }

  /**
   * After a failed import, shows the table, which helps the user to find the error. With {@code
   * keepMap}, the map keeps its last study.
   */
  void showFailure(boolean keepMap) {
    notes.setNotes(List.of());
    placeByRow = Map.of();
    hasStudy.set(keepMap && hasStudy.get());
    if (!rows.getItems().isEmpty()) {
      tableTab.getTabPane().getSelectionModel().select(tableTab);
    }
  }

  void show(ImportPreview preview, List<ImportNote> extraNotes) {
    Study study = preview.study();
    Bounds bounds = study.network().bounds();
    if (!bounds.overlaps(shownBounds) || Math.abs(bounds.width() / shownBounds.width() - 1) > 0.2) {
      map.camera().fitStudy();
    }
    shownBounds = bounds;
    placeByRow = preview.places();
    map.selection().set(null);
    map.study().set(study);
    map.sketch().set(preview.sketch());
    hasStudy.set(true);
    notes.setNotes(Stream.concat(extraNotes.stream(), preview.notes().stream()).toList());
    tableTab.getTabPane().getSelectionModel().selectFirst();
    FloodDepths water = study.floodDepths();
    if (water != null
        && water.detail() == FloodDepths.Detail.OVER_TIME
        && !preview.frames().isEmpty()) {
      frames.getItems().setAll(preview.frames());
      tableTab.setContent(frames);
    }
    Flood flood = study.flood();
    hasFlood.set(flood != null);
    // The time slider starts at the moment when the flooded area is largest.
    int endSeconds =
        flood == null
            ? 0
            : Math.max(
                flood.events().lastChangeSeconds(),
                water == null ? 0 : water.linkDepths().lastFrameSeconds());
    timeSlider.setMax(endSeconds);
    timeSlider.setValue(
        preview.frames().size() < 2
            ? endSeconds
            : Collections.max(
                    preview.frames(),
                    Comparator.comparingDouble(FloodSampler.FrameSummary::wetSquareMetres))
                .seconds());
  }
}

package highground.ui.wizard;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.building.inundation.FloodSurvey;
import highground.formats.vector.Feature;
import highground.formats.vector.Layer;
import highground.model.flood.Flood;
import highground.model.flood.Water;
import highground.model.geometry.Bounds;
import highground.model.geometry.Point;
import highground.model.network.Network;
import highground.model.population.Population;
import highground.model.study.ImportNote;
import highground.model.study.Study;
import highground.rendering.map.scene.Palette;
import highground.rendering.map.scene.Selection;
import highground.rendering.text.Words;
import highground.ui.controls.Controls;
import highground.ui.mapview.Camera;
import highground.ui.mapview.MapModel;
import highground.ui.mapview.MapView;
import highground.ui.mapview.NoteList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

/** The map, the table and the notes of what has been read. */
final class PreviewPane extends SplitPane {
  private static final int MOST_COLUMNS = 60;
  private static final Study NOTHING =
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
  private final NoteList notes;
  private final TableView<Feature> rows;
  private final TableView<FloodSurvey.Frame> frames;
  private final Tab table = new Tab(text("import.table"));
  private final Slider clock = new Slider();
  private final BooleanProperty hasStudy = new SimpleBooleanProperty();
  private final BooleanProperty hasFlood = new SimpleBooleanProperty();
  private Map<Integer, Point> places = Map.of();
  private @Nullable Layer shownLayer;
  private Bounds shownBounds = Bounds.EMPTY;

  PreviewPane(ObservableValue<Palette> palette, Map<String, Runnable> remedies) {
    map = new MapModel(NOTHING, palette, new Camera());
    notes = new NoteList(map, remedies);
    notes.setPlaceholder(Controls.label(text("import.noNotes"), Styles.TEXT_MUTED));
    rows =
        Controls.table(
            "rows",
            text("import.noRows"),
            List.of(),
            row ->
                Optional.ofNullable(places.get(row.row()))
                    .ifPresent(place -> map.pointAt(Selection.at(place))));
    rows.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
    frames =
        Controls.table(
            "frames",
            "",
            List.of(
                Controls.column(
                    text("table.time"),
                    120,
                    FloodSurvey.Frame::seconds,
                    seconds -> Words.clock(seconds)),
                Controls.column(
                    text("import.least"),
                    150,
                    FloodSurvey.Frame::leastMetres,
                    metres -> text("import.depth", metres)),
                Controls.column(
                    text("import.most"),
                    150,
                    FloodSurvey.Frame::mostMetres,
                    metres -> text("import.depth", metres)),
                Controls.column(
                    text("import.wet"),
                    150,
                    FloodSurvey.Frame::wetSquareMetres,
                    area -> text("import.hectares", area / 10_000))),
            frame -> clock.setValue(frame.seconds()));
    map.seconds().bind(clock.valueProperty());
    clock.setAccessibleText(text("timeline.slider"));
    HBox.setHgrow(clock, Priority.ALWAYS);
    Label time = Controls.label("", "clock");
    time.textProperty()
        .bind(clock.valueProperty().map(seconds -> Words.clock(seconds.doubleValue())));
    HBox timeline =
        Controls.row(
            clock,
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
    Tab read = new Tab("", notes);
    read.textProperty().bind(notes.title());
    table.setContent(rows);
    setOrientation(Orientation.VERTICAL);
    getItems().addAll(above, Controls.tabs(read, table));
    setDividerPositions(0.66);
  }

  void showRows(Layer layer) {
    table.setContent(rows);
    if (shownLayer == null
        || !shownLayer.file().equals(layer.file())
        || !sameRows(shownLayer, layer)) {
      shownLayer = layer;
      List<TableColumn<Feature, ?>> columns = new ArrayList<>();
      columns.add(
          Controls.column(
              text(layer.isTable() ? "import.row" : "import.record"),
              70,
              Feature::row,
              String::valueOf));
      IntStream.range(0, Math.min(MOST_COLUMNS, layer.fields().size()))
          .forEach(
              field ->
                  columns.add(
                      Controls.column(
                          layer.fields().get(field).name(),
                          130,
                          (Feature row) -> row.value(field),
                          Function.identity())));
      // Sorting a city's rows would hold up the window, and the file's order is what errors name.
      columns.forEach(column -> column.setSortable(false));
      rows.getColumns().setAll(layer.features().isEmpty() ? List.of() : columns);
      rows.setItems(FXCollections.observableList(layer.features()));
    }
  }

  @SuppressWarnings("ReferenceEquality") // A layer that has not been read again is the very same.
  private static boolean sameRows(Layer one, Layer other) {
    return one.features() == other.features();
  }

  /** After a failure the map keeps what it had, and the table is what helps. */
  void showFailure(boolean keepMap) {
    notes.setNotes(List.of());
    places = Map.of();
    hasStudy.set(keepMap && hasStudy.get());
    if (!rows.getItems().isEmpty()) {
      table.getTabPane().getSelectionModel().select(table);
    }
  }

  void show(Reading reading, List<ImportNote> more) {
    Study study = reading.study();
    Bounds bounds = study.network().bounds();
    if (!bounds.overlaps(shownBounds) || Math.abs(bounds.width() / shownBounds.width() - 1) > 0.2) {
      map.camera().fit();
    }
    shownBounds = bounds;
    places = reading.places();
    map.selection().set(null);
    map.study().set(study);
    map.sketch().set(reading.sketch());
    hasStudy.set(true);
    notes.setNotes(Stream.concat(more.stream(), reading.notes().stream()).toList());
    table.getTabPane().getSelectionModel().selectFirst();
    Water water = study.water();
    if (water != null && water.detail() == Water.Detail.OVER_TIME && !reading.frames().isEmpty()) {
      frames.getItems().setAll(reading.frames());
      table.setContent(frames);
    }
    Flood flood = study.flood();
    hasFlood.set(flood != null);
    // It opens where the flood is at its widest.
    int end =
        flood == null
            ? 0
            : Math.max(
                flood.events().lastChangeSeconds(),
                water == null ? 0 : water.streets().lastFrameSeconds());
    clock.setMax(end);
    clock.setValue(
        reading.frames().size() < 2
            ? end
            : Collections.max(
                    reading.frames(),
                    Comparator.comparingDouble(FloodSurvey.Frame::wetSquareMetres))
                .seconds());
  }
}

package highground.ui.traffic;

import static highground.rendering.text.Texts.text;

import atlantafx.base.theme.Styles;
import highground.methods.result.CloseUpResult;
import highground.model.settings.ResultKind;
import highground.model.validation.BadInputException;
import highground.optimisation.calibration.Calibration;
import highground.rendering.chart.TrafficCharts;
import highground.rendering.map.scene.Palette;
import highground.rendering.text.TrafficDescriptions;
import highground.rendering.theme.traffic.CloseUpThemes;
import highground.ui.controls.Controls;
import highground.ui.forms.FileField;
import highground.ui.forms.FormDialog;
import highground.ui.forms.NumberField;
import highground.ui.pictures.ChartView;
import highground.ui.session.Session;
import highground.ui.themepane.DataTable;
import highground.usecases.SolveRequest;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Starts a calibration, and shows its progress and its fit. */
final class CalibrationTab extends BorderPane {
  private static final int LIMIT_SECONDS = 3600;

  /** The charts and tables between which the tab switches. */
  enum Display {
    ERRORS,
    BANDS,
    FIT,
    PARAMETERS
  }

  private final TrafficContext context;
  private final ObjectProperty<List<Double>> errors = new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<@Nullable Calibration> result = new SimpleObjectProperty<>();

  CalibrationTab(TrafficContext context) {
    this.context = context;
    ReadOnlyObjectProperty<Palette> palette = context.session().palette();
    ChartView convergence =
        new ChartView(
            "calibration-errors",
            text("calibration.empty"),
            () -> {
              List<Double> soFar = errors.get();
              TrafficCharts charts = new TrafficCharts(palette.get());
              return soFar.isEmpty() ? null : () -> charts.convergence(soFar);
            },
            List.of(errors, palette));
    ChartView bands =
        new ChartView(
            "calibration-bands",
            text("calibration.empty"),
            () -> {
              Calibration done = result.get();
              TrafficCharts charts = new TrafficCharts(palette.get());
              return done == null ? null : () -> charts.delayFit(done.after());
            },
            List.of(result, palette));
    DataTable fit = new DataTable("calibration-fit", (row, zoom) -> {});
    DataTable parameters = new DataTable("calibration-parameters", (row, zoom) -> {});
    Label answer = Controls.paragraph("", Styles.TEXT_SMALL);
    answer.setId("calibrated");
    result.subscribe(
        done -> {
          fit.show(done == null ? null : CloseUpThemes.fits(done));
          parameters.show(done == null ? null : CloseUpThemes.parameters(done));
          answer.setText(done == null ? "" : String.join("\n", TrafficDescriptions.answer(done)));
        });
    ComboBox<Display> display = TrafficContext.choice("calibration.page", Display.ERRORS, () -> {});
    centerProperty()
        .bind(
            display
                .valueProperty()
                .map(
                    Map.<Display, Node>of(
                            Display.ERRORS,
                            convergence,
                            Display.BANDS,
                            bands,
                            Display.FIT,
                            fit,
                            Display.PARAMETERS,
                            parameters)
                        ::get));
    VBox side = new VBox(6, display, answer);
    side.getStyleClass().add("panel");
    ScrollPane left = Controls.scrollPane(side);
    left.setPrefWidth(270);
    setLeft(Controls.shownWhile(left, result.isNotNull()));
    context.watch(this::refresh, context.session().queue().preview().calibrationErrors());
  }

  /**
   * Shows the calibration of the close-up on show, or else the errors of the calibration under way.
   */
  private void refresh() {
    CloseUpResult shown = context.result(CloseUpResult.class);
    Calibration done = shown == null ? null : shown.calibration();
    result.set(done);
    errors.set(
        done != null
            ? done.rmspeByGeneration()
            : context.solving().getValue()
                ? context.session().queue().preview().calibrationErrors().get()
                : List.of());
  }

  void showDialog() {
    FileField file = new FileField("observations-file", "", List.of(FileField.Kind.FILE));
    TextField name = new TextField(text("calibration.usualName"));
    NumberField generations =
        new NumberField("calibration.generations", "", 1, Calibration.GENERATIONS, () -> {});
    FormDialog.show(
        context.window(),
        text("calibration.start"),
        new VBox(
            8,
            Controls.paragraph(text("calibration.about")),
            Controls.field(text("calibration.file"), file),
            Controls.field(text("import.name"), name),
            generations.row()),
        () ->
            start(
                SolveRequest.CalibrationTask.of(
                    file.get()
                        .orElseThrow(() -> new BadInputException(text("calibration.needsFile"))),
                    MarkLists.nameIn(name, text("calibration.usualName")),
                    generations.intValue(),
                    context.session().scenarios().all().get())));
  }

  private void start(SolveRequest.CalibrationTask task) {
    String formError = context.session().runControl().formError(ResultKind.CLOSE_UP).get();
    if (!formError.isEmpty()) {
      throw new BadInputException(formError);
    }
    Stream.iterate((Node) this, Objects::nonNull, Node::getParent)
        .filter(TabPane.class::isInstance)
        .findFirst()
        .ifPresent(tabs -> ((TabPane) tabs).getSelectionModel().selectLast());
    Session session = context.session();
    session
        .queue()
        .add(
            new SolveRequest(
                ResultKind.CLOSE_UP,
                session.scenario().get(),
                new SolveRequest.Options(LIMIT_SECONDS, false, false, task)),
            done -> {});
  }
}

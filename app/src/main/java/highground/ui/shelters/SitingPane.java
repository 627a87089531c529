package highground.ui.shelters;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import highground.building.access.CandidateShelters;
import highground.building.request.ImportRequest;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.writing.Table;
import highground.methods.siting.ShelterSiting;
import highground.model.scenario.Edit;
import highground.model.scenario.Scenario;
import highground.model.shelter.Door;
import highground.model.study.ImportNote;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import highground.project.storage.UserSettings;
import highground.rendering.chart.Charts;
import highground.rendering.text.Formatting;
import highground.rendering.theme.shelters.ShelterThemes;
import highground.ui.controls.Controls;
import highground.ui.controls.ErrorMessages;
import highground.ui.controls.Layouts;
import highground.ui.forms.FileField;
import highground.ui.forms.NumberField;
import highground.ui.forms.ShelterFields;
import highground.ui.jobs.JobQueue;
import highground.ui.pictures.ChartView;
import highground.ui.session.Session;
import highground.ui.themepane.DataTable;
import highground.ui.themepane.ThemePane;
import highground.usecases.FindShelterSites;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * Finds sites for new shelters. It shows the sites on a map, and charts the people saved against
 * the number of shelters built.
 */
final class SitingPane extends BorderPane {
  private final Session session;
  private final ThemePane pane;
  private final DataTable table = new DataTable("siting", (row, zoom) -> pick(row));
  private final FileField file =
      new FileField("candidates-file", text("siting.file.hint"), List.of(FileField.Kind.FILE));
  private final NumberField maxShelters = new NumberField("siting.most", "", 1, 5, () -> {});
  private final ShelterFields shelterFields = new ShelterFields(500, Door.INSTANT, () -> {});
  private final Label remark = Controls.paragraph("", Styles.WARNING);
  private final ObjectProperty<List<ShelterSiting.Step>> steps =
      new SimpleObjectProperty<>(List.of());
  private final ObjectProperty<ShelterSiting.@Nullable Step> picked = new SimpleObjectProperty<>();
  private Scenario base = Scenario.TODAY;

  SitingPane(Session session, UserSettings settings) {
    this.session = session;
    pane = new ThemePane(session, "sites");
    ChartView chart =
        new ChartView(
            "siting-chart",
            "",
            () -> {
              Table values = ShelterThemes.siting(steps.get());
              Charts charts = new Charts(session.palette().get());
              return values.rows().isEmpty() ? null : () -> charts.siting(values);
            },
            List.of(steps, session.palette()));
    SplitPane below = new SplitPane(chart, table);
    below.setDividerPositions(0.36);
    setCenter(
        Layouts.contentOrHint(
            Layouts.verticalSplit(pane.view(), below, 0.6, settings, "siting"),
            picked.isNotNull(),
            "empty.siting"));
  }

  Node form() {
    Button start = Controls.button("start-siting", text("siting.start"), Feather.PLAY, this::start);
    start.getStyleClass().add(Styles.ACCENT);
    start
        .disableProperty()
        .bind(session.jobs().batches().busy().or(session.settingsError().isNotEmpty()));
    Button adopt = Controls.button("adopt-sites", "", Feather.CHECK, this::adopt);
    adopt.textProperty().bind(picked.map(step -> text("siting.adopt", step.built().size())));
    remark.setId("siting-remark");
    VBox form =
        new VBox(
            8,
            Controls.paragraph(text("siting.about")),
            maxShelters.row(),
            Controls.heading("siting.file"),
            file,
            Controls.heading("siting.each"),
            shelterFields,
            start,
            Controls.shownWhile(adopt, picked.map(step -> !step.built().isEmpty()).orElse(false)),
            remark);
    form.getStyleClass().add("form");
    return form;
  }

  private void start() {
    try {
      start(
          file.get().orElse(null),
          maxShelters.intValue(),
          shelterFields.capacity(),
          shelterFields.door());
    } catch (BadInputException e) {
      remark.setText(ErrorMessages.describe(e));
    }
  }

  private void start(@Nullable Path buildings, int count, int capacity, Door door) {
    JobQueue jobs = session.jobs().batches();
    Study study = session.study();
    Scenario scenario = session.scenario().get();
    Notes notes = new Notes();
    base = scenario;
    steps.set(List.of());
    picked.set(null);
    remark.setText("");
    pane.map().study().set(session.edited().get().study());
    jobs.start(
        text("siting.title"),
        listener -> {
          List<Edit.NewShelter> given =
              buildings == null
                  ? null
                  : CandidateShelters.read(
                      ImportRequest.Shelters.of(Source.of(buildings)).withDefaults(capacity, door),
                      "",
                      study,
                      notes);
          return new FindShelterSites(given, capacity, door, count)
              .run(
                  study,
                  scenario,
                  Runtime.getRuntime().availableProcessors(),
                  step ->
                      jobs.runLaterUnlessCancelled(
                          () -> {
                            steps.set(
                                Stream.concat(steps.get().stream(), Stream.of(step)).toList());
                            table.show(ShelterThemes.siting(steps.get()));
                            jobs.showCount(text("siting.title"), steps.get().size(), count + 1);
                            pick(step.built().size());
                          }));
        },
        all ->
            remark.setText(
                Stream.concat(
                        ShelterThemes.earlyEndNote(all, count).stream(),
                        notes.all().stream()
                            .filter(ImportNote::warning)
                            .limit(3)
                            .map(note -> Formatting.withoutFlags(note.text())))
                    .collect(Collectors.joining("\n\n"))));
  }

  private void pick(int row) {
    picked.set(steps.get().get(row));
    pane.show(null, ShelterThemes.sites(steps.get().get(row)));
  }

  private void adopt() {
    ShelterSiting.Step step = requireNonNull(picked.get());
    session
        .scenarios()
        .add(
            step.appliedTo(base)
                .withNameAndNote(text("siting.name", base.name(), step.built().size()), ""));
    session.mode().set(Session.Mode.PLAN);
    session.startRun();
  }
}

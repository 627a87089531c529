package highground.usecases;

import static org.assertj.core.api.Assertions.assertThat;

import highground.methods.closeup.CloseUp;
import highground.methods.result.CloseUpResult;
import highground.methods.result.Result;
import highground.methods.result.ResultStatus;
import highground.methods.result.ResultSummary;
import highground.model.geometry.Point;
import highground.model.population.DepartureDelay;
import highground.model.scenario.Behaviour;
import highground.model.scenario.Edit;
import highground.model.scenario.FloodUse;
import highground.model.scenario.Method;
import highground.model.scenario.Routing;
import highground.model.scenario.Scenario;
import highground.model.settings.ResultKind;
import highground.model.traffic.CloseUpSetup;
import highground.model.traffic.LaneSetup;
import highground.model.traffic.Signal;
import highground.model.traffic.SignalSetup;
import highground.optimisation.solver.SolverClock;
import highground.optimisation.solver.TimeLimit;
import highground.project.folder.Project;
import highground.project.folder.ResultStore;
import highground.project.folder.Storyboard;
import highground.project.folder.WorkshopFile;
import highground.project.results.RunFolder;
import highground.rendering.export.Exhibit;
import highground.rendering.export.Export;
import highground.rendering.export.ExportCatalogue;
import highground.rendering.export.ExportFormat;
import highground.rendering.export.ImageOptions;
import highground.rendering.theme.evacuation.RunAnalyser;
import highground.results.run.Run;
import highground.testing.CountingClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Results of every kind in one project, on the small crossroads of the format 3 fixture. */
@CountingClock
class ResultsTest {
  private static final Path FIXTURES = Path.of("src/test/resources");
  private static final Map<ResultKind, Result> SOLVED = new EnumMap<>(ResultKind.class);

  @TempDir Path folder;
  private Project project;
  private Scenario today;

  @BeforeEach
  void copyTheCrossroads() {
    System.setProperty("highground.data", folder.resolve("data").toString());
    Project saved = Project.open(FIXTURES.resolve("format-3"));
    CloseUpSetup closeUpSetup = saved.scenario(null).traffic().closeUp();
    today =
        saved
            .scenario(null)
            .with(
                closeUpSetup.with(
                    closeUpSetup.settings().withArrivalPeriodSeconds(30).withSeeds(2)))
            .with(Routing.DEFAULT.withMethod(Method.SHORTEST))
            .plus(new Edit.People(new Point(100, 0), 8));
    project = saved.copyTo(folder.resolve("project"), List.of(today));
  }

  private Result solved(ResultKind kind) {
    return SOLVED.computeIfAbsent(
        kind,
        unused ->
            new SolveScenario(project.study(), 1, new SolveListener() {})
                .solve(
                    new SolveRequest(kind, today, SolveRequest.Options.DEFAULT),
                    TimeLimit.ofSeconds(2, SolverClock.counting(0.01))));
  }

  private List<String> ids(Path opened) {
    return OpenedProject.of(opened).results().stream().map(ListedResult::id).toList();
  }

  @ParameterizedTest
  @EnumSource
  void everyKindIsSavedPackedReopenedAndCompared(ResultKind kind) {
    Result result = solved(kind);
    project.results().add(result);
    WorkshopFile.write(project, folder.resolve("town.highground"));

    OpenedProject opened = OpenedProject.of(folder.resolve("town.highground"));
    ListedResult listed = opened.results().get(0);
    assertThat(listed.kind()).isEqualTo(kind);
    assertThat(listed.scenario()).isEqualTo(today);
    assertThat(listed.result().keyFigures())
        .isEqualTo(result.keyFigures())
        .isEqualTo(listed.summary().keyFigures());
    assertThat(listed.result().study().population().size()).isEqualTo(2008);
    assertThat(listed.result().run() != null).isEqualTo(listed.hasRun());
    assertThat(listed.summary().statusIn(opened.scenarios(), opened.studyFingerprint()))
        .isEqualTo(ResultStatus.CURRENT);
    assertThat(
            CompareResults.of(result, listed.result(), RunAnalyser.GridSettings.DEFAULT)
                .verdict()
                .get(0))
        .containsPattern("(?i)both|as many");
    assertThat(
            new ExportResults(each -> ResultStatus.CURRENT, RunAnalyser.GridSettings.DEFAULT, null)
                .of(listed)
                .get(0)
                .kind())
        .isEqualTo(Exhibit.Kind.REPORT);
    assertThat(
            OpenedProject.of(project.results().folderOf("1"))
                .results()
                .get(0)
                .result()
                .keyFigures())
        .isEqualTo(result.keyFigures());

    project.results().delete("1", kind);
    assertThat(project.results().folderOf("1")).doesNotExist();
  }

  @Test
  void aSavedCloseUpReplaysAsItWasSimulated() {
    CloseUp made = ((CloseUpResult) solved(ResultKind.CLOSE_UP)).closeUp();
    CloseUp read =
        ((CloseUpResult) project.results().read(project.results().add(solved(ResultKind.CLOSE_UP))))
            .closeUp();
    Function<CloseUp, List<Point>> at20 =
        closeUp -> {
          List<Point> fronts = new ArrayList<>();
          closeUp.recording().show(20.5, (kind, front, back) -> fronts.add(front));
          return fronts;
        };

    assertThat(at20.apply(read)).isNotEmpty().isEqualTo(at20.apply(made));
    assertThat(read.heatMap()).isEqualTo(made.heatMap());
    assertThat(read.layout().site().gates()).isEqualTo(made.layout().site().gates());
  }

  @Test
  void aLanePlanIsOutdatedByWhatItUsesAndByNothingElse() {
    ResultSummary plan = ResultSummary.of(solved(ResultKind.LANE_PLAN), "one");
    Behaviour behaviour = today.behaviour();

    assertThat(
            Stream.of(
                    today.with(
                        behaviour.withDriving(behaviour.driving().withStallDepthMetres(0.5))),
                    today.with(today.sampling().withSeed(2)),
                    today.with(today.routing().withFlood(FloodUse.NONE)),
                    today.plus(new Edit.People(new Point(0, 100), 1)),
                    today.with(today.traffic().lanes().withMainStreetsOnly(true)))
                .map(changed -> plan.statusFor(changed, "one")))
        .containsOnly(ResultStatus.SCENARIO_CHANGED);
    assertThat(
            Stream.of(
                    today.withNameAndNote("Renamed", "A note"),
                    today.with(today.routing().withMethod(Method.NASH)),
                    today.with(SignalSetup.EMPTY),
                    today.with(behaviour.withDelay(new DepartureDelay.Fixed(60))))
                .map(changed -> plan.statusIn(List.of(changed), "one")))
        .containsOnly(ResultStatus.CURRENT);
    assertThat(plan.statusFor(today, "another")).isEqualTo(ResultStatus.STUDY_CHANGED);
    // The plan's own scenario has changed. An unchanged copy does not keep the plan current.
    assertThat(
            plan.statusIn(
                List.of(
                    today.withNameAndNote("Copy", ""), today.with(today.sampling().withSeed(2))),
                "one"))
        .isEqualTo(ResultStatus.SCENARIO_CHANGED);
  }

  @Test
  void aLanePlanNeverReplaysAnotherPlansRun() throws IOException {
    project.results().add(solved(ResultKind.LANE_PLAN));
    Run other = solved(ResultKind.EVACUATION).run();
    RunFolder.write(project.results().folderOf("1").resolve("run"), other, project.imported());

    assertThat(project.results().read("1").run()).isNull();
  }

  @Test
  void elevenResultsKeepTheirOrderAndIdsInAPackAndInACopy() throws IOException {
    for (int i = 0; i < 12; i++) {
      project.results().add(solved(ResultKind.EVACUATION));
    }
    project.results().delete("3", ResultKind.EVACUATION);
    WorkshopFile.write(project, folder.resolve("town.highground"));
    OpenedProject opened = OpenedProject.of(project);
    opened.saveAs(
        folder.resolve("copy"),
        opened.scenarios(),
        opened.results(),
        opened.lastId(),
        Storyboard.EMPTY);

    assertThat(ids(folder.resolve("town.highground")))
        .containsExactly("1", "2", "4", "5", "6", "7", "8", "9", "10", "11", "12")
        .isEqualTo(ids(folder.resolve("copy")));
  }

  @Test
  void theIdOfADeletedOrDamagedResultIsNeverGivenAgain() throws IOException {
    ResultStore store = project.results();
    store.delete(store.add(solved(ResultKind.EVACUATION)), ResultKind.EVACUATION);
    assertThat(store.add(solved(ResultKind.EVACUATION))).isEqualTo("2");
    Files.writeString(store.folderOf("2").resolve("journeys.hgz"), "torn");

    OpenedProject opened = OpenedProject.of(project);
    assertThat(opened.results()).isEmpty();
    assertThat(opened.lastId()).isEqualTo(2);
  }

  @Test
  void aPackOfAnOldProjectKeepsItsRunsOfThisImport() {
    WorkshopFile.write(
        Project.open(FIXTURES.resolve("format-1")), folder.resolve("old.highground"));

    OpenedProject opened = OpenedProject.of(folder.resolve("old.highground"));
    assertThat(opened.results().get(0).summary().studyFingerprint())
        .isEqualTo(opened.studyFingerprint());
  }

  @Test
  void aHandWrittenZoneServesEveryScenarioThatHasNoneOfItsOwn() throws IOException {
    SignalSetup own = today.traffic().signals().withLeftHandTraffic(true);
    project.save(
        List.of(
            today,
            today.withNameAndNote("Same", ""),
            today.withNameAndNote("Own", "").with(own),
            today.withNameAndNote("None", "").with(SignalSetup.EMPTY)));
    Files.writeString(
        project.folder().resolve("signals.json"),
        "{\"format\": 3, \"exits\": [[5, 6]], \"signals\": [{\"name\": \"A\", \"place\": [0,"
            + " 0]}]}");

    SignalSetup written =
        SignalSetup.EMPTY
            .withExits(List.of(new Point(5, 6)))
            .withSignals(List.of(Signal.at("A", new Point(0, 0))));
    assertThat(Project.open(project.folder()).scenarios())
        .extracting(each -> each.traffic().signals())
        .containsExactly(written, written, own, SignalSetup.EMPTY);
  }

  @Test
  void changingTheFirstScenariosDistrictLeavesTheOthersTheirs() {
    List<Scenario> scenarios =
        List.of(today.with(LaneSetup.DEFAULT), today.withNameAndNote("Copy", ""));
    project.save(List.of(today, scenarios.get(1))).save(scenarios);

    assertThat(Project.open(project.folder()).scenarios()).isEqualTo(scenarios);
  }

  @Test
  void anUnreadableDistrictIsReportedAndKeptWhenANewOneIsSaved() throws IOException {
    Files.writeString(project.folder().resolve("lanes.json"), "{\"format\": 3, \"exitz\": []}");
    Project damaged = Project.open(project.folder());
    assertThat(OpenedProject.of(damaged).problems())
        .singleElement()
        .asString()
        .contains("lanes.json", "exitz");

    damaged.save(damaged.scenarios()).save(List.of(today));
    assertThat(project.folder().resolve("lanes.json.unreadable")).content().contains("exitz");
  }

  @Test
  void aResultInAFolderThatTheUserNamedIsPackedToo() {
    project.results().write("Plan B 2.0", solved(ResultKind.EVACUATION), project.fingerprint());
    WorkshopFile.write(project, folder.resolve("town.highground"));

    assertThat(ids(folder.resolve("town.highground"))).containsExactly("Plan B 2.0");
  }

  @Test
  void bookmarksThatWaitForTheFirstRunDoNotTakeItsId() {
    new Storyboard(List.of(Storyboard.Bookmark.of("1", "", 0, null, ""))).save(project.folder());

    assertThat(OpenedProject.of(project).lastId()).isZero();
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "EVACUATION")
  void everyLayerOfATrafficResultFitsAShapefile(ResultKind kind) {
    Export export =
        new Export(
            new ExportCatalogue(ResultStatus.CURRENT, RunAnalyser.GridSettings.DEFAULT, null)
                .of(solved(kind), RunAnalyser::new),
            List.of(ExportFormat.SHP));
    export.write(folder, ImageOptions::defaultFor, each -> {});

    assertThat(export.files(folder))
        .filteredOn(file -> file.toString().endsWith(".dbf"))
        .isNotEmpty()
        .allMatch(Files::exists);
  }

  @Test
  void aComparisonOfPlansThatLeaveCarsBehindSpeaksOfThoseCars() {
    Scenario cutShort = today.with(today.sampling().withHorizonSeconds(1));
    Result none =
        new SolveScenario(project.study(), 1, new SolveListener() {})
            .solve(
                new SolveRequest(ResultKind.LANE_PLAN, cutShort, SolveRequest.Options.DEFAULT),
                TimeLimit.ofSeconds(2, SolverClock.counting(0.01)));

    // After one second, all 2,008 people are still inside, four to a car.
    assertThat(
            CompareResults.of(none, solved(ResultKind.LANE_PLAN), RunAnalyser.GridSettings.DEFAULT)
                .verdict()
                .get(0))
        .isEqualTo("Cars that do not get out: 502 fewer in B.");
  }

  @Test
  void aDamagedResultIsNamedAndDoesNotKeepTheOthersOutOfACopy() throws IOException {
    project.results().add(solved(ResultKind.LANE_PLAN));
    project.results().add(solved(ResultKind.EVACUATION));
    Files.writeString(project.results().folderOf("1").resolve("lane-plan.json"), "torn");
    OpenedProject opened = OpenedProject.of(project);

    assertThat(
            opened
                .saveAs(
                    folder.resolve("copy"),
                    opened.scenarios(),
                    opened.results(),
                    opened.lastId(),
                    Storyboard.EMPTY)
                .problems())
        .singleElement()
        .asString()
        .contains("lane-plan.json");
    assertThat(ids(folder.resolve("copy"))).containsExactly("2");
  }

  @Test
  void aChangeThatAllScenariosShareLeavesTheirFileAlone() throws IOException {
    Path header = project.folder().resolve("project.json");
    String commented =
        Files.readString(header).replace("\"note\"", "\"comment\" : \"mine\", \"note\"");
    Files.writeString(header, commented);
    List<Scenario> changed = List.of(today.with(LaneSetup.DEFAULT));
    Project.open(project.folder()).save(changed);

    assertThat(header).content().isEqualTo(commented);
    assertThat(Project.open(project.folder()).scenarios()).isEqualTo(changed);
  }
}

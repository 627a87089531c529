package highground.model.settings;

import highground.model.geometry.Point;
import highground.model.scenario.Scenario;
import highground.model.traffic.CrossingSetup;
import highground.model.traffic.Parameters;
import java.util.List;

/** The settings of a close-up. */
final class CloseUpSettings {
  private static final Part<CrossingSetup> CLOSE_UP =
      new Part<>(scenario -> scenario.traffic().crossing(), Scenario::with);
  private static final Part<CrossingSetup.Settings> SIMULATION =
      CLOSE_UP.then(CrossingSetup::settings, CrossingSetup::with);

  static final List<Setting> ALL =
      Settings.onlyFor(
          ResultKind.CLOSE_UP,
          CLOSE_UP
              .outline(CrossingSetup::outline, CrossingSetup::withOutline)
              .savedAs("crossing.outline"),
          CLOSE_UP
              .list(Point.class, CrossingSetup::obstacles, CrossingSetup::withObstacles)
              .savedAs("crossing.obstacles"),
          CLOSE_UP
              .list(CrossingSetup.Demand.class, CrossingSetup::demands, CrossingSetup::withDemands)
              .savedAs("crossing.demands"),
          CLOSE_UP
              .list(
                  CrossingSetup.TimedSignal.class,
                  CrossingSetup::signals,
                  CrossingSetup::withSignals)
              .savedAs("crossing.signals"),
          SIMULATION
              .setting(
                  Double.class,
                  CrossingSetup.Settings::obeyingShare,
                  CrossingSetup.Settings::withObeyingShare)
              .savedAs("crossing.settings.obeyingShare")
              .flag("--obey", "SHARE", "The walkers who obey signals.")
              .field("crossing.obeying", Section.MAIN, Unit.PERCENT),
          SIMULATION
              .setting(
                  Integer.class,
                  CrossingSetup.Settings::seconds,
                  CrossingSetup.Settings::withSeconds)
              .savedAs("crossing.settings.seconds")
              .flag("--seconds", "N", "How long people keep coming.")
              .field("crossing.seconds", Section.MAIN, Unit.MINUTES),
          SIMULATION
              .setting(
                  Integer.class, CrossingSetup.Settings::seeds, CrossingSetup.Settings::withSeeds)
              .savedAs("crossing.settings.seeds")
              .flag("--seeds", "N", "How often to simulate.")
              .field("crossing.seeds", Section.MAIN),
          SIMULATION
              .setting(
                  Boolean.class,
                  CrossingSetup.Settings::leftHand,
                  CrossingSetup.Settings::withLeftHand)
              .savedAs("crossing.settings.leftHand")
              .field("traffic.leftHand", Section.MAIN),
          SIMULATION
              .setting(
                  String.class,
                  CrossingSetup.Settings::parameters,
                  CrossingSetup.Settings::withParameters)
              .savedAs("crossing.settings.parameters")
              .flag("--parameters", "NAME", "One of the project's parameter sets.")
              .field("crossing.parameters", Section.MAIN)
              .oneOf(
                  (study, scenario) ->
                      scenario.traffic().crossing().allSets().stream()
                          .map(Parameters::name)
                          .toList()),
          CLOSE_UP
              .list(Parameters.class, CrossingSetup::sets, CrossingSetup::withSets)
              .savedAs("crossing.sets")
              .effect(CloseUpSettings::setInUse));

  private CloseUpSettings() {}

  /** A set that is added but not used makes no result outdated. */
  private static List<Parameters> setInUse(Scenario scenario) {
    CrossingSetup setup = scenario.traffic().crossing();
    return setup.allSets().stream()
        .filter(set -> set.name().equalsIgnoreCase(setup.settings().parameters()))
        .toList();
  }
}

package highground.model.settings;

import highground.model.scenario.Scenario;
import highground.model.validation.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** All settings of a scenario, and the rule for which changes make a result outdated. */
public final class Settings {
  private Settings() {}

  /** The settings that a kind's command and form offer. */
  public static List<Setting> of(ResultKind kind) {
    return switch (kind) {
      case EVACUATION -> EvacuationSettings.ALL;
      case LANE_PLAN -> LaneSettings.ALL;
      case SIGNAL_PLAN -> SignalSettings.ALL;
      case CLOSE_UP -> CloseUpSettings.ALL;
    };
  }

  /** The saved settings that a kind of result depends on, whichever form offers them. */
  public static List<Setting> usedBy(ResultKind kind) {
    return Stream.of(ResultKind.values())
        .flatMap(each -> of(each).stream())
        .filter(setting -> !setting.savedAs().isEmpty() && setting.usedBy().contains(kind))
        .toList();
  }

  /** True if the two scenarios give the same result of this kind on the same study. */
  public static boolean giveSameResult(ResultKind kind, Scenario one, Scenario other) {
    return usedBy(kind).stream()
        .allMatch(
            setting -> Objects.equals(setting.effect().apply(one), setting.effect().apply(other)));
  }

  /**
   * Makes several changes. One value can limit another, as a time window limits its step. So a
   * change that is refused is tried once more after the others.
   */
  public static Scenario apply(Scenario scenario, List<UnaryOperator<Scenario>> changes) {
    Scenario changed = scenario;
    List<UnaryOperator<Scenario>> refused = new ArrayList<>();
    for (UnaryOperator<Scenario> change : changes) {
      try {
        changed = change.apply(changed);
      } catch (BadInputException e) {
        refused.add(change);
      }
    }
    for (UnaryOperator<Scenario> change : refused) {
      changed = change.apply(changed);
    }
    return changed;
  }

  /** Finishes the descriptions of settings that only one kind of result uses. */
  static List<Setting> onlyFor(ResultKind kind, Setting.Builder... settings) {
    return Stream.of(settings).map(setting -> setting.usedBy(kind).build()).toList();
  }
}

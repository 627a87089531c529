package highground.model.scenario;

import highground.model.flood.Flood;
import highground.model.population.DepartureDelay;
import highground.model.population.Population;
import highground.model.population.WalkerGroup;
import highground.model.study.Study;
import highground.model.validation.BadInputException;
import highground.model.validation.Durations;
import highground.model.validation.Ranges;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One setting, and the values at which a scenario is to be run. */
public record Sweep(Sweep.SweptSetting setting, List<String> values) {
  private static final int MAX_VALUES = 1000;
  private static final String NUMBER = "(\\d+\\.?\\d*|\\.\\d+)";

  /** What can be swept. */
  public enum SweptSetting {
    /** Everyone's departure delay, in seconds. */
    DELAY,
    /** Everyone's walking speed, in metres a second. */
    SPEED,
    FLOOD,
    POPULATION,
    SEED;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    public boolean isNumber() {
      return this != FLOOD && this != POPULATION;
    }
  }

  public Sweep {
    values = values.stream().map(String::strip).distinct().toList();
    if (values.isEmpty() || values.size() > MAX_VALUES) {
      throw new BadInputException(
          "A sweep has " + values.size() + " values. Give from 1 to " + MAX_VALUES + ".");
    }
    for (String value : values) {
      if (setting.isNumber()
          && !value.matches(setting == SweptSetting.SEED ? "\\d{1,18}" : NUMBER)) {
        throw new BadInputException(
            "\""
                + value
                + "\" is no "
                + setting.key()
                + ". Write numbers such as 1,2,3, or a range such as 1:10:1.");
      }
    }
  }

  /** A sweep from one number to another, in equal steps. */
  public static Sweep over(SweptSetting setting, double from, double to, double step) {
    if (!(step > 0 && to >= from && (to - from) / step < MAX_VALUES)) {
      throw new BadInputException(
          "The sweep's range makes no sense. Give a step above 0, an end not before the start, and"
              + " at most "
              + MAX_VALUES
              + " values.");
    }
    return new Sweep(
        setting,
        IntStream.rangeClosed(0, (int) ((to - from) / step + 1e-9))
            .mapToObj(i -> Ranges.plain(from + i * step))
            .toList());
  }

  /** A sweep over all of a study's floods, or all of its populations. */
  public static Sweep overAll(SweptSetting setting, Study study) {
    if (setting == SweptSetting.FLOOD && study.floods().isEmpty()) {
      throw new BadInputException(study.name() + " has no flood to sweep over. Import some.");
    }
    return new Sweep(
        setting,
        setting == SweptSetting.FLOOD
            ? study.floods().stream().map(Flood::name).toList()
            : study.populations().stream().map(Population::name).toList());
  }

  /** Reads values that are separated by commas, or a range written as FROM:TO:STEP. */
  public static Sweep parse(SweptSetting setting, String text) {
    List<String> range =
        Stream.of(text.split(":", -1)).map(value -> inPlainUnit(setting, value)).toList();
    return setting.isNumber()
            && range.size() == 3
            && range.stream().allMatch(value -> value.matches(NUMBER))
        ? over(
            setting,
            Double.parseDouble(range.get(0)),
            Double.parseDouble(range.get(1)),
            Double.parseDouble(range.get(2)))
        : new Sweep(
            setting,
            Stream.of(text.split(",", -1)).map(value -> inPlainUnit(setting, value)).toList());
  }

  /** Turns a delay such as 20min into its seconds, and leaves any other value as it is. */
  private static String inPlainUnit(SweptSetting setting, String value) {
    OptionalDouble seconds =
        setting == SweptSetting.DELAY ? Durations.secondsWithUnit(value) : OptionalDouble.empty();
    return seconds.isPresent() ? Ranges.plain(seconds.getAsDouble()) : value.strip();
  }

  /** One scenario for each value. Each scenario runs a single seed. */
  public List<Scenario> scenarios(Scenario base) {
    Scenario oneSeed = base.with(base.sampling().withSeedCount(1));
    return values.stream()
        .map(
            value ->
                switch (setting) {
                  case DELAY ->
                      oneSeed.with(
                          oneSeed
                              .behaviour()
                              .withDelay(new DepartureDelay.Fixed(Double.parseDouble(value))));
                  case SPEED ->
                      oneSeed.with(
                          oneSeed
                              .behaviour()
                              .withGroups(
                                  List.of(WalkerGroup.everyoneAt(Double.parseDouble(value)))));
                  case FLOOD -> oneSeed.with(oneSeed.situation().withFlood(value));
                  case POPULATION -> oneSeed.with(oneSeed.situation().withPopulation(value));
                  case SEED -> oneSeed.with(oneSeed.sampling().withSeed(Long.parseLong(value)));
                })
        .toList();
  }
}

package highground.cli;

import highground.model.validation.Durations;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Converts the value of a flag that takes a time. A bare number is seconds. */
final class TimeFlag {
  /** What the help calls such a value. */
  static final String LABEL = "SECONDS";

  static final String HELP = "SECONDS may also be a time such as 90s, 20min or 1h30min.";

  private TimeFlag() {}

  static final class Seconds implements ITypeConverter<Double> {
    @Override
    public Double convert(String given) {
      try {
        return Durations.secondsWithUnit(given).orElseGet(() -> Double.parseDouble(given));
      } catch (NumberFormatException e) {
        throw new TypeConversionException("'" + given + "' is no time. Write " + Durations.ADVICE);
      }
    }
  }

  static final class WholeSeconds implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String given) {
      double seconds = new Seconds().convert(given);
      if (seconds != (int) seconds) {
        throw new TypeConversionException(
            "'" + given + "' is not a whole number of seconds, or is too long");
      }
      return (int) seconds;
    }
  }
}

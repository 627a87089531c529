package highground.rendering.theme;

import static highground.rendering.text.Texts.text;

import highground.model.geometry.Point;
import highground.rendering.text.Formatting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Divides a value into classes for a legend, from low to high. A value that equals a break belongs
 * to the class below the break.
 */
public record Classification(List<Double> breaks, List<Theme.LegendClass> classes) {
  /**
   * A sequential colour scheme for amounts. Each colour is darker than the last, so that the order
   * also shows in greyscale.
   */
  public static final List<Integer> AMOUNT_COLOURS =
      List.of(0xf2e34c, 0x86cf52, 0x2aa884, 0x2a7b8e, 0x3e4c8a, 0x440154);

  /** A sequential colour scheme for harm, from pale yellow to dark red. */
  public static final List<Integer> SEVERITY_COLOURS =
      List.of(0xf6d37a, 0xf9a942, 0xf0712b, 0xd43d25, 0x9c1127, 0x54051d);

  /** Colours for categories: those of Okabe and Ito for colour-blind readers, and two more. */
  public static final List<Integer> CATEGORY_COLOURS =
      List.of(
          0xe69f00, 0x0072b2, 0x009e73, 0xcc79a7, 0xd55e00, 0x56b4e9, 0x7b4fa3, 0xb5a800, 0x6b6b6b);

  public static final int NOT_SAFE_COLOUR = 0xd6209b;
  public static final int STRANDED_COLOUR = 0x777777;
  public static final int UNAFFECTED_COLOUR = 0x9db4c4;

  private static final List<Integer> ROUND_SECONDS =
      List.of(10, 30, 60, 120, 180, 300, 600, 900, 1800, 3600, 7200, 21_600, 86_400);

  public static Classification of(
      List<Integer> colours, DoubleFunction<String> formatter, double... breaks) {
    return new Classification(
        Arrays.stream(breaks).boxed().toList(),
        IntStream.rangeClosed(0, breaks.length)
            .mapToObj(
                i ->
                    Theme.LegendClass.of(
                        colours.get(
                            Math.round(
                                (float) i * (colours.size() - 1) / Math.max(1, breaks.length))),
                        i == 0
                            ? text("theme.upTo", formatter.apply(breaks[0]))
                            : i == breaks.length
                                ? text("theme.over", formatter.apply(breaks[i - 1]))
                                : text(
                                    "figure.range",
                                    formatter.apply(breaks[i - 1]),
                                    formatter.apply(breaks[i]))))
            .toList());
  }

  /** Classes of equal, round duration that cover the given times. */
  public static Classification ofSeconds(IntSummaryStatistics seconds) {
    int min = seconds.getCount() == 0 ? 0 : seconds.getMin();
    int max = seconds.getCount() == 0 ? 0 : seconds.getMax();
    int step =
        ROUND_SECONDS.stream()
            .filter(each -> (max - 1) / each - min / each < AMOUNT_COLOURS.size())
            .findFirst()
            .orElse(259_200);
    return of(
        AMOUNT_COLOURS,
        Formatting::duration,
        IntStream.rangeClosed(min / step + 1, Math.max(min / step + 1, (max - 1) / step))
            .mapToDouble(i -> (double) i * step)
            .toArray());
  }

  /**
   * Classes with breaks at 1, 3, 10, 30 and so on, up to the greatest amount. If there are too few
   * colours, the lowest breaks are dropped.
   */
  public static Classification ofAmounts(List<Integer> colours, double max) {
    List<Long> roundNumbers =
        LongStream.iterate(1, power -> power < Math.max(2, max), power -> 10 * power)
            .flatMap(power -> LongStream.of(power, 3 * power))
            .filter(each -> each < Math.max(2, max))
            .boxed()
            .toList();
    return of(
        colours,
        amount -> Formatting.number((long) amount),
        roundNumbers.stream()
            .skip(Math.max(0, roundNumbers.size() - colours.size() + 1))
            .mapToDouble(each -> each)
            .toArray());
  }

  /**
   * Gives each place a category colour, so that neighbours differ. Each place in turn gets the
   * colour whose nearest earlier use is farthest away.
   */
  public static List<Integer> distinctColours(List<Point> places) {
    List<Integer> colours = new ArrayList<>();
    for (Point place : places) {
      colours.add(
          Collections.max(
              CATEGORY_COLOURS,
              Comparator.comparingDouble(
                  colour ->
                      IntStream.range(0, colours.size())
                          .filter(i -> colours.get(i).equals(colour))
                          .mapToDouble(i -> places.get(i).distanceMetres(place))
                          .min()
                          .orElse(Double.MAX_VALUE))));
    }
    return colours;
  }

  public int classOf(double value) {
    return (int) breaks.stream().filter(each -> value > each).count();
  }

  public int classCount() {
    return classes.size();
  }

  /** The classes, followed by extra classes for special cases. */
  public List<Theme.LegendClass> classesPlus(Theme.LegendClass... extra) {
    return Stream.concat(classes.stream(), Stream.of(extra)).toList();
  }
}

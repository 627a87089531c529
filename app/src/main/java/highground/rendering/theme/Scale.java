package highground.rendering.theme;

import static highground.rendering.text.Texts.text;

import highground.model.geometry.Point;
import highground.rendering.text.Words;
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

/** Classes of a value, from little to much. A value on a break belongs to the class below. */
record Scale(List<Double> breaks, List<Theme.Shade> shades) {
  /** Lightness falls all the way, so that the order shows without colour. */
  static final List<Integer> MORE =
      List.of(0xf2e34c, 0x86cf52, 0x2aa884, 0x2a7b8e, 0x3e4c8a, 0x440154);

  static final List<Integer> WORSE =
      List.of(0xf6d37a, 0xf9a942, 0xf0712b, 0xd43d25, 0x9c1127, 0x54051d);

  /** Okabe and Ito's colours for colour-blind readers, and two more. */
  static final List<Integer> DISTINCT =
      List.of(
          0xe69f00, 0x0072b2, 0x009e73, 0xcc79a7, 0xd55e00, 0x56b4e9, 0x7b4fa3, 0xb5a800, 0x6b6b6b);

  static final int NOT_SAFE = 0xd6209b;
  static final int STRANDED = 0x777777;
  static final int PLAIN = 0x9db4c4;

  private static final List<Integer> ROUND_SECONDS =
      List.of(10, 30, 60, 120, 180, 300, 600, 900, 1800, 3600, 7200, 21_600, 86_400);

  static Scale of(List<Integer> colours, DoubleFunction<String> words, double... breaks) {
    return new Scale(
        Arrays.stream(breaks).boxed().toList(),
        IntStream.rangeClosed(0, breaks.length)
            .mapToObj(
                i ->
                    Theme.Shade.of(
                        colours.get(
                            Math.round(
                                (float) i * (colours.size() - 1) / Math.max(1, breaks.length))),
                        i == 0
                            ? text("theme.upTo", words.apply(breaks[0]))
                            : i == breaks.length
                                ? text("theme.over", words.apply(breaks[i - 1]))
                                : text(
                                    "figure.range",
                                    words.apply(breaks[i - 1]),
                                    words.apply(breaks[i]))))
            .toList());
  }

  /** Round steps of time that cover these seconds. */
  static Scale ofSeconds(IntSummaryStatistics seconds) {
    int least = seconds.getCount() == 0 ? 0 : seconds.getMin();
    int most = seconds.getCount() == 0 ? 0 : seconds.getMax();
    int step =
        ROUND_SECONDS.stream()
            .filter(each -> (most - 1) / each - least / each < MORE.size())
            .findFirst()
            .orElse(259_200);
    return of(
        MORE,
        Words::duration,
        IntStream.rangeClosed(least / step + 1, Math.max(least / step + 1, (most - 1) / step))
            .mapToDouble(i -> (double) i * step)
            .toArray());
  }

  /** Round numbers, each about three times the last, up to the greatest. */
  static Scale ofAmounts(List<Integer> colours, double most) {
    List<Long> round =
        LongStream.iterate(1, power -> power < Math.max(2, most), power -> 10 * power)
            .flatMap(power -> LongStream.of(power, 3 * power))
            .filter(each -> each < Math.max(2, most))
            .boxed()
            .toList();
    return of(
        colours,
        amount -> Words.number((long) amount),
        round.stream()
            .skip(Math.max(0, round.size() - colours.size() + 1))
            .mapToDouble(each -> each)
            .toArray());
  }

  /** For each place in turn, the colour whose nearest use is farthest off. */
  static List<Integer> apart(List<Point> places) {
    List<Integer> colours = new ArrayList<>();
    for (Point place : places) {
      colours.add(
          Collections.max(
              DISTINCT,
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

  int shadeOf(double value) {
    return (int) breaks.stream().filter(each -> value > each).count();
  }

  int count() {
    return shades.size();
  }

  List<Theme.Shade> and(Theme.Shade... more) {
    return Stream.concat(shades.stream(), Stream.of(more)).toList();
  }
}

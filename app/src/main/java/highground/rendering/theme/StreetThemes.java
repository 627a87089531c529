package highground.rendering.theme;

import static highground.rendering.text.Texts.text;

import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.model.network.Network;
import highground.model.network.Streets;
import highground.model.network.WholeStreet;
import highground.rendering.text.Words;
import highground.results.analysis.Exposure;
import highground.results.analysis.Traffic;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Analyses by street. */
final class StreetThemes {
  private static final int LABELLED_BOTTLENECKS = 5;

  private final Findings findings;
  private final Traffic traffic;
  private final Streets streets;
  private final Network network;

  StreetThemes(Findings findings) {
    this.findings = findings;
    traffic = findings.traffic();
    streets = traffic.streets();
    network = findings.run().study().network();
  }

  private static Theme.Mark mark(int shade, double weight, WholeStreet street, String label) {
    return new Theme.Mark(
        shade, (float) weight, street.middle(), label, street.links().get(0), Theme.NONE);
  }

  private @Nullable Double widthOf(WholeStreet street) {
    return street.first(network).entrance()
        ? null
        : Double.valueOf(street.first(network).widthMetres());
  }

  Theme bottlenecks() {
    List<Integer> ranked = traffic.bottlenecks();
    double most = ranked.isEmpty() ? 0 : traffic.delayPersonMinutes(ranked.get(0));
    Scale scale = Scale.ofAmounts(Scale.WORSE, most);
    Rows rows =
        new Rows(
            Table.Form.LINE,
            Column.whole("rank"),
            Column.text("street"),
            Column.decimal("delay_person_min"),
            Column.whole("people"),
            Column.decimal("width_m"));
    for (int rank = 1; rank <= ranked.size(); rank++) {
      int number = ranked.get(rank - 1);
      WholeStreet street = streets.get(number);
      double delay = traffic.delayPersonMinutes(number);
      String name = Words.street(street.first(network));
      rows.add(
          -rank,
          mark(
              scale.shadeOf(delay),
              Math.sqrt(delay / most),
              street,
              rank <= LABELLED_BOTTLENECKS ? rank + ". " + name : ""),
          street.line().points(),
          rank,
          name,
          delay,
          traffic.people(number),
          widthOf(street));
    }
    return Analysis.BOTTLENECKS.buildTheme(
        rows,
        scale.shades(),
        ranked.stream().mapToDouble(traffic::delayPersonMinutes).sum()
            * 60
            / findings.run().curve().people());
  }

  Theme volumes() {
    int most = IntStream.range(0, streets.count()).map(traffic::people).max().orElse(0);
    Scale scale = Scale.ofAmounts(Scale.MORE, most);
    Rows rows =
        new Rows(
            Table.Form.LINE,
            Column.text("street"),
            Column.whole("people"),
            Column.decimal("width_m"),
            Column.whole("length_m"));
    IntStream.range(0, streets.count())
        .filter(number -> traffic.people(number) > 0)
        .forEach(
            number -> {
              WholeStreet street = streets.get(number);
              int people = traffic.people(number);
              rows.add(
                  people,
                  mark(scale.shadeOf(people), Math.sqrt((double) people / most), street, ""),
                  street.line().points(),
                  Words.street(street.first(network)),
                  people,
                  widthOf(street),
                  (int) Math.round(street.line().lengthMetres()));
            });
    return Analysis.VOLUMES.buildTheme(rows, scale.shades());
  }

  Theme speedNeeded() {
    List<Double> needed = findings.exposure().speedsNeeded(streets);
    Scale scale =
        Scale.of(Scale.WORSE, speed -> text("theme.speed", speed), 0.5, 0.9, 1.2, 1.7, 2.5);
    Rows rows =
        new Rows(
            Table.Form.LINE,
            Column.text("street"),
            Column.decimal("speed_mps"),
            Column.text("status"));
    for (int number = 0; number < streets.count(); number++) {
      WholeStreet street = streets.get(number);
      double speed = needed.get(number);
      boolean possible = Double.isFinite(speed);
      rows.add(
          speed,
          mark(
              speed == 0 ? scale.count() + 1 : possible ? scale.shadeOf(speed) : scale.count(),
              speed == 0 ? 0 : 0.2,
              street,
              ""),
          street.line().points(),
          Words.street(street.first(network)),
          possible ? Double.valueOf(speed) : null,
          speed == 0 ? "dry-way" : possible ? "race" : "no-escape");
    }
    return Analysis.SPEED.buildTheme(
        rows,
        scale.and(
            Theme.Shade.of(
                Scale.NOT_SAFE, text("theme.tooFast", Exposure.FASTEST_METRES_PER_SECOND)),
            Theme.Shade.of(Scale.PLAIN, text("status.dry-way"))),
        Words.clock(findings.exposure().usualDepartureSeconds()));
  }
}

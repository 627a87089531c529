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

/**
 * Analyses of a run by street: bottlenecks, volumes, and the walking speed needed to escape the
 * water.
 */
final class StreetThemes {
  private static final int LABELLED_BOTTLENECKS = 5;

  private final Findings analyser;
  private final Traffic traffic;
  private final Streets streets;
  private final Network network;

  StreetThemes(Findings analyser) {
    this.analyser = analyser;
    traffic = analyser.traffic();
    streets = traffic.streets();
    network = analyser.run().study().network();
  }

  private static Theme.Mark streetSymbol(
      int classIndex, double weight, WholeStreet street, String label) {
    return new Theme.Mark(
        classIndex, (float) weight, street.middle(), label, street.links().get(0), Theme.NONE);
  }

  private @Nullable Double widthMetresOf(WholeStreet street) {
    return street.first(network).entrance()
        ? null
        : Double.valueOf(street.first(network).widthMetres());
  }

  Theme bottlenecks() {
    List<Integer> ranked = traffic.bottlenecks();
    double max = ranked.isEmpty() ? 0 : traffic.delayPersonMinutes(ranked.get(0));
    Scale classification = Scale.ofAmounts(Scale.WORSE, max);
    Rows rows =
        new Rows(
            Table.Form.LINE,
            Column.whole("rank"),
            Column.text("street"),
            Column.decimal("delay_person_min"),
            Column.whole("people"),
            Column.decimal("width_m"));
    for (int rank = 1; rank <= ranked.size(); rank++) {
      int streetIndex = ranked.get(rank - 1);
      WholeStreet street = streets.get(streetIndex);
      double delayPersonMinutes = traffic.delayPersonMinutes(streetIndex);
      String name = Words.street(street.first(network));
      rows.add(
          -rank,
          streetSymbol(
              classification.shadeOf(delayPersonMinutes),
              Math.sqrt(delayPersonMinutes / max),
              street,
              rank <= LABELLED_BOTTLENECKS ? rank + ". " + name : ""),
          street.line().points(),
          rank,
          name,
          delayPersonMinutes,
          traffic.people(streetIndex),
          widthMetresOf(street));
    }
    return Analysis.BOTTLENECKS.buildTheme(
        rows,
        classification.shades(),
        ranked.stream().mapToDouble(traffic::delayPersonMinutes).sum()
            * 60
            / analyser.run().curve().people());
  }

  Theme volumes() {
    int max = IntStream.range(0, streets.count()).map(traffic::people).max().orElse(0);
    Scale classification = Scale.ofAmounts(Scale.MORE, max);
    Rows rows =
        new Rows(
            Table.Form.LINE,
            Column.text("street"),
            Column.whole("people"),
            Column.decimal("width_m"),
            Column.whole("length_m"));
    IntStream.range(0, streets.count())
        .filter(streetIndex -> traffic.people(streetIndex) > 0)
        .forEach(
            streetIndex -> {
              WholeStreet street = streets.get(streetIndex);
              int people = traffic.people(streetIndex);
              rows.add(
                  people,
                  streetSymbol(
                      classification.shadeOf(people), Math.sqrt((double) people / max), street, ""),
                  street.line().points(),
                  Words.street(street.first(network)),
                  people,
                  widthMetresOf(street),
                  (int) Math.round(street.line().lengthMetres()));
            });
    return Analysis.VOLUMES.buildTheme(rows, classification.shades());
  }

  Theme speedNeeded() {
    List<Double> neededSpeeds = analyser.exposure().speedsNeeded(streets);
    Scale classification =
        Scale.of(
            Scale.WORSE,
            metresPerSecond -> text("theme.speed", metresPerSecond),
            0.5,
            0.9,
            1.2,
            1.7,
            2.5);
    Rows rows =
        new Rows(
            Table.Form.LINE,
            Column.text("street"),
            Column.decimal("speed_mps"),
            Column.text("status"));
    for (int streetIndex = 0; streetIndex < streets.count(); streetIndex++) {
      WholeStreet street = streets.get(streetIndex);
      double metresPerSecond = neededSpeeds.get(streetIndex);
      boolean possible = Double.isFinite(metresPerSecond);
      rows.add(
          metresPerSecond,
          streetSymbol(
              metresPerSecond == 0
                  ? classification.count() + 1
                  : possible ? classification.shadeOf(metresPerSecond) : classification.count(),
              metresPerSecond == 0 ? 0 : 0.2,
              street,
              ""),
          street.line().points(),
          Words.street(street.first(network)),
          possible ? Double.valueOf(metresPerSecond) : null,
          metresPerSecond == 0 ? "dry-way" : possible ? "race" : "no-escape");
    }
    return Analysis.SPEED.buildTheme(
        rows,
        classification.and(
            Theme.Shade.of(
                Scale.NOT_SAFE, text("theme.tooFast", Exposure.FASTEST_METRES_PER_SECOND)),
            Theme.Shade.of(Scale.PLAIN, text("status.dry-way"))),
        Words.clock(analyser.exposure().usualDepartureSeconds()));
  }
}

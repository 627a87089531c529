package highground.rendering.theme;

import static highground.rendering.text.Texts.text;
import static java.util.Objects.requireNonNull;

import highground.formats.writing.Column;
import highground.formats.writing.Table;
import highground.model.network.Network;
import highground.model.network.Streets;
import highground.model.shelter.Destination;
import highground.rendering.text.Words;
import highground.results.analysis.Signpost;
import highground.results.run.Run;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The public evacuation map of a run with signposts. */
final class SignpostTheme {
  private SignpostTheme() {}

  /** The junctions where the arrow is not the obvious one come first, and the busiest of those. */
  static Theme of(Findings findings) {
    Run run = findings.run();
    Network network = run.study().network();
    Streets streets = findings.traffic().streets();
    List<Signpost> all = Signpost.of(run);
    List<Integer> doors =
        all.stream()
            .collect(
                Collectors.groupingBy(Signpost::safeJunction, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList();
    List<Integer> colours =
        Scale.apart(doors.stream().map(door -> network.junctions().get(door).place()).toList());
    Map<Integer, String> names = new HashMap<>();
    all.forEach(
        post ->
            names.computeIfAbsent(
                post.safeJunction(),
                door -> {
                  Destination destination = run.study().destinations().get(post.destination());
                  return destination.isShelter() && destination.junctions().contains(door)
                      ? destination.name()
                      : Words.street(streets.namesake(post.lastLink()));
                }));
    Rows rows =
        new Rows(
            Table.Form.LINE,
            Column.text("street"),
            Column.text("destination"),
            Column.whole("walk_s"),
            Column.text("status"),
            Column.whole("people"));
    for (Signpost post : all) {
      rows.add(
          (post.obvious() ? 0 : 1e9) + post.people(),
          new Theme.Mark(
              doors.indexOf(post.safeJunction()),
              post.obvious() ? 0 : 1,
              post.line().first(),
              text("duration.minutes", (post.walkSeconds() + 59) / 60),
              post.link(),
              Theme.NONE),
          post.line().points(),
          Words.street(streets.namesake(post.link())),
          names.get(post.safeJunction()),
          post.walkSeconds(),
          post.obvious() ? "obvious" : "needs-sign",
          post.people());
    }
    return Analysis.SIGNPOSTS.buildTheme(
        rows,
        Stream.concat(
                IntStream.range(0, doors.size())
                    .mapToObj(
                        i ->
                            new Theme.Shade(
                                colours.get(i),
                                Theme.Fill.ARROW,
                                i < Scale.DISTINCT.size()
                                    ? requireNonNull(names.get(doors.get(i)))
                                    : "")),
                Stream.of(
                    new Theme.Shade(Scale.STRANDED, Theme.Fill.EMPTY, text("status.needs-sign"))))
            .toList(),
        all.size(),
        all.stream().filter(post -> !post.obvious()).count());
  }
}

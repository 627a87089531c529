package highground.rendering.text;

import static highground.rendering.text.Texts.text;

import highground.model.scenario.ShelterPolicy;
import highground.model.shelter.Destination;
import highground.results.run.Run;
import highground.results.run.ShelterUse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a run says about its shelters, in words. */
public final class ShelterRemarks {
  private static final int MAX_NAMED_SHELTERS = 3;

  private ShelterRemarks() {}

  /** The totals of shelter use, and then the shelters that lack places. */
  public static List<String> verdict(Run run) {
    List<Destination> all = run.study().destinations();
    List<Integer> admitted = run.admitted();
    if (run.shelterUse().isEmpty()) {
      return List.of(text(totalCapacity(run) > 0 ? "shelters.unknown" : "shelters.noneLimited"));
    }
    Stream<String> totals =
        run.scenario().routing().shelters().sizesShelters()
            ? Stream.of()
            : Stream.of(
                text(
                    "shelters.totals",
                    IntStream.range(0, all.size())
                        .filter(i -> all.get(i).isLimited())
                        .map(admitted::get)
                        .sum(),
                    totalCapacity(run),
                    sum(run, ShelterUse::inNeed)));
    return Stream.concat(totals, on(run).stream()).toList();
  }

  private static long totalCapacity(Run run) {
    return run.study().destinations().stream()
        .filter(Destination::isLimited)
        .mapToLong(Destination::capacity)
        .sum();
  }

  private static int sum(Run run, ToIntFunction<ShelterUse> figure) {
    return run.shelterUse().stream().mapToInt(figure).sum();
  }

  static List<String> on(Run run) {
    List<String> lines = new ArrayList<>();
    ShelterPolicy policy = run.scenario().routing().shelters();
    if (policy.sizesShelters()) {
      lines.add(
          text("results.sized", totalCapacity(run), policy.squareMetres((int) totalCapacity(run))));
    }
    List<ShelterUse> use = run.shelterUse();
    List<String> shortfalls =
        IntStream.range(0, use.size())
            .filter(i -> use.get(i).shortfall() > 0)
            .boxed()
            .sorted(Comparator.comparingInt(i -> -use.get(i).shortfall()))
            .map(
                i ->
                    text(
                        "results.shortAt",
                        use.get(i).shortfall(),
                        run.study().destinations().get(i).name()))
            .toList();
    if (!shortfalls.isEmpty()) {
      lines.add(
          text(
              "results.shortfall",
              sum(run, ShelterUse::shortfall),
              String.join(
                  ", ", shortfalls.subList(0, Math.min(MAX_NAMED_SHELTERS, shortfalls.size()))),
              Math.max(0, shortfalls.size() - MAX_NAMED_SHELTERS)));
    }
    // A run of format 1 neither planned for shelters nor counted their use.
    List<Integer> admitted = run.admitted();
    if (use.isEmpty()
        ? IntStream.range(0, admitted.size())
            .anyMatch(
                i ->
                    admitted.get(i) > 0
                        && admitted.get(i) >= run.study().destinations().get(i).capacity())
        : sum(run, ShelterUse::turnedAway) > 0 && !run.scenario().routing().method().learns()) {
      lines.add(text("results.fullShelters"));
    }
    return lines;
  }
}

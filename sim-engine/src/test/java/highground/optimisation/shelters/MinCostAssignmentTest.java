package highground.optimisation.shelters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Compares the assignment with a full enumeration on seeded random problems. */
class MinCostAssignmentTest {
  @Property(tries = 300, seed = "31")
  void theTotalCostEqualsTheMinimumFoundByEnumeration(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] room =
        IntStream.range(0, 5)
            .map(sink -> sink == 0 ? Integer.MAX_VALUE : random.nextInt(4))
            .toArray();
    MinCostAssignment assignment = new MinCostAssignment(room);
    List<long[]> costOfPerson = new ArrayList<>();
    Map<MinCostAssignment.Party, int[]> sinksOf = new LinkedHashMap<>();
    Map<MinCostAssignment.Party, long[]> costsOf = new HashMap<>();
    while (costOfPerson.size() < 7) {
      int[] sinks =
          IntStream.range(0, 5).filter(sink -> sink == 0 || random.nextInt(3) > 0).toArray();
      long[] costs =
          IntStream.range(0, 5)
              .mapToLong(
                  sink ->
                      Arrays.binarySearch(sinks, sink) < 0
                          ? 10_000
                          : random.nextInt(sink == 0 ? 60 : 20))
              .toArray();
      int persons = random.nextInt(1, 4);
      costOfPerson.addAll(Collections.nCopies(persons, costs));
      MinCostAssignment.Party party =
          assignment.add(
              persons, sinks, Arrays.stream(sinks).mapToLong(sink -> costs[sink]).toArray());
      sinksOf.put(party, sinks);
      costsOf.put(party, costs);
    }

    long total = 0;
    int[] taken = new int[room.length];
    for (MinCostAssignment.Party party : sinksOf.keySet()) {
      for (int option = 0; option < sinksOf.get(party).length; option++) {
        int sink = sinksOf.get(party)[option];
        taken[sink] += party.personsWith(option);
        total += party.personsWith(option) * costsOf.get(party)[sink];
      }
    }
    assertThat(Arrays.stream(taken).sum()).isEqualTo(costOfPerson.size());
    assertThat(IntStream.range(0, 5)).allMatch(sink -> taken[sink] <= room[sink]);
    assertThat(total).isEqualTo(least(costOfPerson, room));
  }

  /** The least total cost, found by trying every assignment. */
  static long least(List<long[]> costOfPerson, int[] room) {
    long least = costOfPerson.isEmpty() ? 0 : Long.MAX_VALUE / 2;
    for (int sink = 0; sink < room.length && !costOfPerson.isEmpty(); sink++) {
      if (room[sink] > 0) {
        room[sink]--;
        least =
            Math.min(
                least,
                costOfPerson.get(0)[sink]
                    + least(costOfPerson.subList(1, costOfPerson.size()), room));
        room[sink]++;
      }
    }
    return least;
  }
}

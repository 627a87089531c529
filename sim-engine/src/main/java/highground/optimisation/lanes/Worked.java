package highground.optimisation.lanes;

import java.util.List;
import java.util.Map;

/**
 * A solution that has passed {@link LaneCheck}, with its flows rounded to whole cars and split into
 * routes.
 *
 * @param cars the number of cars on each turn
 * @param departureSeconds for each section, when each of its cars leaves home in the model
 */
record Worked(
    CellFlows flows,
    Map<Layout.Turn, Integer> cars,
    Drive drive,
    List<List<Integer>> departureSeconds) {
  static Worked of(Cells cells, Fleet fleet, CellFlows flows, Restrictions restrictions) {
    List<String> faults = LaneCheck.faults(cells, flows, restrictions);
    if (!faults.isEmpty()) {
      throw new IllegalStateException("The lane plan fails its check: " + faults);
    }
    Map<Layout.Turn, Integer> cars = WholeCars.of(cells, flows);
    return new Worked(
        flows,
        cars,
        Drives.planned(cells.roads(), cells.exits(), fleet, cars),
        StagedDepartures.departureSeconds(cells, flows));
  }
}

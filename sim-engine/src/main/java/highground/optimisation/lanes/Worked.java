package highground.optimisation.lanes;

import java.util.List;
import java.util.Map;

/** A solution that has been checked, with whole cars and their routes. */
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

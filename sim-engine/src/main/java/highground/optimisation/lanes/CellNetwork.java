package highground.optimisation.lanes;

import highground.model.district.District;
import highground.model.district.Section;
import highground.model.network.Carriageway;
import highground.model.network.ChangeEvents;
import highground.model.network.LinkState;
import highground.model.network.Network;
import highground.model.traffic.CellSizing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The cells of a district: the input data of the cell transmission model, in section 2.1 of Kimms
 * and Maassen (2011). It holds no constraints, so the models and {@link LaneCheck} can share it.
 *
 * @param all the cells, section by section, in the direction of each section's line
 * @param firstOfSection the first cell of each section, followed by the number of cells
 * @param marginSeconds how long before the water arrives the danger of a cell rises
 */
record CellNetwork(
    District roads,
    List<Integer> exits,
    double periodSeconds,
    List<CellNetwork.Cell> all,
    List<Integer> firstOfSection,
    int marginSeconds,
    CellSizing.Approach approach) {
  /** Stands in for a cell or a way, and means outside the district: the paper's super sink. */
  static final int OUTSIDE = -1;

  static final int DRY_DANGER = 1;
  static final int NEAR_DANGER = 10;
  static final int WET_DANGER = 1000;

  /**
   * One cell of a section.
   *
   * @param travelPeriods the periods that a car needs to cross the cell
   * @param carsAtHome the cars that start from a home in the cell; the paper's E
   * @param carsEnRoute the cars that are already in the cell in the first period; the paper's Y
   * @param storageCars the number of cars that fit into the cell; the paper's N
   * @param floodSeconds when cars first stall in the cell, or {@link ChangeEvents#NEVER}
   */
  record Cell(
      int section,
      int travelPeriods,
      int lanes,
      int carsAtHome,
      int carsEnRoute,
      double storageCars,
      int floodSeconds) {}

  static CellNetwork of(
      LaneDistrict district, Fleet fleet, CellSizing sizing, CellSizer.Sizes sizes) {
    District roads = district.roads();
    Map<Integer, List<Fleet.Car>> parked =
        fleet.cars().stream().collect(Collectors.groupingBy(Fleet.Car::section));
    List<Cell> cells = new ArrayList<>();
    List<Integer> first = new ArrayList<>(List.of(0));
    for (int number = 0; number < roads.sections().size(); number++) {
      Section section = roads.sections().get(number);
      int periods = sizes.periods().get(number);
      int count = sizing.cellsFor(periods);
      double metres = section.lengthMetres() / count;
      for (int i = 0; i < count; i++) {
        int part = i;
        List<Fleet.Car> carsOfCell =
            parked.getOrDefault(number, List.of()).stream()
                .filter(car -> Math.min(count - 1, (int) (car.alongMetres() / metres)) == part)
                .toList();
        int enRoute = (int) carsOfCell.stream().filter(Fleet.Car::enRoute).count();
        int cellPeriods = periods * (i + 1) / count - periods * i / count;
        LinkState state =
            new Carriageway(section.lanes(), section.freeSpeedMetresPerSecond()).state(metres);
        // Storage is raised so that a short cell does not become a false bottleneck, and so that
        // the cars already on the road fit.
        double storage =
            Math.max(
                state.storageCapacity(),
                (cellPeriods + 1) * state.flowCapacityPerSecond() * sizes.periodSeconds()
                    + enRoute);
        cells.add(
            new Cell(
                number,
                cellPeriods,
                section.lanes(),
                carsOfCell.size() - enRoute,
                enRoute,
                storage,
                floodSeconds(
                    district.study().network(), fleet, section, i * metres, (i + 1) * metres)));
      }
      first.add(cells.size());
    }
    return new CellNetwork(
        roads,
        district.exits(),
        sizes.periodSeconds(),
        List.copyOf(cells),
        List.copyOf(first),
        fleet.scenario().routing().safetyMarginSeconds(),
        sizing.approach());
  }

  private static int floodSeconds(
      Network network, Fleet fleet, Section section, double fromMetres, double toMetres) {
    int seconds = ChangeEvents.NEVER;
    double start = 0;
    for (int link : section.links()) {
      double end = start + network.link(link).shape().lengthMetres();
      seconds =
          start < toMetres && end > fromMetres
              ? Math.min(seconds, fleet.floodSeconds(link))
              : seconds;
      start = end;
    }
    return seconds;
  }

  /**
   * A copy in which every cell takes one period, for the first stage of the paper's two-stage
   * heuristic (section 4.2).
   */
  CellNetwork withUnitCells() {
    return new CellNetwork(
        roads,
        exits,
        periodSeconds,
        all.stream()
            .map(
                cell ->
                    new Cell(
                        cell.section(),
                        1,
                        cell.lanes(),
                        cell.carsAtHome(),
                        cell.carsEnRoute(),
                        cell.storageCars(),
                        cell.floodSeconds()))
            .toList(),
        firstOfSection,
        marginSeconds,
        approach);
  }

  int count() {
    return all.size();
  }

  Cell get(int cell) {
    return all.get(cell);
  }

  int carCount() {
    return all.stream().mapToInt(cell -> cell.carsAtHome() + cell.carsEnRoute()).sum();
  }

  boolean anyCellFloods() {
    return all.stream().anyMatch(cell -> cell.floodSeconds() != ChangeEvents.NEVER);
  }

  double laneCapacityPerPeriod() {
    return Carriageway.CARS_PER_LANE_SECOND * periodSeconds;
  }

  /** The periods that a car needs to leave the cell in which it starts. */
  int periodsToLeave(int cell) {
    return approach == CellSizing.Approach.SUBCELLS
        ? get(cell).travelPeriods()
        : (get(cell).travelPeriods() + 1) / 2;
  }

  /** The paper's danger weight c of a cell in a period. A cell that has flooded stays dangerous. */
  int danger(int cell, int period) {
    double leftSeconds = get(cell).floodSeconds() - (period + 1) * periodSeconds;
    return leftSeconds < 0 ? WET_DANGER : leftSeconds < marginSeconds ? NEAR_DANGER : DRY_DANGER;
  }

  /**
   * Cumulative danger: entry [cell][t] is the sum of the cell's danger over the periods before t.
   */
  long[][] cumulativeDanger(int periods) {
    long[][] sums = new long[count()][periods + 1];
    for (int cell = 0; cell < count(); cell++) {
      for (int period = 0; period < periods; period++) {
        sums[cell][period + 1] = sums[cell][period] + danger(cell, period);
      }
    }
    return sums;
  }

  /** The cells of a way, in the order of travel. */
  List<Integer> cellsOf(int way) {
    int first = firstOfSection.get(way / 2);
    int last = firstOfSection.get(way / 2 + 1) - 1;
    return IntStream.rangeClosed(first, last)
        .mapToObj(cell -> way % 2 == 0 ? cell : first + last - cell)
        .toList();
  }

  /** The first cell of a way, or {@link #OUTSIDE} for {@link #OUTSIDE}. */
  int firstCell(int way) {
    return way == OUTSIDE ? OUTSIDE : cellsOf(way).get(0);
  }

  /** The last cell of a way. */
  int lastCell(int way) {
    return firstCell(District.opposite(way));
  }

  /** The lanes that a way has if its section is made one-way. */
  int lanes(int way) {
    return roads.sectionOf(way).lanes();
  }
}

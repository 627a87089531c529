package highground.benchmark;

import highground.results.run.EvacuationCurve;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Compares a curve with the one that MATSim gave on grid-city's own routes. */
public final class MatsimAgreement {
  private MatsimAgreement() {}

  public static int maxDifferencePersons(EvacuationCurve curve, Path gridCity) throws IOException {
    return Files.readAllLines(gridCity.resolve("matsim-curve-given-routes.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .mapToInt(
            row -> Math.abs(curve.safeBy(Integer.parseInt(row[0])) - Integer.parseInt(row[1])))
        .max()
        .orElseThrow();
  }
}

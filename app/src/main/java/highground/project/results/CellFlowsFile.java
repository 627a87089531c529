package highground.project.results;

import highground.formats.writing.CsvWriter;
import highground.formats.writing.Table;
import highground.optimisation.lanes.LanePlanner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;

/** A lane plan's flows.csv: the model's cars between cells. The file counts from 1. */
final class CellFlowsFile {
  static final String NAME = "flows.csv";

  private CellFlowsFile() {}

  static void write(Path file, List<LanePlanner.Flow> flows) throws IOException {
    try (CSVPrinter out =
        CsvWriter.open(file, "street_id", "from_cell", "to_cell", "period", "cars")) {
      for (LanePlanner.Flow flow : flows) {
        out.printRecord(
            flow.street() + 1,
            flow.fromCell() + 1,
            flow.toCell() < 0 ? null : flow.toCell() + 1,
            flow.period() + 1,
            Table.rounded(flow.cars()).toPlainString());
      }
    }
  }

  /**
   * No figure depends on these flows, and a workshop file leaves them out. So a file that is
   * missing, or that a spreadsheet has rewritten, gives none and does not keep the plan from
   * opening.
   */
  static List<LanePlanner.Flow> read(Path file) {
    try (CSVParser in = CSVFormat.DEFAULT.parse(Files.newBufferedReader(file))) {
      return in.stream()
          .skip(1)
          .map(
              row ->
                  new LanePlanner.Flow(
                      Integer.parseInt(row.get(0)) - 1,
                      Integer.parseInt(row.get(1)) - 1,
                      row.get(2).isEmpty() ? -1 : Integer.parseInt(row.get(2)) - 1,
                      Integer.parseInt(row.get(3)) - 1,
                      Double.parseDouble(row.get(4))))
          .toList();
    } catch (IOException
        | UncheckedIOException
        | NumberFormatException
        | IndexOutOfBoundsException e) {
      return List.of();
    }
  }
}

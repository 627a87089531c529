package highground.cli;

import highground.matsim.MatsimExport;
import highground.project.MatsimFolder;
import highground.project.RunFolder;
import highground.run.Run;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "export",
    description = "Writes a run's network, routes and flood as MATSim files, into DIR/matsim.",
    footer = {"", "Example:", "  highground export slow --out exported"})
final class ExportCommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "RUN", description = "A folder that \"highground run\" wrote.")
  private Path folder = Path.of("");

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write.")
  private Path out = Path.of("");

  @Override
  public void run() {
    Run run = RunFolder.read(folder);
    Console console = Console.of(spec);
    MatsimFolder.write(out.resolve("matsim"), run);
    MatsimExport.losses(run).forEach(loss -> console.err().println("note: " + loss));
    console.say("Written to " + out.resolve("matsim").toAbsolutePath().normalize());
  }
}

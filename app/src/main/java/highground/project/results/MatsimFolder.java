package highground.project.results;

import highground.formats.matsim.MatsimExport;
import highground.project.storage.Staging;
import highground.results.run.Run;
import java.nio.file.Path;

/** Writes a run as MATSim input files into a folder. */
public final class MatsimFolder {
  private MatsimFolder() {}

  public static void write(Path folder, Run run) {
    Staging.write(folder, MatsimExport.FILES, stage -> MatsimExport.write(run, stage));
  }
}

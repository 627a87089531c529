package highground.cli;

import static highground.rendering.text.Texts.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import highground.formats.source.SourceFiles;
import highground.model.settings.ResultKind;
import highground.model.validation.BadInputException;
import highground.project.folder.Example;
import highground.project.folder.Project;
import highground.project.folder.WorkshopFile;
import highground.project.results.ResultFolder;
import highground.project.storage.Build;
import highground.project.storage.UserFolders;
import highground.ui.window.Workbench;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The entry point. Exits with 0 on success, 2 for bad input and 1 for a defect. */
@Command(
    name = "highground",
    description =
        "Plans evacuations from tsunamis and floods. Without a command, opens the workbench.",
    footer = {"", "Example:", "  highground new bay --example town", "  highground bay"},
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    sortSynopsis = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    subcommands = {
      NewCommand.class,
      ImportCommand.class,
      RunCommand.class,
      CompareCommand.class,
      SweepCommand.class,
      SiteCommand.class,
      LanesCommand.class,
      SignalsCommand.class,
      CrossingCommand.class,
      ExportCommand.class,
      PackCommand.class
    })
public final class Main implements Runnable {
  private static final int DEFECT = 1;
  private static final int BAD_INPUT = 2;

  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "PROJECT",
      description = "A project, a result or a workshop file to open.")
  private @Nullable Path folder;

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Highground " + Build.version()};
    }
  }

  public static void main(String[] args) {
    // Maps and charts are drawn off screen; AWT must not open a display beside JavaFX.
    System.setProperty("java.awt.headless", "true");
    UserFolders.redirectCaches();
    System.exit(execute(writer(System.out), writer(System.err), args));
  }

  private static PrintWriter writer(PrintStream stream) {
    return new PrintWriter(
        stream,
        true,
        System.getProperty("os.name", "").startsWith("Windows") ? Charset.defaultCharset() : UTF_8);
  }

  static int execute(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true);
    line.setParameterExceptionHandler(
        (ParameterException e, String[] given) -> {
          err.println(
              "highground: "
                  + e.getMessage()
                  + ". See \""
                  + e.getCommandLine().getCommandSpec().qualifiedName()
                  + " --help\".");
          return BAD_INPUT;
        });
    line.setExecutionExceptionHandler(
        (e, command, parsed) -> {
          if (e instanceof BadInputException) {
            err.println("highground: " + e.getMessage());
            return BAD_INPUT;
          }
          err.println(
              "highground: this is a defect in Highground. Please report it with these lines:");
          e.printStackTrace(err);
          return DEFECT;
        });
    try {
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      err.println("highground: " + text("error.memory", Runtime.getRuntime().maxMemory() >> 20));
      return DEFECT;
    }
  }

  @Override
  public void run() {
    if (folder != null
        && !Project.isProject(folder)
        && !ResultFolder.isResult(folder)
        && !WorkshopFile.isWorkshopFile(folder)) {
      throw SourceFiles.badInput(
          folder, "is not a command, a project or a run. See \"highground --help\".");
    }
    if (Workbench.show(folder)) {
      return;
    }
    if (folder != null) {
      throw new BadInputException(
          "There is no display on which to open "
              + folder
              + ". Use a desktop, or \"highground run\".");
    }
    Console console = Console.of(spec);
    console.print(
        "There is no display, so the window cannot open. Running the example town instead.");
    Project example = Example.TOWN.open(console.progress());
    example.results().list(damaged -> {}).stream()
        .filter(entry -> entry.summary().kind() == ResultKind.EVACUATION)
        .reduce((earlier, later) -> later)
        .ifPresent(
            last ->
                console.report(
                    requireNonNull(example.results().read(last.id()).run()), last.folder()));
  }
}

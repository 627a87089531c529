package highground.window;

import static highground.text.Texts.text;

import highground.input.BadInputException;
import highground.project.Example;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** Puts what went wrong into words. A defect is also written to a log that the user can send. */
final class Problems {
  private Problems() {}

  static String describe(Throwable problem) {
    if (problem instanceof BadInputException) {
      return String.valueOf(problem.getMessage());
    }
    if (problem instanceof OutOfMemoryError) {
      return text("error.memory", Runtime.getRuntime().maxMemory() >> 20);
    }
    StringWriter trace = new StringWriter();
    problem.printStackTrace(new PrintWriter(trace));
    System.err.print(trace);
    Path log = Example.dataFolder().resolve("last-error.log");
    try {
      Files.createDirectories(Example.dataFolder());
      Files.writeString(log, trace.toString());
      return text("error.defect", problem.toString(), log);
    } catch (IOException e) {
      return problem.toString();
    }
  }
}

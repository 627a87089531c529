package highground.ui.controls;

import static highground.rendering.text.Texts.text;

import highground.model.validation.BadInputException;
import highground.project.storage.UserFolders;
import highground.rendering.text.Formatting;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Turns an exception into a message for the user. A defect in the program is also written to a log
 * file that the user can send.
 */
public final class ErrorMessages {
  private ErrorMessages() {}

  public static String describe(Throwable problem) {
    if (problem instanceof BadInputException) {
      return Formatting.withoutFlags(String.valueOf(problem.getMessage()));
    }
    if (problem instanceof OutOfMemoryError) {
      return text("error.memory", Runtime.getRuntime().maxMemory() >> 20);
    }
    StringWriter trace = new StringWriter();
    problem.printStackTrace(new PrintWriter(trace));
    System.err.print(trace);
    Path log = UserFolders.dataFolder().resolve("last-error.log");
    try {
      Files.createDirectories(UserFolders.dataFolder());
      Files.writeString(log, trace.toString());
      return text("error.defect", problem.toString(), log);
    } catch (IOException e) {
      return problem.toString();
    }
  }
}

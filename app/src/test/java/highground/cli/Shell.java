package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.regex.Pattern;

/** One call of the command line. */
record Shell(int exit, String out, String err) {
  static final Path HAMLET = Path.of("../importers/src/test/resources/hamlet");

  /** Words are split at spaces; each {} stands for the next path. */
  static Shell run(String line, Object... paths) {
    Iterator<Object> next = Arrays.asList(paths).iterator();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Main.execute(
            new PrintWriter(out),
            new PrintWriter(err),
            Pattern.compile(" ")
                .splitAsStream(line)
                .map(word -> word.equals("{}") ? next.next().toString() : word)
                .toArray(String[]::new));
    return new Shell(exit, out.toString(), err.toString());
  }

  static Shell succeed(String line, Object... paths) {
    Shell shell = run(line, paths);
    assertThat(shell.exit()).as(shell.err()).isZero();
    return shell;
  }

  static JsonNode summary(Path project, Path run, String options) throws IOException {
    succeed("run {} --out {} " + options, project, run);
    return new ObjectMapper().readTree(run.resolve("summary.json").toFile());
  }

  /** Public data that is no part of the project. Without it, the test is skipped. */
  static Path data(String name) {
    Path folder = Path.of(System.getProperty("highground.testData", "no-test-data"), name);
    assumeTrue(Files.isDirectory(folder), "No test data in " + folder);
    return folder;
  }
}

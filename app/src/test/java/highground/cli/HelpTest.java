package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** Tests that the help's examples and the manual agree with the real flags. */
class HelpTest {
  @Test
  void everyCommandsHelpHasExamplesWhoseFlagsExist() {
    CommandLine main = new CommandLine(new Main());
    for (String command :
        Stream.concat(
                Stream.of(""), main.getSubcommands().keySet().stream().map(name -> name + " "))
            .toList()) {
      String help = Shell.succeed(command + "--help").out();
      List<String> examples =
          help.substring(help.indexOf("\nExample"))
              .replaceAll("\\\\\\R", " ")
              .lines()
              .map(String::strip)
              .filter(line -> line.startsWith("highground "))
              .toList();

      assertThat(examples).anyMatch(line -> line.startsWith("highground " + command));
      for (String example : examples) {
        String[] words =
            Pattern.compile("\"[^\"]*\"|\\S+")
                .matcher(example)
                .results()
                .skip(1)
                .map(MatchResult::group)
                .toArray(String[]::new);
        assertThat(
                new CommandLine(new Main())
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .parseArgs(words)
                    .unmatched())
            .as(example)
            .isEmpty();
      }
    }
  }

  @Test
  void theManualNamesEveryFlag() throws IOException {
    assertThat(Files.readString(Path.of("../docs/command-line.md")))
        .contains(
            new CommandLine(new Main())
                .getSubcommands().values().stream()
                    .flatMap(command -> command.getCommandSpec().options().stream())
                    .map(CommandLine.Model.OptionSpec::longestName)
                    .distinct()
                    .toList());
  }
}

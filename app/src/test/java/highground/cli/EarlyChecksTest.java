package highground.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests that options are checked before slow work. The study and the streets are unreadable here,
 * so a command that got as far as reading them would say so instead.
 */
class EarlyChecksTest extends ImportTestBase {
  @Test
  void commandsCheckTheirOptionsBeforeTheyReadTheStudy() throws IOException {
    imported(HAMLET);
    Files.writeString(project.resolve("study.hgz"), "damaged");
    write("file", "");

    Stream.of(
            "run --out ./file/run | is no folder",
            "run --out ./r --delay 20mn | 20min",
            "run --out ./r --delay gamma:2min:5min | gamma:shape:scaleSeconds",
            "run --out ./r --margin 0.5s | whole number of seconds",
            "run --out ./r --drive 2 | from 0 to 1",
            "run --out ./r --scenario Other | no scenario",
            "sweep --out ./r --over delay --values 5min,30d | The delay is 2592000 s",
            "site --out ./r --build 0 | shelters to build",
            "site --out ./r --build 1 --candidates ./none.csv | no such file",
            "lanes --out ./r --time-limit 8d | 691200 s",
            "lanes --out ./r --exit 5 | X,Y",
            "signals --out ./r --window 30d | 2592000",
            "crossing --out ./r --calibrate ./none.csv | no such file",
            "crossing --out ./r --seconds 30d | 2592000",
            "export --out ./r --at 1h --cell 1 | cell size",
            "pack --out ./file/town | is a file")
        .forEach(
            line -> {
              String[] parts = line.split(" \\| ", -1);
              String[] command = parts[0].split(" ", 2);
              Shell shell = call(command[0], command[1]);
              assertThat(shell.exit()).as(line).isEqualTo(2);
              assertThat(shell.err()).as(line).contains(parts[1]);
            });
  }

  @ParameterizedTest
  @CsvSource({
    "--flood ./none.tif, none.tif: no such file",
    "--safe-above 5, --ground",
    "--safe-dry 5, --flood",
    "--shelter-filter yes, FIELD=VALUE",
    "--flood hamlet/flood --arrival 20min, has times of its own",
    "--flood hamlet/flood/600.asc --arrival 20mn, 20min",
    "--flood hamlet/flood --flood-kind water-level, --ground",
    "--flood hamlet/flood --flood-classes 1=deep, 1=deep"
  })
  void anImportChecksItsOptionsBeforeItReadsTheStreets(String flags, String words) {
    write("broken.json", "{");

    refuses(HAMLET.replace(STREETS, "--network ./broken.json ") + flags, words);
  }

  @Test
  void aTimeWithAUnitGivesTheRunOfItsSeconds() throws IOException {
    imported(HAMLET);

    assertThat(summary("--delay rayleigh:2min:1.5min --horizon 2h").path("meanSeconds").asDouble())
        .isEqualTo(summary("--delay rayleigh:120:90 --horizon 7200").path("meanSeconds").asDouble())
        .isGreaterThan(120);
  }
}

package highground.rendering.text;

import static org.assertj.core.api.Assertions.assertThat;

import highground.methods.result.ResultFigure;
import highground.model.population.DelayKind;
import highground.model.scenario.FloodUse;
import highground.model.scenario.Method;
import highground.model.settings.ResultKind;
import highground.model.settings.Setting;
import highground.model.settings.Settings;
import highground.results.analysis.RunFigure;
import highground.simulation.evacuation.FateReason;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tests that every text the program asks for exists, in both languages. */
class TextsTest {
  private static final Set<String> KEYS =
      ResourceBundle.getBundle("highground.rendering.text.texts").keySet();

  @Test
  void everyKeyInTheSourceHasItsText() throws IOException {
    String families =
        KEYS.stream()
            .map(key -> key.substring(0, key.indexOf('.')))
            .distinct()
            .collect(Collectors.joining("|"));
    Pattern key = Pattern.compile("\"((?:" + families + ")\\.[\\w.-]*\\w)\"");
    List<String> used = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file :
          files
              .filter(
                  path ->
                      Files.isRegularFile(path)
                          && !path.startsWith("src/main/java/highground/project"))
              .toList()) {
        key.matcher(Files.readString(file)).results().forEach(found -> used.add(found.group(1)));
      }
    }

    assertThat(used)
        .hasSizeGreaterThan(100)
        .filteredOn(each -> !KEYS.contains(each) && !each.matches(".*\\.(csv|geojson)"))
        .isEmpty();
  }

  @Test
  void everyChoiceHasItsText() {
    assertThat(KEYS)
        .containsAll(Stream.of(FateReason.values()).map(each -> "ending." + each.key()).toList())
        .containsAll(Stream.of(RunFigure.values()).map(each -> "figure." + each.key()).toList())
        .containsAll(Stream.of(FloodUse.values()).map(each -> "flood.use." + each.key()).toList())
        .containsAll(
            Stream.of(Method.values())
                .flatMap(each -> Stream.of("method." + each.key(), "method.short." + each.key()))
                .toList())
        .containsAll(
            Stream.of(DelayKind.values())
                .flatMap(each -> Stream.concat(Stream.of(each.key()), each.parameters().stream()))
                .map(name -> "delay." + name)
                .toList());
  }

  @Test
  void everySettingResultAndKeyFigureHasItsText() {
    for (ResultKind kind : ResultKind.values()) {
      assertThat(KEYS)
          .containsAll(
              Stream.of("result.kind.", "job.", "run.start.", "run.tip.")
                  .map(family -> family + kind.key())
                  .toList());
      for (Setting setting : Settings.of(kind)) {
        if (setting.field() != null) {
          assertThat(KEYS).contains(setting.field().textKey());
          Stream.ofNullable(setting.type().getEnumConstants())
              .flatMap(Stream::of)
              .forEach(
                  choice ->
                      assertThat(KEYS)
                          .contains(
                              setting.field().textKey() + "." + Formatting.key((Enum<?>) choice)));
        }
      }
    }
    assertThat(KEYS)
        .containsAll(Stream.of(ResultFigure.values()).map(each -> "key." + each.key()).toList());
  }

  private static Properties file(String name) throws IOException {
    Properties texts = new Properties();
    try (Reader in =
        Files.newBufferedReader(Path.of("src/main/resources/highground/rendering/text", name))) {
      texts.load(in);
    }
    return texts;
  }

  private static Set<String> placeholders(String words) {
    return Pattern.compile("\\{(\\d)")
        .matcher(words)
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.toSet());
  }

  @Test
  void theIndonesianHasEveryKeyWithEveryPlaceholder() throws IOException {
    Properties english = file("texts.properties");
    Properties indonesian = file("texts_id.properties");

    assertThat(indonesian.stringPropertyNames()).isEqualTo(english.stringPropertyNames());
    Texts.setLanguage("id");
    try {
      assertThat(Formatting.number(1_234_567)).isEqualTo("1.234.567");
      for (String key : english.stringPropertyNames()) {
        assertThat(placeholders(indonesian.getProperty(key)))
            .as(key)
            .isEqualTo(placeholders(english.getProperty(key)));
        assertThat(Texts.text(key, 2, 2, 2, 2, 2)).as(key).doesNotContain("{");
      }
    } finally {
      Texts.setLanguage("en");
    }
  }
}

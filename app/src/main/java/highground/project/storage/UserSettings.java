package highground.project.storage;

import highground.model.validation.BadInputException;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

/**
 * The preferences that the window remembers for its user. Losing them does no harm, so failures to
 * read or write are ignored.
 */
public final class UserSettings {
  private final Path folder;
  private final Properties values = new Properties();

  private static final String FILE = "settings.properties";

  public UserSettings(Path folder) {
    this.folder = folder;
    try (Reader in = Files.newBufferedReader(folder.resolve(FILE))) {
      values.load(in);
    } catch (IOException | IllegalArgumentException e) {
      values.clear();
    }
  }

  /** Empty if it was never set. */
  public String get(String key) {
    return values.getProperty(key, "");
  }

  public double number(String key, double otherwise) {
    return get(key).matches("-?\\d+(\\.\\d+)?") ? Double.parseDouble(get(key)) : otherwise;
  }

  public boolean isOn(String key) {
    return Boolean.parseBoolean(get(key));
  }

  public void set(String key, Object value) {
    values.setProperty(key, String.valueOf(value));
  }

  public void save() {
    try {
      Staging.write(
          folder,
          List.of(FILE),
          stage -> {
            try (Writer out = Files.newBufferedWriter(stage.resolve(FILE))) {
              values.store(out, null);
            }
          });
    } catch (BadInputException e) {
      // The window only forgets its layout.
    }
  }
}

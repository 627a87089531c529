package highground.building.inundation;

import highground.formats.layer.Layer;
import highground.formats.source.Notes;
import highground.model.validation.BadInputException;
import highground.model.validation.Ranges;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The legend of a flood map: the depth that each class stands for. */
record DepthClasses(Map<String, DepthRange> depthOfClass) {
  /** A comma or semicolon before the next class. Any other comma is a decimal comma. */
  private static final Pattern BETWEEN_CLASSES = Pattern.compile("[,;](?=[^,;=]+=)");

  /** Parses a list such as {@code 1=0.5,2=0.5-3,3=3+}. Depths without a unit are metres. */
  static DepthClasses parse(String text) {
    Map<String, DepthRange> depths = new HashMap<>();
    if (!text.isBlank() && !text.strip().equalsIgnoreCase(Layer.NONE)) {
      for (String entry : BETWEEN_CLASSES.split(text, -1)) {
        int equals = entry.indexOf('=');
        Optional<DepthRange> depth =
            equals < 1 ? Optional.empty() : DepthRange.parse(entry.substring(equals + 1), 1);
        if (depth.isEmpty() || depths.put(key(entry.substring(0, equals)), depth.get()) != null) {
          throw new BadInputException(
              "The flood's classes have \""
                  + entry.strip()
                  + "\". Write each class once, with its depth in metres, such as"
                  + " 1=0.3,2=0.3-1,3=1+ (--flood-classes).");
        }
      }
    }
    return new DepthClasses(Map.copyOf(depths));
  }

  private static String key(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    return plain.matches("-?\\d{1,9}(\\.\\d+)?") ? Ranges.plain(Double.parseDouble(plain)) : plain;
  }

  /** The end of a message that asks for the depths of these classes. */
  static String request(Collection<String> classes) {
    return "Say how deep each of "
        + Notes.firstFew(classes.stream().toList())
        + " is, with 0 for dry ground (--flood-classes "
        + classes.iterator().next()
        + "=METRES,...).";
  }

  boolean isEmpty() {
    return depthOfClass.isEmpty();
  }

  /** The depth of a class. Class 0 is dry, unless it is listed. */
  Optional<DepthRange> depthOf(String name) {
    String key = key(name);
    return Optional.ofNullable(
        depthOfClass.getOrDefault(key, key.equals("0") ? DepthRange.DRY : null));
  }
}

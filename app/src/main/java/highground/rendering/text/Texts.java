package highground.rendering.text;

import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;

/** Looks up the interface's words. */
public final class Texts {
  /**
   * The languages of the interface. The command line always uses the first, because scripts read
   * its output.
   */
  public static final List<String> LANGUAGES = List.of("en", "id");

  private static volatile ResourceBundle bundle = bundleOf(LANGUAGES.get(0));

  private Texts() {}

  private static ResourceBundle bundleOf(String language) {
    return ResourceBundle.getBundle(
        "highground.rendering.text.texts",
        Locale.forLanguageTag(language),
        ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
  }

  /**
   * Switches to a language, or to English if it has no translation. Text that is already on screen
   * does not change.
   */
  public static void setLanguage(String language) {
    bundle = bundleOf(language);
  }

  /** Numbers are written in the language of the words around them. */
  public static Locale locale() {
    return bundle.getLocale().getLanguage().isEmpty() ? Locale.ENGLISH : bundle.getLocale();
  }

  public static String text(String key, Object... arguments) {
    // Every apostrophe is meant as one; MessageFormat would take it for quoting.
    return new MessageFormat(bundle.getString(key).replace("'", "''"), locale()).format(arguments);
  }
}

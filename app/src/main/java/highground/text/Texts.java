package highground.text;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;

/** Looks up the interface's words. */
public final class Texts {
  private static final ResourceBundle BUNDLE = ResourceBundle.getBundle("highground.text.texts");

  private Texts() {}

  /** Numbers are written in the language of the words around them. */
  public static Locale locale() {
    return BUNDLE.getLocale().getLanguage().isEmpty() ? Locale.ENGLISH : BUNDLE.getLocale();
  }

  public static String text(String key, Object... arguments) {
    // Every apostrophe is meant as one; MessageFormat would take it for quoting.
    return new MessageFormat(BUNDLE.getString(key).replace("'", "''"), locale()).format(arguments);
  }
}

package highground.formats.layer;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Splits headers and labels into plain words, so that they can be compared with usual words in any
 * spelling.
 */
public final class Words {
  private static final Pattern ACCENT = Pattern.compile("(?<=\\p{IsLatin})\\p{M}+");
  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern SQUARE_UNIT =
      Pattern.compile("(?<![a-z])(?:k?m|mtr?s?|met(?:er|re|ro)s?|ft) ?\\^?2(?!\\d)|平方メートル|平米");

  /** A run of digits, of Japanese script, or of other letters. */
  private static final Pattern WORD =
      Pattern.compile(
          "\\d+|[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}ー]+"
              + "|[\\p{L}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]+");

  private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");

  private Words() {}

  /**
   * The words in lower case, without accents, and with full-width letters made normal. A square
   * unit such as m² becomes the word {@code sqm}.
   */
  public static List<String> of(String text) {
    String lower =
        CAMEL_HUMP.matcher(withoutAccents(text)).replaceAll(" ").toLowerCase(Locale.ROOT);
    return WORD.matcher(SQUARE_UNIT.matcher(lower).replaceAll(" sqm "))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  /** The whole text in lower case, without accents, and with full-width letters made normal. */
  public static String plain(String text) {
    return withoutAccents(text).toLowerCase(Locale.ROOT).strip();
  }

  private static String withoutAccents(String text) {
    return Normalizer.normalize(
        ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll(""),
        Normalizer.Form.NFC);
  }

  /** The words with nothing between them. */
  public static String joined(String text) {
    return String.join("", of(text));
  }

  /**
   * A test for texts that hold one of these words, which are separated by spaces and may be regular
   * expressions. Japanese has no spaces, so a Japanese word may be part of a longer one.
   */
  public static Predicate<String> anyOf(String words) {
    Pattern pattern =
        Pattern.compile("(?<![a-z])(?:" + words.strip().replaceAll("\\s+", "|") + ")(?![a-z])");
    return text -> pattern.matcher(String.join(" ", of(text))).find();
  }

  /** True if the text has a digit of any width. */
  public static boolean hasDigit(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  public static boolean isYear(String word) {
    return YEAR.matcher(word).matches();
  }
}

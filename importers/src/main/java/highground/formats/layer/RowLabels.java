package highground.formats.layer;

import java.util.regex.Pattern;

/** Recognises the words with which offices mark a total or a footnote. */
public final class RowLabels {
  /** How clearly a row calls itself a total. */
  public enum Total {
    NO,

    /** The word may be part of a name, as in "Station Total" or "Total for the north". */
    PERHAPS,
    YES
  }

  private static final String TOTAL_WORDS =
      "(?:grand|sub|sous)? ?(?:total|totals|totales|totais|totale|totaux)|jumlah|jml";
  private static final Pattern ONLY_TOTAL =
      Pattern.compile(
          "(?:" + TOTAL_WORDS + ")(?:general|geral|total|keseluruhan|seluruhnya)?|[総合小中]*計|総数");

  /** Suma, Soma and Somme mean a sum, but are also the names of places. */
  private static final Pattern WITH_TOTAL =
      Pattern.compile(
          "^(?:%1$s|sum|suma|soma|somme|ensemble)(?: |$)| (?:%1$s)$|計$|[合小総]計|総数"
              .formatted(TOTAL_WORDS));

  /** A quick test that spares most cells the slower ones. */
  private static final Pattern HINT =
      Pattern.compile("(?i)t ?o ?t ?a|j ?u ?m|jml|s[uo]m|ensemble|[計総ｏＯ]");

  private static final Pattern SUBTOTAL = Pattern.compile("(sub|sous)total|小計");
  private static final Pattern NOTE =
      Pattern.compile(
          "(?iu)[(（]?(?:(?:sources?|notes?|n\\.?b\\.?|remarks?|sumber(?: data)?|catatan|keterangan"
              + "|ket\\.?|fuentes?|notas?|fontes?|obs\\.?|remarques?)[\\s\\p{Z}]*[:：]"
              + "|(?:注|出典|出所|資料|備考)[\\p{Nd}\\s\\p{Z}:：)）])");
  private static final Pattern NOTE_MARK =
      Pattern.compile("[*＊※†‡#¹²³]|[(（]?\\p{Nd}[)）]\\s*\\p{L}");

  private RowLabels() {}

  public static Total total(Feature row) {
    Total found = Total.NO;
    for (int i = 0; i < row.values().size(); i++) {
      String cell = row.value(i);
      if (!HINT.matcher(cell).find()) {
        continue;
      }
      String joined = Words.joined(cell);
      boolean isFirstText = row.values().stream().limit(i).noneMatch(RowLabels::hasLetter);
      if (ONLY_TOTAL.matcher(joined).matches()) {
        if (isFirstText || SUBTOTAL.matcher(joined).matches()) {
          return Total.YES;
        }
        found = Total.PERHAPS;
      } else if (WITH_TOTAL.matcher(String.join(" ", Words.of(cell))).find()) {
        found = Total.PERHAPS;
      }
    }
    return found;
  }

  /** True for a row that starts with a word such as "Source:". */
  public static boolean startsAsNote(Feature row) {
    return NOTE.matcher(firstCell(row)).lookingAt();
  }

  /** True for a row that starts with a footnote's mark, such as a star. */
  public static boolean startsWithMark(Feature row) {
    return NOTE_MARK.matcher(firstCell(row)).lookingAt();
  }

  /** The first cell that is not empty. */
  public static String firstCell(Feature row) {
    return row.values().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
  }

  public static boolean hasLetter(String cell) {
    return cell.codePoints().anyMatch(Character::isLetter);
  }
}

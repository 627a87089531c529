package highground.formats.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import highground.model.validation.BadInputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Detects the character encoding of text files, and reads them. */
public final class Encodings {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /**
   * The detector is trusted only for these encodings. It is unreliable on Latin text with a few
   * accents.
   */
  private static final Map<String, String> TRUSTED =
      Map.of(
          "SHIFT_JIS",
          "windows-31j",
          "EUC-JP",
          "EUC-JP",
          "GB18030",
          "GB18030",
          "BIG5",
          "Big5",
          "EUC-KR",
          "x-windows-949");

  private static final Pattern KANA_OR_KANJI = Pattern.compile("[\\p{IsHiragana}\\p{IsHan}ァ-ヶ]{2}");

  private Encodings() {}

  public static Charset named(String name) {
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "\"" + name + "\" is no encoding. Give one such as UTF-8, windows-1252 or Shift_JIS.", e);
    }
  }

  /** The encoding shown by a byte-order mark, or by the zero bytes that are typical of UTF-16. */
  public static Optional<Charset> fromByteOrderMark(byte[] bytes) {
    if (bytes.length < 4) {
      return Optional.empty();
    }
    int start = ByteBuffer.wrap(bytes).getInt();
    if (start == 0xfffe0000 || start == 0x0000feff) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (start >>> 16 == 0xfffe || (start & 0x00ff00ff) == 0) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (start >>> 16 == 0xfeff || (start & 0xff00ff00) == 0) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return start >>> 8 == 0xefbbbf ? Optional.of(UTF_8) : Optional.empty();
  }

  /** UTF-8 if the bytes are valid UTF-8, and otherwise the most likely legacy encoding. */
  public static Charset guess(byte[] bytes) {
    if (decodeStrictly(bytes, UTF_8).isPresent()) {
      return UTF_8;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes, 0, bytes.length);
    detector.dataEnd();
    // Unlike accented Latin, other scripts have several high bytes in a row.
    boolean hasHighByteRuns =
        IntStream.range(2, bytes.length)
            .anyMatch(i -> bytes[i] < 0 && bytes[i - 1] < 0 && bytes[i - 2] < 0);
    String detected = String.valueOf(detector.getDetectedCharset());
    String name =
        TRUSTED.getOrDefault(
            detected, hasHighByteRuns && detected.equals("WINDOWS-1251") ? detected : "");
    if (!name.isEmpty() && decodeStrictly(bytes, Charset.forName(name)).isPresent()) {
      return Charset.forName(name);
    }
    // The detector misses short Japanese files.
    Charset japanese = Charset.forName("windows-31j");
    return hasHighByteRuns
            && decodeStrictly(bytes, japanese)
                .filter(text -> KANA_OR_KANJI.matcher(text).find())
                .isPresent()
        ? japanese
        : WESTERN;
  }

  /** The encoding of a file, judged by its first megabyte. */
  public static Charset of(Path file) {
    byte[] start = SourceFiles.firstBytes(file, 1 << 20);
    int end = start.length;
    // Stop at the end of a line, so that no character is cut in two.
    while (start.length == 1 << 20 && end > 0 && start[end - 1] != '\n') {
      end--;
    }
    return fromByteOrderMark(start).orElse(guess(Arrays.copyOf(start, end)));
  }

  /** Reads a whole text file, without its byte-order mark. A guessed encoding gets a warning. */
  public static String read(Path file, @Nullable Charset given, Notes notes) {
    byte[] bytes = SourceFiles.firstBytes(file, InputLimits.MAX_TEXT_BYTES + 1);
    if (bytes.length > InputLimits.MAX_TEXT_BYTES) {
      throw SourceFiles.badInput(
          file,
          "is larger than "
              + (InputLimits.MAX_TEXT_BYTES >> 20)
              + " MB. Cut it down to the area that you study.");
    }
    Charset charset = fromByteOrderMark(bytes).orElse(given);
    if (charset == null) {
      charset = guess(bytes);
      warnIfGuessed(file, charset, notes);
    }
    Charset chosen = charset;
    String text =
        decodeStrictly(bytes, chosen)
            .orElseThrow(
                () ->
                    SourceFiles.badInput(
                        file,
                        "is not "
                            + chosen
                            + " text. Save it as UTF-8, or name its encoding (--encoding)."));
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  public static void warnIfGuessed(Path file, Charset guessed, Notes notes) {
    if (!guessed.equals(UTF_8)) {
      notes.warn(
          file.getFileName()
              + ": is not UTF-8, and is read as "
              + guessed
              + ". If names look wrong, name the encoding (--encoding).");
    }
  }

  private static Optional<String> decodeStrictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}

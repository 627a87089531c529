package highground.formats.vector;

import static java.util.Objects.requireNonNull;

import com.linuxense.javadbf.DBFCharsetHelper;
import com.linuxense.javadbf.DBFDataType;
import com.linuxense.javadbf.DBFReader;
import highground.formats.layer.Feature;
import highground.formats.layer.Field;
import highground.formats.source.Encodings;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.validation.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the attribute table (.dbf) of a shapefile.
 *
 * @param recordCount the number of records, including deleted records
 * @param rows the records that are not marked as deleted
 */
record DbaseFile(List<Field> fields, int recordCount, List<Feature> rows) {
  private static final int LANGUAGE_BYTE = 29;

  /**
   * The language code that many programs write whatever the real encoding is. It is not trusted.
   */
  private static final int ANSI = 0x57;

  static DbaseFile read(Path file, @Nullable Charset given, Notes notes) {
    byte[] bytes = SourceFiles.firstBytes(file, Integer.MAX_VALUE - 8);
    try {
      ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      int recordCount = header.getInt(4);
      int headerBytes = header.getChar(8);
      int recordBytes = header.getChar(10);
      if (recordCount < 0
          || (recordCount > 0 && recordBytes == 0)
          || headerBytes + (long) recordCount * recordBytes > bytes.length) {
        throw new EOFException();
      }
      Charset charset =
          given != null
              ? given
              : declaredCharset(file, bytes)
                  .orElseGet(
                      () ->
                          guessedCharset(
                              file, Arrays.copyOfRange(bytes, headerBytes, bytes.length), notes));
      try (DBFReader reader = new DBFReader(new ByteArrayInputStream(bytes), charset, true)) {
        // When the reader includes deleted rows, it adds a first field that holds the deletion
        // mark.
        List<Field> fields =
            IntStream.range(1, reader.getFieldCount())
                .mapToObj(reader::getField)
                .map(
                    field ->
                        new Field(
                            field.getName(),
                            field.getType() == DBFDataType.NUMERIC
                                || field.getType() == DBFDataType.FLOATING_POINT))
                .toList();
        List<Feature> rows = new ArrayList<>();
        for (int row = 1; row <= recordCount; row++) {
          Object[] values = requireNonNull(reader.nextRecord());
          if (!Boolean.TRUE.equals(values[0])) {
            rows.add(
                new Feature(
                    row, null, Arrays.stream(values).skip(1).map(Feature::asText).toList()));
          }
        }
        return new DbaseFile(fields, recordCount, rows);
      }
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          file + ": is truncated or damaged. Copy or export the shapefile again.", e);
    }
  }

  private static Optional<Charset> declaredCharset(Path file, byte[] bytes) {
    Optional<Charset> inCpg =
        SourceFiles.companion(file, "cpg")
            .flatMap(
                cpg -> {
                  String name =
                      Encodings.read(cpg, null, new Notes())
                          .strip()
                          .replaceFirst("(?i)^ANSI\\s*", "")
                          .replace("65001", "UTF-8")
                          .replaceFirst("^8859-?", "ISO-8859-");
                  return Stream.of("windows-" + name, name)
                      .filter(each -> each.matches("\\w[\\w-]*") && Charset.isSupported(each))
                      .map(Charset::forName)
                      .findFirst();
                });
    int language = bytes[LANGUAGE_BYTE] & 0xff;
    return inCpg.or(
        () ->
            language == 0 || language == ANSI
                ? Optional.empty()
                : Optional.ofNullable(DBFCharsetHelper.getCharsetByByte(language)));
  }

  private static Charset guessedCharset(Path file, byte[] records, Notes notes) {
    Charset charset = Encodings.guess(records);
    Encodings.warnIfGuessed(file, charset, notes);
    return charset;
  }
}

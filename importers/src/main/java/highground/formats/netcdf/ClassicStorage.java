package highground.formats.netcdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Reads the classic NetCDF formats: CDF-1, 64-bit offset (CDF-2) and 64-bit data (CDF-5). */
final class ClassicStorage implements Storage {
  private static final int TEXT = 2;
  private static final int FLOAT = 5;
  private static final int DOUBLE = 6;
  private static final int INT64 = 10;

  /**
   * The size of a value, by type code: byte, char, short, int, float, double, then the unsigned and
   * 64-bit types.
   */
  private static final List<Integer> BYTES_BY_TYPE = List.of(0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8);

  private static final int MAX_HEADER_BYTES = 16 << 20;

  /**
   * A variable's type code and first byte. A record variable is interleaved with the other record
   * variables along the unlimited dimension.
   */
  private record DataLocation(int type, long startByte, boolean isRecordVariable) {}

  private final Path file;
  private final int version;
  private final Map<String, String> attributes;
  private final Map<Variable, DataLocation> locations = new LinkedHashMap<>();
  private final long recordBytes;

  ClassicStorage(Path file) throws IOException {
    this.file = file;
    ByteBuffer header;
    try (InputStream in = Files.newInputStream(file)) {
      header = ByteBuffer.wrap(in.readNBytes(MAX_HEADER_BYTES));
    }
    version = header.getInt() & 0xff;
    int records = readCount(header);
    List<String> names = new ArrayList<>();
    List<Integer> lengths = new ArrayList<>();
    for (int i = readListLength(header); i > 0; i--) {
      names.add(readName(header));
      lengths.add(readCount(header));
    }
    attributes = attributes(header);
    for (int i = readListLength(header); i > 0; i--) {
      String name = readName(header);
      List<Integer> ids =
          Stream.generate(() -> readCount(header)).limit(readCount(header)).toList();
      Map<String, String> own = attributes(header);
      int type = header.getInt();
      Variable variable =
          new Variable(
              name,
              ids.stream().map(names::get).toList(),
              ids.stream().map(lengths::get).map(length -> length == 0 ? records : length).toList(),
              new NumberType(
                  BYTES_BY_TYPE.get(type), isInteger(type), type <= DOUBLE || type == INT64),
              own);
      // Skip the stored size. It overflows for large variables, so it is computed from the shape.
      header.position(header.position() + (version == 5 ? 8 : 4));
      locations.put(
          variable,
          new DataLocation(
              type,
              version == 1 ? header.getInt() : header.getLong(),
              !ids.isEmpty() && lengths.get(ids.get(0)) == 0));
    }
    long[] perRecord =
        locations.keySet().stream()
            .filter(each -> locationOf(each).isRecordVariable())
            .mapToLong(each -> bytes(each, 1))
            .toArray();
    recordBytes =
        perRecord.length == 1
            ? perRecord[0]
            : Arrays.stream(perRecord).map(ClassicStorage::padded).sum();
    for (Variable each : locations.keySet()) {
      DataLocation location = locationOf(each);
      long span =
          location.isRecordVariable()
              ? Math.multiplyExact(records - 1, recordBytes) + bytes(each, 1)
              : bytes(each, 0);
      if (Math.addExact(location.startByte(), span) > Files.size(file)) {
        throw new EOFException();
      }
    }
  }

  private DataLocation locationOf(Variable variable) {
    return requireNonNull(locations.get(variable));
  }

  private long bytes(Variable variable, int fromDimension) {
    return Math.multiplyExact(
        variable.size(fromDimension), BYTES_BY_TYPE.get(locationOf(variable).type()));
  }

  private static long padded(long bytes) {
    return (bytes + 3) & ~3L;
  }

  private int readCount(ByteBuffer header) {
    return Math.toIntExact(
        version == 5 ? header.getLong() : Integer.toUnsignedLong(header.getInt()));
  }

  private int readListLength(ByteBuffer header) {
    header.getInt();
    return readCount(header);
  }

  private String readName(ByteBuffer header) {
    return UTF_8.decode(readPadded(header, readCount(header))).toString();
  }

  private static ByteBuffer readPadded(ByteBuffer header, int bytes) {
    ByteBuffer taken = header.slice(header.position(), bytes);
    header.position(header.position() + (int) padded(bytes));
    return taken;
  }

  private Map<String, String> attributes(ByteBuffer header) {
    Map<String, String> found = new HashMap<>();
    for (int i = readListLength(header); i > 0; i--) {
      String name = readName(header).toLowerCase(Locale.ROOT);
      int type = header.getInt();
      ByteBuffer value =
          readPadded(header, Math.multiplyExact(readCount(header), BYTES_BY_TYPE.get(type)));
      found.put(
          name, type == TEXT ? UTF_8.decode(value).toString().trim() : numbersAsText(value, type));
    }
    return found;
  }

  private static String numbersAsText(ByteBuffer values, int type) {
    StringJoiner text = new StringJoiner(" ");
    while (values.hasRemaining()) {
      double value = readValue(values, type);
      text.add(isInteger(type) ? new BigDecimal(value).toPlainString() : String.valueOf(value));
    }
    return text.toString();
  }

  private static boolean isInteger(int type) {
    return type != FLOAT && type != DOUBLE;
  }

  private static double readValue(ByteBuffer values, int type) {
    return switch (type) {
      case 1, TEXT -> values.get();
      case 3 -> values.getShort();
      case 4 -> values.getInt();
      case FLOAT -> values.getFloat();
      case DOUBLE -> values.getDouble();
      case 7 -> Byte.toUnsignedInt(values.get());
      case 8 -> values.getChar();
      case 9 -> (double) Integer.toUnsignedLong(values.getInt());
      default -> (double) values.getLong();
    };
  }

  @Override
  public List<Variable> variables() {
    return List.copyOf(locations.keySet());
  }

  @Override
  public Map<String, String> attributes() {
    return attributes;
  }

  @Override
  public Values read(Variable variable, int index) throws IOException {
    DataLocation location = locationOf(variable);
    boolean inOnePiece = index == ALL_INDICES && !location.isRecordVariable();
    int pieces = index == ALL_INDICES && location.isRecordVariable() ? variable.shape().get(0) : 1;
    int size = (int) variable.size(inOnePiece ? 0 : 1);
    double[] values = new double[pieces * size];
    byte[] bytes = new byte[size * BYTES_BY_TYPE.get(location.type())];
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      for (int piece = 0; piece < pieces; piece++) {
        in.seek(
            location.startByte()
                + Math.max(index, piece)
                    * (location.isRecordVariable() ? recordBytes : bytes.length));
        in.readFully(bytes);
        ByteBuffer stored = ByteBuffer.wrap(bytes);
        for (int i = 0; i < size; i++) {
          values[piece * size + i] = readValue(stored, location.type());
        }
      }
    }
    return new Values(values, new BitSet());
  }
}

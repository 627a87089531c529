package highground.formats.netcdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the classic NetCDF formats: CDF-1, 64-bit offset (CDF-2) and 64-bit data (CDF-5). */
final class ClassicStorage implements Storage {
  private static final int TEXT = 2;

  /**
   * The size of a value, by type code: byte, char, short, int, float, double, then the unsigned and
   * 64-bit types.
   */
  private static final List<Integer> BYTES = List.of(0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8);

  private static final int LONGEST_HEADER_BYTES = 16 << 20;

  /**
   * A variable's type code and first byte. A record variable is interleaved with the other record
   * variables along the unlimited dimension.
   */
  private record Place(int type, long start, boolean inRecords) {}

  private final Path file;
  private final int version;
  private final Map<String, String> attributes;
  private final Map<Variable, Place> places = new LinkedHashMap<>();
  private final long recordBytes;

  ClassicStorage(Path file) throws IOException {
    this.file = file;
    ByteBuffer header;
    try (InputStream in = Files.newInputStream(file)) {
      header = ByteBuffer.wrap(in.readNBytes(LONGEST_HEADER_BYTES));
    }
    version = header.getInt() & 0xff;
    int records = count(header);
    List<String> names = new ArrayList<>();
    List<Integer> lengths = new ArrayList<>();
    for (int i = listLength(header); i > 0; i--) {
      names.add(name(header));
      lengths.add(count(header));
    }
    attributes = attributes(header);
    for (int i = listLength(header); i > 0; i--) {
      String name = name(header);
      List<Integer> ids = Stream.generate(() -> count(header)).limit(count(header)).toList();
      Variable variable =
          new Variable(
              name,
              ids.stream().map(names::get).toList(),
              ids.stream().map(lengths::get).map(length -> length == 0 ? records : length).toList(),
              attributes(header));
      int type = header.getInt();
      // Skip the stored size. It overflows for large variables, so it is computed from the shape.
      header.position(header.position() + (version == 5 ? 8 : 4));
      places.put(
          variable,
          new Place(
              type,
              version == 1 ? header.getInt() : header.getLong(),
              !ids.isEmpty() && lengths.get(ids.get(0)) == 0));
    }
    long[] perRecord =
        places.keySet().stream()
            .filter(each -> placeOf(each).inRecords())
            .mapToLong(each -> bytes(each, 1))
            .toArray();
    recordBytes =
        perRecord.length == 1
            ? perRecord[0]
            : Arrays.stream(perRecord).map(ClassicStorage::padded).sum();
    for (Variable each : places.keySet()) {
      Place place = placeOf(each);
      long span =
          place.inRecords()
              ? Math.multiplyExact(records - 1, recordBytes) + bytes(each, 1)
              : bytes(each, 0);
      if (Math.addExact(place.start(), span) > Files.size(file)) {
        throw new EOFException();
      }
    }
  }

  private Place placeOf(Variable variable) {
    return requireNonNull(places.get(variable));
  }

  private long bytes(Variable variable, int fromDimension) {
    return Math.multiplyExact(variable.size(fromDimension), BYTES.get(placeOf(variable).type()));
  }

  private static long padded(long bytes) {
    return (bytes + 3) & ~3L;
  }

  private int count(ByteBuffer header) {
    return Math.toIntExact(
        version == 5 ? header.getLong() : Integer.toUnsignedLong(header.getInt()));
  }

  private int listLength(ByteBuffer header) {
    header.getInt();
    return count(header);
  }

  private String name(ByteBuffer header) {
    return UTF_8.decode(take(header, count(header))).toString();
  }

  private static ByteBuffer take(ByteBuffer header, int bytes) {
    ByteBuffer taken = header.slice(header.position(), bytes);
    header.position(header.position() + (int) padded(bytes));
    return taken;
  }

  private Map<String, String> attributes(ByteBuffer header) {
    Map<String, String> found = new HashMap<>();
    for (int i = listLength(header); i > 0; i--) {
      String name = name(header).toLowerCase(Locale.ROOT);
      int type = header.getInt();
      ByteBuffer value = take(header, Math.multiplyExact(count(header), BYTES.get(type)));
      found.put(
          name,
          type == TEXT || !value.hasRemaining()
              ? UTF_8.decode(value).toString().trim()
              : String.valueOf(next(value, type)));
    }
    return found;
  }

  private static double next(ByteBuffer values, int type) {
    return switch (type) {
      case 1, TEXT -> values.get();
      case 3 -> values.getShort();
      case 4 -> values.getInt();
      case 5 -> values.getFloat();
      case 6 -> values.getDouble();
      case 7 -> Byte.toUnsignedInt(values.get());
      case 8 -> values.getChar();
      case 9 -> (double) Integer.toUnsignedLong(values.getInt());
      default -> (double) values.getLong();
    };
  }

  @Override
  public List<Variable> variables() {
    return List.copyOf(places.keySet());
  }

  @Override
  public Map<String, String> attributes() {
    return attributes;
  }

  @Override
  public double[] read(Variable variable, int index) throws IOException {
    Place place = placeOf(variable);
    boolean inOnePiece = index == WHOLE && !place.inRecords();
    int pieces = index == WHOLE && place.inRecords() ? variable.shape().get(0) : 1;
    int size = (int) variable.size(inOnePiece ? 0 : 1);
    double[] values = new double[pieces * size];
    byte[] bytes = new byte[size * BYTES.get(place.type())];
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      for (int piece = 0; piece < pieces; piece++) {
        in.seek(
            place.start()
                + Math.max(index, piece) * (place.inRecords() ? recordBytes : bytes.length));
        in.readFully(bytes);
        ByteBuffer stored = ByteBuffer.wrap(bytes);
        for (int i = 0; i < size; i++) {
          values[piece * size + i] = next(stored, place.type());
        }
      }
    }
    if (variable.attribute("_unsigned").equals("true")) {
      double span = Math.pow(256, BYTES.get(place.type()));
      double fill = variable.number("_fillvalue", Double.NaN);
      Arrays.setAll(values, i -> values[i] < 0 && values[i] != fill ? values[i] + span : values[i]);
    }
    return values;
  }
}

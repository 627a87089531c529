package highground.formats.vector;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.geometry.Shapes;
import highground.formats.layer.Feature;
import highground.formats.layer.Layer;
import highground.formats.source.InputLimits;
import highground.formats.source.Notes;
import highground.formats.source.SourceFiles;
import highground.model.validation.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.h2gis.functions.io.shp.internal.ShapefileReader;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads a shapefile. An editor may leave old shapes in the .shp file, so the index (.shx) says
 * which records count. Without a sound index, the records are read one after another.
 */
final class Shapefile {
  private static final int MAGIC = 9994;
  private static final int HEADER_BYTES = 100;
  private static final String ADVICE = " Copy or export the shapefile again.";

  private Shapefile() {}

  static Layer read(Path file, @Nullable Charset encoding, Notes notes) {
    Optional<Path> dbf = SourceFiles.companion(file, "dbf");
    CoordinateSystem system = CoordinateSystem.fromPrjFile(file).orElse(null);
    if (dbf.isEmpty()) {
      List<Feature> shapes = shapes(file, recordCount -> true);
      notes.warnOfSafety(
          file.getFileName()
              + ": has no .dbf file beside it, so its names, widths, counts and capacities are"
              + " missing. Put the .dbf file beside it.",
          List.of());
      return new Layer(file, system, false, List.of(), shapes);
    }
    DbaseFile table = DbaseFile.read(dbf.get(), encoding, notes);
    List<Feature> shapes = shapes(file, recordCount -> recordCount == table.recordCount());
    if (table.recordCount() != shapes.size()) {
      throw SourceFiles.badInput(
          dbf.get(),
          "has "
              + Notes.count(table.recordCount(), "record")
              + ", but "
              + file.getFileName()
              + " has "
              + shapes.size()
              + ". The two do not belong together."
              + ADVICE);
    }
    if (table.rows().size() < table.recordCount()) {
      notes.info(
          file.getFileName()
              + ": left out "
              + Notes.count(table.recordCount() - table.rows().size(), "deleted record")
              + ".");
    }
    return new Layer(
        file,
        system,
        false,
        table.fields(),
        table.rows().stream()
            .map(row -> new Feature(row.row(), shapes.get(row.row() - 1).geometry(), row.values()))
            .toList());
  }

  private static List<Feature> shapes(Path file, IntPredicate isRecordCount) {
    List<Feature> shapes = new ArrayList<>();
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer header = bytesAt(channel, 0, HEADER_BYTES);
      if (header.limit() < HEADER_BYTES || header.getInt(0) != MAGIC) {
        throw SourceFiles.badInput(
            file, "is not a shapefile, or is cut off in its header." + ADVICE);
      }
      long length = 2L * header.getInt(24);
      if (length > channel.size() || length < HEADER_BYTES) {
        throw SourceFiles.badInput(
            file,
            "is truncated: it has " + channel.size() + " of its " + length + " bytes." + ADVICE);
      }
      ShapefileReader reader = new ShapefileReader(channel);
      List<Long> index = index(file, channel);
      if (!index.isEmpty() && isRecordCount.test(index.size())) {
        InputLimits.requireFeatureCount(file, index.size());
        for (long at : index) {
          shapes.add(
              new Feature(
                  shapes.size() + 1,
                  at == 0 ? null : shapeAt(channel, reader, at, channel.size()),
                  List.of()));
        }
      } else {
        for (long at = HEADER_BYTES; at < length; at += 8 + contentBytes(channel, at)) {
          InputLimits.requireFeatureCount(file, shapes.size());
          shapes.add(
              new Feature(shapes.size() + 1, shapeAt(channel, reader, at, length), List.of()));
        }
      }
    } catch (BadInputException e) {
      throw e;
    } catch (FileSystemException e) {
      throw SourceFiles.unreadable(file, e);
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          file + ", record " + (shapes.size() + 1) + ": is damaged." + ADVICE, e);
    }
    return shapes;
  }

  /**
   * The position of each record, or 0 for a record without a shape. The list is empty if the index
   * is missing, damaged, or made for another file.
   */
  private static List<Long> index(Path file, FileChannel shapes) throws IOException {
    ByteBuffer index =
        ByteBuffer.wrap(
            SourceFiles.companion(file, "shx")
                .map(shx -> SourceFiles.firstBytes(shx, Integer.MAX_VALUE - 8))
                .orElse(new byte[0]));
    if (index.limit() < HEADER_BYTES
        || index.getInt(0) != MAGIC
        || 2L * index.getInt(24) > index.limit()) {
      return List.of();
    }
    List<Long> positions = new ArrayList<>();
    for (int entry = HEADER_BYTES; entry + 8 <= 2L * index.getInt(24); entry += 8) {
      long at = 2L * index.getInt(entry);
      long contentBytes = 2L * index.getInt(entry + 4);
      boolean isSound =
          at >= HEADER_BYTES && at + 8 <= shapes.size() && contentBytes == contentBytes(shapes, at);
      if (!isSound && contentBytes != 0) {
        return List.of();
      }
      positions.add(contentBytes == 0 ? 0 : at);
    }
    return positions;
  }

  private static long contentBytes(FileChannel channel, long record) throws IOException {
    return 2L * bytesAt(channel, record, 8).getInt(4);
  }

  private static @Nullable Geometry shapeAt(
      FileChannel channel, ShapefileReader reader, long at, long end) throws IOException {
    long contentBytes = contentBytes(channel, at);
    if (contentBytes < 4 || at + 8 + contentBytes > end) {
      throw new EOFException();
    }
    ByteBuffer content =
        bytesAt(channel, at + 8, (int) contentBytes).order(ByteOrder.LITTLE_ENDIAN);
    if (!countsFit(content)) {
      throw new IOException("its counts do not add up");
    }
    return content.getInt(0) == 0 ? null : Shapes.requireValid(reader.geomAt(Math.toIntExact(at)));
  }

  /** True if a record's counts fit its length. A garbled count would otherwise claim all memory. */
  private static boolean countsFit(ByteBuffer content) {
    IntToLongFunction count = at -> Integer.toUnsignedLong(content.getInt(at));
    return switch (content.getInt(0) % 10) {
      // Lines and polygons: the numbers of parts and points, then each part's first point.
      case 3, 5 ->
          44 + 4 * count.applyAsLong(36) + 16 * count.applyAsLong(40) <= content.limit()
              && IntStream.range(0, content.getInt(36))
                  .allMatch(part -> count.applyAsLong(44 + 4 * part) <= count.applyAsLong(40));
      case 8 -> 40 + 16 * count.applyAsLong(36) <= content.limit();
      default -> true;
    };
  }

  private static ByteBuffer bytesAt(FileChannel channel, long position, int count)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(count);
    channel.read(bytes, position);
    return bytes.flip();
  }
}

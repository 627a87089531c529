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
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.h2gis.functions.io.shp.internal.ShapefileReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads a shapefile. It steps through the records itself, so it needs no .shx index and can name a
 * damaged record.
 */
final class Shapefile {
  private static final int MAGIC = 9994;
  private static final int HEADER_BYTES = 100;
  private static final String ADVICE = " Copy or export the shapefile again.";

  private Shapefile() {}

  static Layer read(Path file, @Nullable Charset encoding, Notes notes) {
    List<Feature> shapes = shapes(file);
    Optional<Path> dbf = SourceFiles.companion(file, "dbf");
    CoordinateSystem system = CoordinateSystem.fromPrjFile(file).orElse(null);
    if (dbf.isEmpty()) {
      notes.warn(
          file.getFileName()
              + ": has no .dbf file beside it, so its names, widths, counts and capacities are"
              + " missing.");
      return new Layer(file, system, false, List.of(), shapes);
    }
    DbaseFile table = DbaseFile.read(dbf.get(), encoding, notes);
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
    return new Layer(
        file,
        system,
        false,
        table.fields(),
        table.rows().stream()
            .map(row -> new Feature(row.row(), shapes.get(row.row() - 1).geometry(), row.values()))
            .toList());
  }

  private static List<Feature> shapes(Path file) {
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
      for (long at = HEADER_BYTES; at < length; ) {
        InputLimits.requireFeatureCount(file, shapes.size());
        long contentBytes = 2L * bytesAt(channel, at, 8).getInt(4);
        if (contentBytes < 4 || at + 8 + contentBytes > length) {
          throw new EOFException();
        }
        ByteBuffer content =
            bytesAt(channel, at + 8, (int) contentBytes).order(ByteOrder.LITTLE_ENDIAN);
        if (!countsFit(content)) {
          throw new IOException("its counts do not add up");
        }
        shapes.add(
            new Feature(
                shapes.size() + 1,
                content.getInt(0) == 0
                    ? null
                    : Shapes.requireValid(reader.geomAt(Math.toIntExact(at))),
                List.of()));
        at += 8 + contentBytes;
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

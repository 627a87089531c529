package highground.formats.osm;

import crosby.binary.BinaryParser;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import crosby.binary.file.BlockInputStream;
import highground.formats.source.SourceFiles;
import highground.formats.source.XmlFile;
import highground.model.validation.BadInputException;
import highground.model.validation.Cancellation;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/** Streams the nodes and ways of an OpenStreetMap file, XML or PBF. */
final class OsmElements {
  /** Receives each node of the file. */
  interface NodeConsumer {
    void accept(long id, double longitude, double latitude);
  }

  /** Receives each way of the file. */
  interface WayConsumer {
    void accept(List<Long> nodes, Map<String, String> tags);
  }

  private OsmElements() {}

  static void read(Path file, NodeConsumer nodes, WayConsumer ways) {
    if (SourceFiles.extension(file).equals("pbf")) {
      readBinary(file, nodes, ways);
    } else {
      readXml(file, nodes, ways);
    }
  }

  private static void readXml(Path file, NodeConsumer nodes, WayConsumer ways) {
    try (XmlFile xml = XmlFile.open(file, "OpenStreetMap data", "osm")) {
      while (xml.next()) {
        // An editor keeps deleted elements in the file until the changes are uploaded.
        boolean isLiveElement =
            xml.atStart()
                && !"delete".equals(xml.optional("action"))
                && !"false".equals(xml.optional("visible"));
        if (isLiveElement && xml.name().equals("node")) {
          nodes.accept((long) xml.number("id"), xml.number("lon"), xml.number("lat"));
        } else if (isLiveElement && xml.name().equals("way")) {
          readWay(xml, ways);
        }
      }
    }
  }

  private static void readWay(XmlFile xml, WayConsumer ways) {
    List<Long> nodes = new ArrayList<>();
    Map<String, String> tags = new HashMap<>();
    while (xml.next() && !xml.name().equals("way")) {
      if (xml.atStart() && xml.name().equals("nd")) {
        nodes.add((long) xml.number("ref"));
      } else if (xml.atStart() && xml.name().equals("tag")) {
        tags.put(xml.required("k"), xml.required("v"));
      }
    }
    ways.accept(nodes, tags);
  }

  private static void readBinary(Path file, NodeConsumer nodes, WayConsumer ways) {
    try (InputStream in = Files.newInputStream(file)) {
      requireWholeBlocks(file);
      new BlockInputStream(new BufferedInputStream(in), new BlockParser(nodes, ways)).process();
    } catch (CancellationException | OutOfMemoryError e) {
      throw e;
    } catch (IOException | RuntimeException | Error e) {
      // The library reports a block that does not inflate as a plain Error.
      throw new BadInputException(
          file + ": is truncated or not an OpenStreetMap PBF file. Download it again.", e);
    }
  }

  /**
   * Refuses a truncated file. The library would accept it, and silently drop the rest of the town.
   */
  private static void requireWholeBlocks(Path file) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      do {
        int headerBytes = in.readInt();
        if (headerBytes < 0 || headerBytes > 1 << 16) {
          throw new IOException("a block's header is too large");
        }
        byte[] header = new byte[headerBytes];
        in.readFully(header);
        in.seek(
            in.getFilePointer()
                + Math.max(0, Fileformat.BlobHeader.parseFrom(header).getDatasize()));
      } while (in.getFilePointer() != in.length());
    }
  }

  /** Decodes PBF blocks. Ids and coordinates are stored as differences from the previous value. */
  private static final class BlockParser extends BinaryParser {
    private final NodeConsumer nodes;
    private final WayConsumer ways;

    BlockParser(NodeConsumer nodes, WayConsumer ways) {
      this.nodes = nodes;
      this.ways = ways;
    }

    @Override
    protected void parseDense(Osmformat.DenseNodes dense) {
      Cancellation.check();
      long id = 0;
      long longitude = 0;
      long latitude = 0;
      for (int i = 0; i < dense.getIdCount(); i++) {
        id += dense.getId(i);
        longitude += dense.getLon(i);
        latitude += dense.getLat(i);
        nodes.accept(id, parseLon(longitude), parseLat(latitude));
      }
    }

    @Override
    protected void parseNodes(List<Osmformat.Node> plain) {
      plain.forEach(
          node -> nodes.accept(node.getId(), parseLon(node.getLon()), parseLat(node.getLat())));
    }

    @Override
    protected void parseWays(List<Osmformat.Way> block) {
      for (Osmformat.Way way : block) {
        List<Long> ids = new ArrayList<>();
        way.getRefsList()
            .forEach(step -> ids.add(ids.isEmpty() ? step : ids.get(ids.size() - 1) + step));
        Map<String, String> tags = new HashMap<>();
        IntStream.range(0, way.getKeysCount())
            .forEach(i -> tags.put(getStringById(way.getKeys(i)), getStringById(way.getVals(i))));
        ways.accept(ids, tags);
      }
    }

    @Override
    protected void parseRelations(List<Osmformat.Relation> relations) {}

    @Override
    protected void parse(Osmformat.HeaderBlock header) {}

    @Override
    public void complete() {}
  }
}

package highground.formats.osm;

import crosby.binary.BinaryParser;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import crosby.binary.file.BlockInputStream;
import highground.formats.osm.OsmElements.Member;
import highground.formats.osm.OsmElements.Node;
import highground.formats.osm.OsmElements.Receivers;
import highground.formats.osm.OsmElements.Relation;
import highground.formats.osm.OsmElements.Vertex;
import highground.formats.osm.OsmElements.Way;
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
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads OpenStreetMap's binary format, PBF. */
final class OsmPbf {
  private OsmPbf() {}

  static void read(Path file, Receivers receivers) {
    try (InputStream in = Files.newInputStream(file)) {
      requireWholeBlocks(file);
      new BlockInputStream(new BufferedInputStream(in), new BlockParser(receivers)).process();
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
    private final @Nullable Consumer<Node> nodes;
    private final @Nullable Consumer<Way> ways;
    private final @Nullable Consumer<Relation> relations;

    BlockParser(Receivers receivers) {
      nodes = receivers.nodes();
      ways = receivers.ways();
      relations = receivers.relations();
    }

    @Override
    protected void parseDense(Osmformat.DenseNodes dense) {
      Cancellation.check();
      long id = 0;
      long longitude = 0;
      long latitude = 0;
      // One list holds the keys and values of all nodes. A 0 ends those of each node.
      int next = 0;
      for (int i = 0; nodes != null && i < dense.getIdCount(); i++, next++) {
        id += dense.getId(i);
        longitude += dense.getLon(i);
        latitude += dense.getLat(i);
        Map<String, String> tags = new HashMap<>();
        for (; next < dense.getKeysValsCount() && dense.getKeysVals(next) != 0; next += 2) {
          tags.put(
              getStringById(dense.getKeysVals(next)), getStringById(dense.getKeysVals(next + 1)));
        }
        nodes.accept(new Node(id, parseLon(longitude), parseLat(latitude), tags));
      }
    }

    @Override
    protected void parseNodes(List<Osmformat.Node> block) {
      for (int i = 0; nodes != null && i < block.size(); i++) {
        Osmformat.Node node = block.get(i);
        nodes.accept(
            new Node(
                node.getId(),
                parseLon(node.getLon()),
                parseLat(node.getLat()),
                tags(node.getKeysList(), node.getValsList())));
      }
    }

    @Override
    protected void parseWays(List<Osmformat.Way> block) {
      for (int i = 0; ways != null && i < block.size(); i++) {
        Osmformat.Way way = block.get(i);
        List<Vertex> vertices = new ArrayList<>();
        long nodeId = 0;
        for (long step : way.getRefsList()) {
          nodeId += step;
          vertices.add(new Vertex(nodeId, null));
        }
        ways.accept(new Way(way.getId(), vertices, tags(way.getKeysList(), way.getValsList())));
      }
    }

    @Override
    protected void parseRelations(List<Osmformat.Relation> block) {
      for (int i = 0; relations != null && i < block.size(); i++) {
        Osmformat.Relation relation = block.get(i);
        List<Member> members = new ArrayList<>();
        long id = 0;
        for (int member = 0; member < relation.getMemidsCount(); member++) {
          id += relation.getMemids(member);
          if (relation.getTypes(member) == Osmformat.Relation.MemberType.WAY) {
            members.add(
                new Member(
                    id, getStringById(relation.getRolesSid(member)).equals("inner"), List.of()));
          }
        }
        relations.accept(
            new Relation(
                relation.getId(), members, tags(relation.getKeysList(), relation.getValsList())));
      }
    }

    private Map<String, String> tags(List<Integer> keys, List<Integer> values) {
      Map<String, String> tags = new HashMap<>();
      IntStream.range(0, keys.size())
          .forEach(i -> tags.put(getStringById(keys.get(i)), getStringById(values.get(i))));
      return tags;
    }

    @Override
    protected void parse(Osmformat.HeaderBlock header) {}

    @Override
    public void complete() {}
  }
}

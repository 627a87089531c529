package highground.formats.vector;

import highground.formats.layer.Layer;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.model.study.ImportNote;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps the most recently read layers, so that changing one import option does not read the files
 * again.
 */
public final class LayerCache {
  private static final int MAX_LAYERS = 8;

  /**
   * What a cached layer depends on. A changed file has another modification time, and is read
   * again.
   */
  private record Key(Source source, LayerFiles.GeometryKind wanted, long modifiedMillis) {}

  /** A layer, and the notes from reading it. The notes are repeated each time the layer is used. */
  private record CachedLayer(Layer layer, List<ImportNote> notes) {}

  private final Map<Key, CachedLayer> cache = new LinkedHashMap<>(16, 0.75f, true);

  public synchronized Layer read(Source source, LayerFiles.GeometryKind wanted, Notes notes) {
    long modifiedMillis =
        SourceFiles.withCompanions(source.file()).stream()
            .mapToLong(file -> file.toFile().lastModified())
            .sum();
    CachedLayer cached =
        cache.computeIfAbsent(
            new Key(source.withCoordinateSystem(""), wanted, modifiedMillis),
            key -> {
              Notes readerNotes = new Notes();
              return new CachedLayer(
                  LayerFiles.read(source, wanted, readerNotes), readerNotes.all());
            });
    if (cache.size() > MAX_LAYERS) {
      cache.remove(cache.keySet().iterator().next());
    }
    cached.notes().forEach(notes::add);
    return cached.layer();
  }
}

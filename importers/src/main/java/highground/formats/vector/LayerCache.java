package highground.formats.vector;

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
  private static final int MOST_LAYERS = 8;

  /**
   * What a cached layer depends on. A changed file has another modification time, and is read
   * again.
   */
  private record Key(Source source, LayerFiles.Wanted wanted, long changedMillis) {}

  /** A layer, and the notes from reading it. The notes are repeated each time the layer is used. */
  private record Reading(Layer layer, List<ImportNote> notes) {}

  private final Map<Key, Reading> readings = new LinkedHashMap<>(16, 0.75f, true);

  public synchronized Layer read(Source source, LayerFiles.Wanted wanted, Notes notes) {
    long changedMillis =
        SourceFiles.withCompanions(source.file()).stream()
            .mapToLong(file -> file.toFile().lastModified())
            .sum();
    Reading reading =
        readings.computeIfAbsent(
            new Key(source.withSystem(""), wanted, changedMillis),
            key -> {
              Notes own = new Notes();
              return new Reading(LayerFiles.read(source, wanted, own), own.all());
            });
    if (readings.size() > MOST_LAYERS) {
      readings.remove(readings.keySet().iterator().next());
    }
    reading.notes().forEach(notes::add);
    return reading.layer();
  }
}

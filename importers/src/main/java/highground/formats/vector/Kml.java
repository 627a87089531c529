package highground.formats.vector;

import highground.formats.coordinates.CoordinateSystem;
import highground.formats.layer.Feature;
import highground.formats.layer.Field;
import highground.formats.layer.Layer;
import highground.formats.source.InputLimits;
import highground.formats.source.Notes;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.formats.source.XmlFile;
import highground.model.validation.Cancellation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.locationtech.jts.geom.Geometry;

/** Reads the placemarks of a KML or KMZ file. Its folders are its layers. No link is followed. */
final class Kml {
  /** The part that holds the placemarks of all folders. */
  private static final String ALL = "all";

  private static final String FOLDER_FIELD = "folder";

  private final Path file;
  private final List<KmlPlacemark> placemarks = new ArrayList<>();
  private final Set<String> numericFields = new HashSet<>();
  private final List<String> links = new ArrayList<>();
  private boolean hasPicture;

  private Kml(Path file) {
    this.file = file;
    if (Archives.isZip(file)) {
      readZipped();
    } else {
      try (XmlFile xml = XmlFile.open(file, "a KML file", "kml", "Document", "Folder")) {
        readDocument(xml);
      }
    }
  }

  static List<String> layerNames(Path file) {
    return new Kml(file).partNames();
  }

  static Layer read(Source source, LayerFiles.GeometryKind wanted, Notes notes) {
    return new Kml(source.file()).layer(source, wanted, notes);
  }

  private void readZipped() {
    try (ZipFile zip = Archives.open(file)) {
      List<String> names = Archives.entriesEndingIn(zip, ".kml");
      for (String name : names) {
        ZipEntry entry = zip.getEntry(name);
        try (XmlFile xml =
            XmlFile.open(
                file,
                Archives.content(file, zip, entry),
                "a KML file",
                "kml",
                "Document",
                "Folder")) {
          readDocument(xml);
        }
      }
      // A link to another document of the archive has been read with it.
      links.removeIf(link -> names.stream().anyMatch(name -> name.endsWith(link)));
    } catch (IOException e) {
      throw SourceFiles.unreadable(file, e);
    }
  }

  private void readDocument(XmlFile xml) {
    List<String> folders = new ArrayList<>();
    // The depth of each open folder's element, to tell its name from those of other elements.
    List<Integer> depths = new ArrayList<>();
    do {
      boolean isFolder = xml.name().equals("Folder") || xml.name().equals("Document");
      if (isFolder && xml.atStart()) {
        folders.add(SourceFiles.stem(file));
        depths.add(xml.depth());
      } else if (isFolder) {
        folders.remove(folders.size() - 1);
        depths.remove(depths.size() - 1);
      } else if (xml.atStart() && xml.name().equals("name") && depths.contains(xml.depth() - 1)) {
        // A part's name follows a path, so it cannot hold a separator of paths.
        String name = KmlDescription.plain(xml.markup()).replaceAll("[/\\\\#]", "-");
        folders.set(folders.size() - 1, name.isEmpty() ? SourceFiles.stem(file) : name);
      } else if (xml.atStart()) {
        readElement(xml, folders);
      }
    } while (xml.next());
  }

  private void readElement(XmlFile xml, List<String> folders) {
    switch (xml.name()) {
      case "Placemark" -> {
        Cancellation.check();
        InputLimits.requireFeatureCount(file, placemarks.size());
        placemarks.add(
            KmlPlacemark.read(
                xml,
                placemarks.size() + 1,
                folders.isEmpty() ? List.of(SourceFiles.stem(file)) : List.copyOf(folders)));
      }
      case "SimpleField" -> {
        if (String.valueOf(xml.optional("type")).matches("u?(int|short)|float|double")) {
          numericFields.add(xml.required("name"));
        }
      }
      case "NetworkLink" -> {
        while (xml.nextWithin("NetworkLink")) {
          if (xml.name().equals("href")) {
            links.add(xml.content());
          }
        }
      }
      case "GroundOverlay" -> hasPicture = true;
      default -> {}
    }
  }

  private static String folderOf(KmlPlacemark placemark) {
    return placemark.folders().get(placemark.folders().size() - 1);
  }

  /** The folders that hold placemarks. If there are several, {@link #ALL} comes first. */
  private List<String> partNames() {
    List<String> folders = distinct(placemarks.stream().map(Kml::folderOf));
    return folders.size() > 1 ? distinct(Stream.concat(Stream.of(ALL), folders.stream())) : folders;
  }

  /** Names that differ only in case count as one. */
  private static List<String> distinct(Stream<String> names) {
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    return names.filter(seen::add).toList();
  }

  /** The placemarks of the named folder with its subfolders, or of the only folder that fits. */
  private List<KmlPlacemark> choose(Source source, LayerFiles.GeometryKind wanted) {
    List<KmlPlacemark> named =
        placemarks.stream()
            .filter(
                each ->
                    source.part().equalsIgnoreCase(ALL)
                        || each.folders().stream().anyMatch(source.part()::equalsIgnoreCase))
            .toList();
    List<String> parts = partNames();
    if (!named.isEmpty()) {
      return named;
    }
    List<String> fitting =
        distinct(placemarks.stream().filter(each -> fits(each, wanted)).map(Kml::folderOf));
    String folder =
        source.choosePart(
            parts, Function.identity(), part -> parts.size() == 1 || fitting.contains(part));
    return placemarks.stream().filter(each -> folderOf(each).equalsIgnoreCase(folder)).toList();
  }

  private static boolean fits(KmlPlacemark placemark, LayerFiles.GeometryKind wanted) {
    Geometry shape = placemark.shape();
    return shape != null && wanted.choosesLayerOf(shape.getDimension());
  }

  private Layer layer(Source source, LayerFiles.GeometryKind wanted, Notes notes) {
    if (placemarks.isEmpty()) {
      throw SourceFiles.badInput(
          file,
          hasPicture
              ? "holds a picture, and no shapes. Ask its publisher for the raster or the polygons"
                  + " that the picture shows."
              : links.isEmpty()
                  ? "holds no placemarks. Give another file."
                  : "only links to its data, and links are not followed. Open it in Google Earth"
                      + " and save the places, or export it again with the data in it.");
    }
    if (!links.isEmpty()) {
      notes.warnOfSafety(
          file.getFileName()
              + ": links to other files, which are not read: "
              + Notes.firstFew(links)
              + ". If they hold a part of this layer, save all of it in one file.",
          List.of());
    }
    List<KmlPlacemark> chosen = choose(source, wanted);
    boolean hasFolders = distinct(chosen.stream().map(Kml::folderOf)).size() > 1;
    List<String> names =
        distinct(
            Stream.concat(
                chosen.stream().flatMap(each -> each.attributes().keySet().stream()),
                hasFolders ? Stream.of(FOLDER_FIELD) : Stream.empty()));
    List<Feature> features = chosen.stream().map(each -> feature(each, names)).toList();
    return new Layer(
        file,
        CoordinateSystem.LONGITUDE_LATITUDE,
        false,
        names.stream().map(name -> new Field(name, numericFields.contains(name))).toList(),
        ShapeParts.keepWanted(file, features, wanted, notes));
  }

  private static Feature feature(KmlPlacemark placemark, List<String> fields) {
    Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    values.put(FOLDER_FIELD, folderOf(placemark));
    values.putAll(placemark.attributes());
    return new Feature(
        placemark.number(),
        placemark.shape(),
        fields.stream().map(field -> values.getOrDefault(field, "")).toList());
  }
}

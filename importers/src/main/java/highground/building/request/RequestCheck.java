package highground.building.request;

import highground.building.inundation.FloodOptionCheck;
import highground.building.inundation.FloodSource;
import highground.formats.coordinates.CoordinateSystem;
import highground.formats.layer.Layer;
import highground.formats.source.Source;
import highground.formats.source.SourceFiles;
import highground.formats.source.XmlFile;
import highground.model.validation.BadInputException;
import highground.model.validation.Ranges;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Refuses the mistakes in an import's options that show without reading any layer. */
public final class RequestCheck {
  private RequestCheck() {}

  /** Checks a request that must give a whole study. */
  public static void requireComplete(ImportRequest request) {
    requireFiles(request);
    if (request.people().isEmpty()) {
      throw new BadInputException("A project needs people. Give their file (--population).");
    }
    for (ImportRequest.People people : request.people()) {
      if (!request.definesSafety() && !XmlFile.hasXmlExtension(people.source().file())) {
        throw new BadInputException(
            "There is no way to safety for the people of "
                + people.source().file()
                + ". Give shelters, a safe area or an evacuation area (--shelters, --safe-area,"
                + " --evacuation-area).");
      }
    }
    if (request.safeGround().dryBufferMetres() != null && request.floods().isEmpty()) {
      throw noDepthsForDryGround();
    }
    requireConsistent(request);
  }

  /** Checks a request that may still lack layers, as the wizard's does. */
  public static void requireConsistent(ImportRequest request) {
    requireFiles(request);
    ImportRequest.SafeGround safe = request.safeGround();
    Double aboveMetres = safe.aboveMetres();
    if (aboveMetres != null && safe.ground() == null) {
      throw new BadInputException(
          "To find the ground above "
              + Ranges.plain(aboveMetres)
              + " m, give an elevation raster (--ground).");
    }
    if (safe.dryBufferMetres() != null
        && request.floods().stream()
            .anyMatch(flood -> XmlFile.hasXmlExtension(flood.source().file()))) {
      throw noDepthsForDryGround();
    }
    ImportRequest.Shelters shelters = request.shelters();
    if (shelters != null) {
      requireFilter(shelters.filter());
    }
    request.floods().forEach(FloodOptionCheck::require);
    // This comes last, because it may start the EPSG database.
    Stream.concat(
            Stream.of(request.fallbackSystem()),
            sources(request).stream().map(Source::coordinateSystem))
        .filter(system -> !system.isEmpty())
        .distinct()
        .forEach(CoordinateSystem::of);
  }

  private static BadInputException noDepthsForDryGround() {
    return new BadInputException(
        "What stays dry is known only from floods that are rasters, meshes or polygons. Give such"
            + " floods (--flood), or another kind of safety.");
  }

  public static void requireFilter(String filter) {
    if (!filter.isEmpty() && !filter.equalsIgnoreCase(Layer.NONE) && filter.indexOf('=') < 1) {
      throw new BadInputException(
          "The shelter filter \"" + filter + "\" has no field. Write it as FIELD=VALUE.");
    }
  }

  private static void requireFiles(ImportRequest request) {
    sources(request).forEach(source -> SourceFiles.requireExisting(source.file()));
  }

  private static List<Source> sources(ImportRequest request) {
    List<Source> sources = new ArrayList<>(List.of(request.streets().source()));
    Stream.ofNullable(request.streets().evacuationArea()).forEach(sources::add);
    request.people().forEach(people -> sources.add(people.source()));
    Stream.ofNullable(request.shelters()).forEach(shelters -> sources.add(shelters.source()));
    Stream.ofNullable(request.safeGround().polygons()).forEach(sources::add);
    Stream.ofNullable(request.safeGround().ground()).forEach(sources::add);
    Stream.ofNullable(request.safeGround().coastline()).forEach(sources::add);
    for (FloodSource flood : request.floods()) {
      sources.add(flood.source());
      Stream.ofNullable(flood.ground()).forEach(sources::add);
      Stream.ofNullable(flood.timing().table()).forEach(sources::add);
      Stream.ofNullable(flood.timing().arrivalRaster()).forEach(sources::add);
    }
    return sources;
  }
}

package highground.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("highground");

  private static String[] packagesOf(String module) {
    return Stream.of(new File("../" + module + "/src/main/java/highground").list())
        .map(name -> "highground." + name)
        .toArray(String[]::new);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("highground.(*)..").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void dependenciesRunFromTheAppThroughTheImportersToTheEngine() {
    noClasses()
        .that()
        .resideInAnyPackage(packagesOf("importers"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packagesOf("app"))
        .check(ALL);
    String[] allowed =
        Stream.concat(
                Stream.of(packagesOf("sim-engine")),
                Stream.of(
                    "java.lang..",
                    "java.util..",
                    "java.math",
                    "org.jspecify..",
                    "org.apache.commons.statistics..",
                    "org.apache.commons.rng..",
                    "com.google.ortools..",
                    "io.jenetics..",
                    ""))
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAnyPackage(packagesOf("sim-engine"))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(ALL);
  }

  @ParameterizedTest
  @CsvSource({
    "javafx, window controls mapview wizard session editor insight workshop traffic",
    "com.google.ortools, solver",
    "io.jenetics, crossing",
    "org.jfree, chart controls window insight export traffic",
    "com.lowagie, export",
    "org.apache.batik, export",
    "org.jcodec, export",
    "org.apache.sis, coordinates raster",
    "com.twelvemonkeys, raster",
    "org.h2gis, layer writing",
    "com.fasterxml, project layer writing",
    "org.sqlite, layer backdrop writing",
    "io.jhdf, netcdf",
    "crosby, layer",
    "org.dhatim, layer writing",
    "picocli, cli"
  })
  void eachHeavyLibraryStaysInThePackagesThatWrapIt(String library, String packages) {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            Stream.of(packages.split(" ", -1))
                .map(name -> "highground." + name)
                .toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(ALL);
  }
}

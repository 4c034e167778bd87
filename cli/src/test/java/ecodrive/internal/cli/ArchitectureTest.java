package ecodrive.internal.cli;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.route.Routes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final Path ROOT = Prerequisites.projectRoot();
  private static final String[] API = {
    "ecodrive.vehicle..", "ecodrive.route..", "ecodrive.controller.."
  };

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("ecodrive/internal/testing"))
          .withImportOption(location -> !location.contains("ecodrive/internal/proving"))
          .importPackages("ecodrive");

  @Test
  void dependenciesPointDownToVehicleRouteAndRuntime() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("vehicle")
        .definedBy("ecodrive.vehicle..", "ecodrive.internal.vehicle..")
        .layer("route")
        .definedBy("ecodrive.route..", "ecodrive.internal.route..")
        .layer("runtime")
        .definedBy("ecodrive.internal.runtime..")
        .layer("plant")
        .definedBy("ecodrive.internal.plant..")
        .layer("controller")
        .definedBy("ecodrive.controller..", "ecodrive.internal.controller..")
        .layer("table")
        .definedBy("ecodrive.internal.table..", "ecodrive.internal.text..")
        .layer("master")
        .definedBy("ecodrive.internal.master..")
        .layer("sumo")
        .definedBy("ecodrive.internal.sumo..")
        .layer("identification")
        .definedBy("ecodrive.internal.identification..")
        .layer("cli")
        .definedBy("ecodrive.internal.cli..")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("table")
        .mayNotAccessAnyLayer()
        .whereLayer("vehicle")
        .mayOnlyAccessLayers("table")
        .whereLayer("route")
        .mayOnlyAccessLayers("table")
        .whereLayer("identification")
        .mayOnlyAccessLayers("table", "vehicle", "route")
        .whereLayer("runtime")
        .mayNotAccessAnyLayer()
        .whereLayer("plant")
        .mayOnlyAccessLayers("table", "vehicle", "route", "runtime")
        .whereLayer("controller")
        .mayOnlyAccessLayers("table", "vehicle", "route", "runtime")
        .check(PRODUCT);
  }

  @Test
  void theControllerKnowsFmiOnlyInItsAdapter() {
    noClasses()
        .that()
        .resideInAnyPackage("ecodrive.controller..", "ecodrive.internal.controller..")
        .and()
        .resideOutsideOfPackage("ecodrive.internal.controller.fmu..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("ecodrive.internal.runtime..")
        .check(PRODUCT);
  }

  @Test
  void theSolverKnowsNothingOfVehicles() {
    classes()
        .that()
        .resideInAPackage("ecodrive.internal.controller.solver")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("ecodrive.internal.controller.solver", "java..")
        .check(PRODUCT);
  }

  @Test
  void safetyDoesNotRestOnTheSolver() {
    noClasses()
        .that()
        .resideInAPackage("ecodrive.internal.controller.safety")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..controller.solver", "..controller.mpc")
        .check(PRODUCT);
  }

  @Test
  void ofTheVehicleOnlyTheReadersTouchFiles() {
    noClasses()
        .that()
        .resideInAnyPackage("ecodrive.vehicle..", "ecodrive.internal.vehicle..")
        .and()
        .doNotHaveSimpleName("EnergyMaps")
        .and()
        .doNotHaveSimpleName("DrivelineFile")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.nio.file..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheImporterLoadsFmi4j() {
    noClasses()
        .that()
        .haveNameNotMatching("ecodrive\\.internal\\.master\\.fmi\\.Importer(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("no.ntnu..")
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices()
        .matching("ecodrive.(**)")
        .should()
        .beFreeOfCycles()
        // The API's way into the readers shares a package with the Route that they build.
        .ignoreDependency(equivalentTo(Routes.class), alwaysTrue())
        .check(PRODUCT);
  }

  @Test
  void everyPackageSaysWhatItIsFor() throws IOException {
    List<Path> packages = sourceFolders();

    assertThat(packages)
        .hasSizeGreaterThan(50)
        .allSatisfy(
            folder -> assertThat(folder.resolve("package-info.java")).content().startsWith("/**"));
  }

  /** The folders with Java sources of all the modules that the root's POM lists, but for tests. */
  private static List<Path> sourceFolders() throws IOException {
    List<Path> folders = new ArrayList<>();
    Matcher module =
        Pattern.compile("<module>(.+)</module>").matcher(Files.readString(ROOT.resolve("pom.xml")));
    while (module.find()) {
      Path sources = ROOT.resolve(module.group(1)).resolve("src/main/java");
      if (Files.isDirectory(sources)) {
        try (Stream<Path> files = Files.walk(sources)) {
          files.filter(Files::isRegularFile).map(Path::getParent).distinct().forEach(folders::add);
        }
      }
    }
    return folders;
  }

  @Test
  void everythingOutsideTheThreeApiPackagesIsInternal() {
    classes()
        .that()
        .resideOutsideOfPackages(API)
        .should()
        .resideInAPackage("ecodrive.internal..")
        .check(PRODUCT);
  }

  @Test
  void theApiShowsNoInternalType() {
    List<JavaMember> members =
        PRODUCT.stream()
            .filter(JavaClass.Predicates.resideInAnyPackage(API))
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .toList();

    assertThat(members)
        .isNotEmpty()
        .allSatisfy(
            member ->
                assertThat(member.getAllInvolvedRawTypes())
                    .as(member.getFullName())
                    .noneMatch(type -> type.getPackageName().startsWith("ecodrive.internal")));
  }
}

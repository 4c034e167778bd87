package ecodrive.internal.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.controller.fmu.ControllerModel;
import ecodrive.internal.plant.PlantModel;
import ecodrive.internal.runtime.packaging.Packager;
import ecodrive.internal.runtime.packaging.ShimCompiler;
import ecodrive.internal.testing.Prerequisites;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The FMUs that other builds make: with a Java inside, and with no cross-compiler. */
class BuildVariantsIT {
  private static final Path ROOT = Prerequisites.projectRoot();

  /** Runs the packager as the build does, and unpacks the result. */
  private static Path repack(PackagedFmu fmu, Class<?> model, Path binaries, boolean withJava) {
    Path out = Workspace.newFolder("packed");
    new Command(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            List.of(Command.QUICK_START, "-cp", ownClasses(), Packager.class.getName()),
            List.of("model=" + model.getName(), "version=1", "stopTime=1", "stepSize=1"),
            List.of("licence=" + ROOT.resolve("LICENSE"), "binaries=" + binaries, "out=" + out),
            List.of("selfContained=" + withJava, "windowsJdk="))
        .run();
    return PackagedFmu.unzip(out.resolve(fmu.file().getFileName()));
  }

  private static String ownClasses() {
    return Stream.of("vehicle", "route", "fmu-runtime", "fmu-plant", "fmu-controller")
        .map(module -> ROOT.resolve(module + "/target/classes").toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  @Test
  void selfContainedFmusDriveWithNoJavaInstalledAndNoExecuteBits() {
    NativeHost usual = NativeHost.plain();
    Path binaries = ROOT.resolve("fmu-runtime/target/binaries");
    Path plant = repack(PackagedFmu.PLANT, PlantModel.class, binaries, true);
    Path controller = repack(PackagedFmu.CONTROLLER, ControllerModel.class, binaries, true);
    assertThat(Files.isExecutable(plant.resolve("resources/runtime/linux64/bin/java"))).isFalse();

    String output =
        new NativeHost(usual.program(), plant, controller)
            .command()
            .without("JAVA_HOME")
            .with("PATH", "/no/such/folder")
            .in(Workspace.newFolder("bundled"))
            .run();

    assertThat(TripResult.in(output))
        .isEqualTo(TripResult.in(usual.command().in(Workspace.newFolder("usual")).run()));
    assertThat(plant.resolve("modelDescription.xml"))
        .content()
        .contains("needsExecutionTool=\"false\"");
    assertThat(plant.resolve("binaries/win64")).doesNotExist();
    assertThat(plant.resolve("documentation/licenses/java-linux64")).isNotEmptyDirectory();
  }

  @Test
  void withNoCrossCompilerTheBuildSaysSoAndPacksTheLocalBinaryAlone() {
    NativeHost.requireLinux();
    Path binaries = Workspace.newFolder("binaries");
    String output =
        Command.java(List.of(), ShimCompiler.class, NativeHost.SHIM, binaries)
            .with("WINDOWS_CC", "no-such-compiler")
            .run();
    Path plant = repack(PackagedFmu.PLANT, PlantModel.class, binaries, false);

    assertThat(output).contains("no-such-compiler is missing", "none for win64");
    assertThat(PackagedFmu.PLANT.linuxLibraryIn(plant)).exists();
    assertThat(plant.resolve("binaries/win64")).doesNotExist();
  }
}

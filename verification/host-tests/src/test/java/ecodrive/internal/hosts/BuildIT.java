package ecodrive.internal.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ecodrive.internal.hosts.probe.Probe;
import ecodrive.internal.hosts.probe.Unportable;
import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the packager does, and what a host can do with the sources that it packs. */
class BuildIT {
  /** The C host looks for the probe beside the plant's folder, and needs no plant there. */
  private static final Path NO_PLANT = Workspace.newFolder("optimised").resolve("no plant");

  // Each is compiled once, for a library and for the rig.
  private static Path plainPlant;
  private static Path optimisedProbe;

  @Test
  void whatIsUnchangedIsNotCompiledAgainAndAMissingCrossCompilerIsLeftOut() throws IOException {
    CCompiler.requireLinux();
    Path built = ProbeFmu.file().resolveSibling("native");
    Path out = Workspace.newFolder("packed");
    new Command(Prerequisites.tool("cp"), "-Rp", built, out).run();

    String output =
        ProbeFmu.packager(Probe.class, out)
            .with("WINDOWS_CC", "no-such-compiler")
            .with("MACOS_CC", "")
            .without("ECODRIVE_STRICT")
            .run();

    assertThat(output).contains("has binaries for linux64.");
    assertThat(PackagedFmu.unzip(out.resolve("Probe.fmu")).resolve("binaries/win64"))
        .doesNotExist();
    for (String product : List.of("model.c", "linux64/Probe.so")) {
      assertThat(Files.getLastModifiedTime(out.resolve("native/" + product)))
          .isEqualTo(Files.getLastModifiedTime(built.resolve(product)));
    }
  }

  @Test
  void javaThatAnFmuDoesNotHaveStopsTheBuildWithItsCaller() {
    assertThatThrownBy(ProbeFmu.packager(Unportable.class, Workspace.newFolder("refused"))::run)
        .hasMessageContainingAll(
            "[ERROR] " + Unportable.class.getName() + " reaches Java that an FMU does not have",
            "java.lang.StrictMath.sinh",
            "The C function sin is not allowed",
            "an FMU lacks this syntax",
            "in " + Unportable.class.getName() + ".step");
  }

  @Test
  void theSourcesOfThePlantBuildWithAPlainCompiler() {
    Path program = CCompiler.linuxHost("plain", List.of());
    Command rebuilt = new Command(program, plainPlant(), PackagedFmu.CONTROLLER.unpack());

    assertThat(TripResult.in(rebuilt.in(Workspace.newFolder("rebuilt")).run()))
        .isEqualTo(TripResult.in(Host.LINUX.command().in(Workspace.newFolder("packed")).run()));
  }

  @Test
  void aRigLinksTwoFmusSourcesAndCallsThemByTheirPrefixes() {
    CCompiler.requireLinux();
    Path rig = Workspace.newFolder("rig").resolve("rig");
    Path main = Prerequisites.projectRoot().resolve("verification/host-tests/src/test/c/rig/rig.c");
    List<Path> objects =
        Stream.of(plainPlant(), optimisedProbe()).map(fmu -> fmu.resolve("sources/all.o")).toList();

    new Command(Prerequisites.tool("cc"), main, objects, "-o", rig, "-lm", "-pthread").run();

    assertThat(new Command(rig).run()).isEqualTo("2.0 default\n");
  }

  @Test
  void aDllFromTheSourcesExportsBothNames() {
    List<String> compiler = CCompiler.quick("x86_64-w64-mingw32-gcc");
    Path sources = PackagedFmu.unzip(ProbeFmu.file()).resolve("sources");

    new Command(compiler, "-shared", "all.c", "-o", "Probe.dll").in(sources).run();

    assertThat(new Command(Prerequisites.tool("objdump"), "-p", "Probe.dll").in(sources).run())
        .contains("] fmi2DoStep", "] Probe_fmi2DoStep");
  }

  @Test
  void aHostsOwnOptimisationChangesNoBit() {
    Path library = optimisedProbe().resolve("binaries/linux64/Probe.so");
    assertThat(new Command(Prerequisites.tool("objdump"), "-p", library).run())
        .as("FMPy links its optimised build without the mathematics library")
        .contains("libc.so")
        .doesNotContain("libm.so");
    Path program = CCompiler.linuxHost("optimising", List.of());
    SameBitsIT.experiments().replayOn(new Command(program, NO_PLANT, NO_PLANT, "replay"));
  }

  @Test
  void aHostsOwnPrefixNamesEveryGlobal() {
    Path probe = PackagedFmu.unzip(ProbeFmu.file());

    Path object = CCompiler.compile(probe, List.of("-DFMI2_FUNCTION_PREFIX=Rig_"));

    String globals = new Command(Prerequisites.tool("nm"), "-g", "--defined-only", object).run();
    assertThat(globals).contains(" Rig_fmi2DoStep");
    assertThat(globals.lines()).allMatch(line -> line.matches(".* (Rig_fmi2|Probe_(?!fmi2)).*"));
  }

  private static synchronized Path plainPlant() {
    if (plainPlant == null) {
      Path plant = PackagedFmu.PLANT.unpack();
      CCompiler.rebuild(plant, List.of());
      plainPlant = plant;
    }
    return plainPlant;
  }

  private static synchronized Path optimisedProbe() {
    if (optimisedProbe == null) {
      Path probe = PackagedFmu.unzip(ProbeFmu.file(), Path.of(NO_PLANT + " probe"));
      CCompiler.rebuild(probe, List.of("-O3", "-march=native", "-Wl,--as-needed"));
      optimisedProbe = probe;
    }
    return optimisedProbe;
  }
}

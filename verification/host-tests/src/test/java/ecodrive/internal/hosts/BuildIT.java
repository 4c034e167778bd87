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
import org.junit.jupiter.api.Test;

/** What the packager does, and what a host can do with the sources that it packs. */
class BuildIT {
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
    Path plant = PackagedFmu.PLANT.unpack();
    CCompiler.rebuild(plant, List.of()).run();

    Path program = CCompiler.linuxHost("plain", List.of());
    Command rebuilt = new Command(program, plant, PackagedFmu.CONTROLLER.unpack());

    assertThat(TripResult.in(rebuilt.in(Workspace.newFolder("rebuilt")).run()))
        .isEqualTo(TripResult.in(Host.LINUX.command().in(Workspace.newFolder("packed")).run()));
  }

  @Test
  void aHostsOwnOptimisationChangesNoBitAndItsPrefixNamesEveryGlobal() {
    Path nowhere = Workspace.newFolder("optimised").resolve("no plant");
    Path probe = PackagedFmu.unzip(ProbeFmu.file(), Path.of(nowhere + " probe"));
    CCompiler.rebuild(probe, List.of("-O3", "-march=native", "-Wl,--as-needed")).run();
    Path library = probe.resolve("binaries/linux64/Probe.so");
    assertThat(new Command(Prerequisites.tool("objdump"), "-p", library).run())
        .as("FMPy links its optimised build without the mathematics library")
        .contains("libc.so")
        .doesNotContain("libm.so");
    Path program = CCompiler.linuxHost("optimising", List.of());
    SameBitsIT.experiments().replayOn(new Command(program, nowhere, nowhere, "replay"));

    new Command(Prerequisites.tool("cc"), "-DFMI2_FUNCTION_PREFIX=Probe_", "-c", "all.c")
        .in(probe.resolve("sources"))
        .run();
    Path object = probe.resolve("sources/all.o");
    String globals = new Command(Prerequisites.tool("nm"), "-g", "--defined-only", object).run();
    assertThat(globals).contains(" Probe_fmi2DoStep");
    assertThat(globals.lines()).allMatch(line -> line.contains(" Probe_"));
  }
}

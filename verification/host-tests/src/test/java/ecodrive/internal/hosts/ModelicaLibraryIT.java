package ecodrive.internal.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.controller.fmu.ControllerModel;
import ecodrive.internal.runtime.Variables;
import ecodrive.internal.testing.Prerequisites;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The C side of the Modelica library, under the calls that a Modelica tool makes. */
class ModelicaLibraryIT {
  private static final Path ROOT = Prerequisites.projectRoot();
  private static final Variables VARIABLES = new ControllerModel().variables();
  private static final Map<String, String> MACROS =
      Map.ofEntries(
          Map.entry("LENGTH", "route.length"),
          Map.entry("DEADLINE", "trip.deadline"),
          Map.entry("HORIZON", "controller.horizon"),
          Map.entry("LEARN", "memory.learn"),
          Map.entry("MODE", "controller.mode"),
          Map.entry("POSITION", "position"),
          Map.entry("SPEED", "speed"),
          Map.entry("WHEEL_FORCE", "wheelForce"),
          Map.entry("TRACTION_FORCE", "tractionForce"),
          Map.entry("BRAKE_FORCE", "brakeForce"),
          Map.entry("ARRIVED", "arrived"),
          Map.entry("TRIP", "trip"));

  private static Path tool;
  private static Path unpacked;

  private final Path work = Workspace.newFolder("modelica");

  @BeforeAll
  static void compileAsAToolDoes() {
    CCompiler.requireLinux();
    tool = compile(Prerequisites.tool("cc"), "modelica-tool", List.of("-rdynamic", "-ldl"));
    unpacked = PackagedFmu.CONTROLLER.unpack();
  }

  @Test
  void eventIterationChangesNothingAndTheNextRunHasLearned() {
    String plain = run("once", 60).in(Workspace.newFolder("modelica")).run();

    assertThat(run("iterate", 60).run())
        .isEqualTo(plain)
        .matches("trip 1 ends at (399|40[01]) .*\n");
    assertThat(run("iterate", 60).run()).matches("trip 2 ends at (399|40[01]) .*\n");
  }

  @Test
  void theWindowsBinaryGivesTheSameTrip() {
    Path program = compile(Prerequisites.tool("x86_64-w64-mingw32-gcc"), "tool.exe", List.of());
    Path library =
        PackagedFmu.CONTROLLER.windowsLibraryIn(
            PackagedFmu.unzip(PackagedFmu.CONTROLLER.file(), work.resolve("plain")));
    Path copy = work.relativize(library);

    String windows =
        Wine.command(program, copy.toString().replace('/', '\\'), VARIABLES.guid(), "iterate", 60)
            .in(work)
            .run();

    assertThat(windows.strip())
        .isEqualTo(run("once", 60).in(Workspace.newFolder("modelica")).run().strip());
  }

  @Test
  void whatGoesWrongIsAModelicaErrorInTheControllersOwnWords() {
    assertThat(run("once", 5).run()).startsWith("error: EcoDrive: ").contains("deadline");
    assertThat(run("once", -1).run()).startsWith("error: EcoDrive: trip.deadline is -1");
    assertThat(run("typo", 60).run()).startsWith("error: EcoDrive: ").contains("100% #1");
    assertThat(run("rollback", 60).run()).contains("sample 8 came where 11 was due");
    assertThat(new Command(tool, "/no/such.so", VARIABLES.guid(), "once", 60).run())
        .contains("cannot load /no/such.so", "No such file");
  }

  private Command run(String habit, int deadline) {
    Path library = PackagedFmu.CONTROLLER.linuxLibraryIn(unpacked);
    return new Command(tool, library, VARIABLES.guid(), habit, deadline).in(work);
  }

  private static Path compile(Path compiler, String name, List<String> linking) {
    Path program = Workspace.folder().resolve(name);
    Path folder = ROOT.resolve("verification/host-tests/src/test/c/modelica");
    List<String> references =
        MACROS.entrySet().stream()
            .map(macro -> "-D" + macro.getKey() + "=" + reference(macro.getValue()))
            .toList();
    new Command(
            compiler,
            List.of("-std=c89", "-pedantic", "-Wall", "-Wextra", "-Werror"),
            List.of("-I", folder, "-I", ROOT.resolve("modelica/EcoDrive/Resources/Include")),
            references,
            List.of("-o", program, folder.resolve("tool.c")),
            linking)
        .run();
    return program;
  }

  private static int reference(String name) {
    return VARIABLES.find(name).orElseThrow().valueReference();
  }
}

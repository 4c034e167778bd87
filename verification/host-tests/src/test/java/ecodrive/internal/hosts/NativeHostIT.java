package ecodrive.internal.hosts;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs each scenario of the C host, which has no JVM of its own and the plain C locale. */
class NativeHostIT {
  private static Path impostor;

  @BeforeAll
  static void compileTheImpostor() {
    impostor =
        NativeHost.compileForLinux(
            "impostor",
            List.of(
                NativeHost.SOURCES.resolve("impostor.c"),
                NativeHost.SOURCES.resolve("host/system.c"),
                NativeHost.SHIM.resolve("bytes.c")));
  }

  @TestFactory
  Stream<DynamicTest> asPackaged() {
    return scenarios(NativeHost.plain(), "");
  }

  @TestFactory
  Stream<DynamicTest> underAddressAndUndefinedBehaviourSanitizers() throws IOException {
    return scenarios(NativeHost.sanitized(), Command.QUICK_START);
  }

  private static Stream<DynamicTest> scenarios(NativeHost host, String javaOptions) {
    return NativeHost.scenariosIn(new Command(host.program()).run()).stream()
        .map(
            name ->
                dynamicTest(name.replace('_', ' '), () -> run(host.command(name), javaOptions)));
  }

  private static void run(Command scenario, String javaOptions) {
    scenario
        .in(Workspace.newFolder("scenario"))
        .with("IMPOSTOR", impostor)
        .with("ECODRIVE_JAVA_OPTIONS", javaOptions)
        .run();
  }
}

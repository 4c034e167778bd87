package ecodrive.internal.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The win64 binaries under Wine, each with a {@link Relay} to a Linux worker in place of Java. */
class WindowsHostIT {
  /** Kept between runs, because making it takes longer than the tests. */
  private static final Path PREFIX =
      Prerequisites.projectRoot().resolve("verification/host-tests/target/wine");

  private static Path wine;
  private static Path host;
  private static Path java;
  private static Path plant;
  private static Path controller;
  private static Relay relay;

  @BeforeAll
  static void prepare() throws IOException {
    NativeHost.requireLinux();
    wine = Prerequisites.tool("wine64", "wine");
    Path compiler = Prerequisites.tool("x86_64-w64-mingw32-gcc");
    plant = PackagedFmu.PLANT.unpack();
    controller = PackagedFmu.CONTROLLER.unpack();
    List<Path> sources = NativeHost.sources(NativeHost.SOURCES, "host", "scenarios", "windows");
    // Time is all the worker's business, and its many steps are slow through the relay.
    sources.removeIf(source -> source.endsWith("time.c") && !Command.SOAK);
    List<Object> options = List.of("-municode", "-static", "-D__USE_MINGW_ANSI_STDIO");
    host =
        NativeHost.compile(
            compiler, "host.exe", Stream.concat(options.stream(), sources.stream()).toList());
    java =
        NativeHost.compile(
            compiler, "java.exe", List.of(NativeHost.SOURCES.resolve("relay.c"), "-lws2_32"));
    Map<String, Path> resources = new HashMap<>();
    for (Path fmu : List.of(plant, controller)) {
      Path folder = fmu.resolve("resources");
      resources.put(Files.readString(folder.resolve("worker.options")), folder);
    }
    relay = new Relay(resources);
    Files.createDirectories(PREFIX);
    inPrefix(new Command(Prerequisites.tool("wineserver"), "--persistent=60")).run();
    inPrefix(new Command(wine, "wineboot")).run();
    Path share = Files.createDirectories(PREFIX.resolve("dosdevices/unc/server")).resolve("share");
    Files.deleteIfExists(share);
    Files.createSymbolicLink(share, plant);
  }

  @AfterAll
  static void stopWine() throws IOException {
    if (relay != null) {
      relay.close();
      inPrefix(new Command(Prerequisites.tool("wineserver"), "--kill")).run();
    }
  }

  private static Command inPrefix(Command command) {
    return command
        .with("WINEPREFIX", PREFIX)
        .with("WINEDEBUG", "-all")
        .with("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=")
        .without("DISPLAY");
  }

  private static String run(String... scenario) {
    return inPrefix(new Command(wine, host, "Z:" + plant, "Z:" + controller, List.of(scenario)))
        .with("ECODRIVE_JAVA", "Z:" + java)
        .with("RELAY_PORT", relay.port())
        .without("JAVA_HOME")
        .in(Workspace.newFolder("windows"))
        .run();
  }

  @TestFactory
  Stream<DynamicTest> underWine() {
    List<String> all = NativeHost.scenariosIn(inPrefix(new Command(wine, host)).run());
    return all.stream().map(name -> dynamicTest(name.replace('_', ' '), () -> run(name)));
  }

  @Test
  void theCommuteGivesTheSameBitsAsOnLinux() {
    String linux = NativeHost.plain().command().in(Workspace.newFolder("linux")).run();
    assertThat(TripResult.in(run())).isEqualTo(TripResult.in(linux));
  }
}

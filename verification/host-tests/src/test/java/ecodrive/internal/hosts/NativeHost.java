package ecodrive.internal.hosts;

import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The C host of src/test/c, compiled, with the unpacked FMUs that it is to load. */
record NativeHost(Path program, Path plant, Path controller) {
  static final Path SOURCES =
      Prerequisites.projectRoot().resolve("verification/host-tests/src/test/c");
  static final Path SHIM = Prerequisites.projectRoot().resolve("fmu-runtime/src/main/c");

  private static final List<String> SANITIZERS =
      List.of(
          "-g", "-fsanitize=address,undefined,float-cast-overflow", "-fno-sanitize-recover=all");

  private static NativeHost plain;

  /** With the FMUs just as they were packed. */
  static synchronized NativeHost plain() {
    if (plain == null) {
      Path program = compileForLinux("host", linuxHostSources());
      plain = new NativeHost(program, PackagedFmu.PLANT.unpack(), PackagedFmu.CONTROLLER.unpack());
    }
    return plain;
  }

  /** With the host and the FMUs' shim built under AddressSanitizer and UBSan. */
  static NativeHost sanitized() throws IOException {
    Prerequisites.require(hasSanitizers(), "the C compiler's AddressSanitizer");
    Path program = compileForLinux("sanitized-host", SANITIZERS, linuxHostSources());
    List<String> shared = List.of("-shared", "-fPIC", "-fvisibility=hidden");
    Path shim = compileForLinux("shim.so", SANITIZERS, shared, sources(SHIM, "", "posix"));
    NativeHost host =
        new NativeHost(program, PackagedFmu.PLANT.unpack(), PackagedFmu.CONTROLLER.unpack());
    Files.write(PackagedFmu.PLANT.linuxLibraryIn(host.plant), Files.readAllBytes(shim));
    Files.write(PackagedFmu.CONTROLLER.linuxLibraryIn(host.controller), Files.readAllBytes(shim));
    return host;
  }

  private static boolean hasSanitizers() {
    String gcc = new Command(Prerequisites.tool("cc"), "-print-file-name=libasan.so").run();
    return Path.of(gcc.strip()).isAbsolute();
  }

  private static List<Path> linuxHostSources() {
    return sources(SOURCES, "host", "scenarios", "linux");
  }

  static void requireLinux() {
    Prerequisites.require(System.getProperty("os.name").equals("Linux"), "Linux");
  }

  static Path compileForLinux(String name, List<?>... inputs) {
    requireLinux();
    List<Object> words = new ArrayList<>();
    Stream.of(inputs).forEach(words::addAll);
    words.addAll(List.of("-pthread", "-ldl", "-lm"));
    return compile(Prerequisites.tool("cc"), name, words);
  }

  static Path compile(Path compiler, String name, List<?> inputs) {
    Path output = Workspace.folder().resolve(name);
    new Command(compiler, "-Wall", "-Wextra", "-Werror", "-I", SHIM, "-o", output, inputs).run();
    return output;
  }

  static List<Path> sources(Path root, String... folders) {
    List<Path> sources = new ArrayList<>();
    for (String folder : folders) {
      try (Stream<Path> files = Files.list(root.resolve(folder))) {
        files.filter(file -> file.toString().endsWith(".c")).sorted().forEach(sources::add);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return sources;
  }

  /** The names in what the host prints when it has no arguments. */
  static List<String> scenariosIn(String listing) {
    List<String> names =
        listing.lines().filter(l -> l.startsWith("scenario ")).map(l -> l.split(" ")[1]).toList();
    if (names.isEmpty()) {
      throw new AssertionError("the host lists no scenario: " + listing);
    }
    return names;
  }

  /** With no scenario, it drives the built-in commute. */
  Command command(String... scenario) {
    return new Command(program, plant, controller, List.of(scenario))
        .with("LANG", "C")
        .with("LC_ALL", "C");
  }
}

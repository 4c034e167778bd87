package ecodrive.internal.hosts;

import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Compiles the C host, and the sources in an FMU. */
final class CCompiler {
  /** Java's integers wrap. Checks through calls compile in half the time of checks in line. */
  private static final List<String> SANITIZERS =
      List.of(
          "-fsanitize=address,undefined,float-cast-overflow",
          "-fno-sanitize-recover=all",
          "-fwrapv",
          "--param=asan-instrumentation-with-call-threshold=0");

  private static final Path ROOT = Prerequisites.projectRoot();

  private CCompiler() {}

  static void requireLinux() {
    Prerequisites.require(System.getProperty("os.name").equals("Linux"), "Linux");
  }

  static List<String> sanitizers() {
    requireLibrary("libasan.so", "AddressSanitizer");
    return SANITIZERS;
  }

  static List<String> for32Bits() {
    requireLibrary("../lib32/libc.so", "a C library for 32 bits");
    return List.of("-m32", "-msse2", "-mfpmath=sse");
  }

  private static void requireLibrary(String file, String what) {
    String library = new Command(Prerequisites.tool("cc"), "-print-file-name=" + file).run();
    Prerequisites.require(Path.of(library.strip()).isAbsolute(), what);
  }

  /**
   * Replaces an unpacked FMU's Linux binary as FMPy does: from one file, with no option of ours
   * that bears on the code. It leaves the object as {@code sources/all.o}.
   */
  static void rebuild(Path unpacked, List<String> options) {
    Path library = filesIn(unpacked.resolve("binaries/linux64")).get(0);
    Path object = compile(unpacked, options);
    new Command(Prerequisites.tool("cc"), options, "-shared", object, "-o", library, "-lm").run();
  }

  /** Returns the object file of an unpacked FMU's sources. */
  static Path compile(Path unpacked, List<String> options) {
    Path sources = unpacked.resolve("sources");
    new Command(quick("cc"), options, "-fPIC", "-c", "all.c").in(sources).run();
    return sources.resolve("all.o");
  }

  /** A compiler's command, which spares GCC work that changes no byte of its output. */
  static List<String> quick(String name) {
    String compiler = Prerequisites.tool(name).toString();
    return new Command(compiler, "--version").run().contains("Free Software Foundation")
        ? List.of(compiler, "--param=ggc-min-heapsize=500000", "-ftrack-macro-expansion=0")
        : List.of(compiler);
  }

  static Path linuxHost(String name, List<String> options) {
    List<String> libraries = List.of("-pthread", "-ldl", "-lm");
    return host(Prerequisites.tool("cc"), name, "linux", options, libraries);
  }

  static Path windowsHost() {
    Path compiler = Prerequisites.tool("x86_64-w64-mingw32-gcc");
    List<String> options = List.of("-municode", "-static", "-D__USE_MINGW_ANSI_STDIO");
    return host(compiler, "host.exe", "windows", options, List.of());
  }

  private static Path host(
      Path compiler, String name, String system, List<String> options, List<String> libraries) {
    Path program = Workspace.folder().resolve(name);
    List<Path> sources =
        Stream.of("host", "scenarios", system)
            .flatMap(
                part ->
                    filesIn(ROOT.resolve("verification/host-tests/src/test/c/" + part)).stream())
            .filter(file -> file.toString().endsWith(".c"))
            .toList();
    List<Object> checks =
        List.of(
            "-Wall",
            "-Wextra",
            "-Werror",
            "-D_FILE_OFFSET_BITS=64",
            "-I",
            ROOT.resolve("fmu-native/src/main/c"));
    new Command(compiler, checks, options, "-o", program, sources, libraries).run();
    return program;
  }

  private static List<Path> filesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

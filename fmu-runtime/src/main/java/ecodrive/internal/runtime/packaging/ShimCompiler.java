package ecodrive.internal.runtime.packaging;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Compiles the shim for the local platform, and for Windows where MinGW-w64 is installed. */
public final class ShimCompiler {
  /** The name of the compiled libraries. Each FMU gets a copy under its own name. */
  static final String LIBRARY = "shim";

  private static final String CROSS_COMPILER = "x86_64-w64-mingw32-gcc";

  private final Path sources;
  private final Path binaries;

  private ShimCompiler(Path sources, Path binaries) {
    this.sources = sources;
    this.binaries = binaries;
  }

  /** The arguments are the folder of the sources and the folder for the libraries. */
  public static void main(String[] args) throws IOException, InterruptedException {
    ShimCompiler compiler = new ShimCompiler(Path.of(args[0]), Path.of(args[1]));
    Platform local = Platform.local();
    String cc = System.getenv().getOrDefault("CC", local == Platform.WIN64 ? "gcc" : "cc");
    if (!compiler.compile(local, cc)) {
      System.err.println("The FMUs need a C compiler: install '" + cc + "', or name one in CC.");
      System.exit(1);
    }
    String cross = System.getenv().getOrDefault("WINDOWS_CC", CROSS_COMPILER);
    if (local != Platform.WIN64 && !compiler.compile(Platform.WIN64, cross)) {
      System.err.println(
          cross
              + " is missing, so the FMUs get a "
              + local.folder()
              + " binary and none for win64.");
    }
  }

  /** Returns false if the compiler is not installed. */
  private boolean compile(Platform platform, String compiler)
      throws IOException, InterruptedException {
    Path library = binaries.resolve(platform.library(LIBRARY)).toAbsolutePath();
    Path stamp = library.resolveSibling("built-from.txt");
    List<String> command = command(platform, compiler, library);
    String recipe = command + " " + sourcesHash();
    if (Files.exists(library) && Files.exists(stamp) && Files.readString(stamp).equals(recipe)) {
      return true;
    }
    Files.createDirectories(library.getParent());
    Files.deleteIfExists(library);
    Files.deleteIfExists(stamp);
    Process process;
    try {
      process = new ProcessBuilder(command).directory(sources.toFile()).inheritIO().start();
    } catch (IOException e) {
      return false;
    }
    if (process.waitFor() != 0) {
      throw new IOException("this command failed: " + String.join(" ", command));
    }
    Files.writeString(stamp, recipe, StandardCharsets.UTF_8);
    return true;
  }

  private List<String> command(Platform platform, String compiler, Path library)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.addAll(Files.exists(Path.of(compiler)) ? List.of(compiler) : words(compiler));
    command.addAll(words("-std=c11 -O2 -Wall -Wextra -shared -U_FORTIFY_SOURCE"));
    // A newer compiler's new warning must not stop a user's build.
    if (System.getenv("ECODRIVE_STRICT") != null) {
      command.add("-Werror");
    }
    command.addAll(List.of("-o", library.toString()));
    command.addAll(sourceFiles(""));
    command.addAll(sourceFiles(platform.sourceFolder()));
    command.addAll(words(platformOptions(platform)));
    return command;
  }

  private static String platformOptions(Platform platform) {
    return switch (platform) {
      // Before glibc 2.34, dladdr and the mutexes are in these two libraries.
      case LINUX64 ->
          "-s -fPIC -fvisibility=hidden -Wl,-Bsymbolic,-z,defs,--no-as-needed"
              + " -l:libdl.so.2 -l:libpthread.so.0";
      case WIN64 -> "-s -static -D__USE_MINGW_ANSI_STDIO=0 -Wl,--no-insert-timestamp";
      case DARWIN64 -> "-fvisibility=hidden";
    };
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split(" +"));
  }

  private List<String> sourceFiles(String folder) throws IOException {
    try (Stream<Path> files = Files.list(sources.resolve(folder))) {
      return files
          .map(file -> sources.relativize(file).toString())
          .filter(name -> name.endsWith(".c"))
          .sorted()
          .toList();
    }
  }

  private long sourcesHash() throws IOException {
    long hash = 0;
    for (Path file : Archive.filesUnder(sources)) {
      hash = hash * Integer.MAX_VALUE + Arrays.hashCode(Files.readAllBytes(file));
    }
    return hash;
  }
}

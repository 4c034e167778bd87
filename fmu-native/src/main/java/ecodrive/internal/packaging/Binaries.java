package ecodrive.internal.packaging;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Compiles an FMU's sources for each platform that has a compiler, side by side. */
final class Binaries {
  private static final String OPTIONS =
      "-std=c11 -g0 -shared -Werror=implicit-function-declaration"
          + " -U_FORTIFY_SOURCE -fno-math-errno -DFMI2_OVERRIDE_FUNCTION_PREFIX"
          + " -fwrapv -fno-strict-aliasing -ffp-contract=off -DECODRIVE_JAVA_ARITHMETIC";

  /**
   * GCC spends a third of its time on its own garbage and on the origins of macros. And it takes
   * the checks in a small function for reasons not to inline it.
   */
  private static final String GCC_OPTIONS =
      "--param=ggc-min-heapsize=1000000 -ftrack-macro-expansion=0"
          + " --param=max-inline-insns-single=150";

  private static final List<String> WARNINGS = List.of("-Wall", "-Wextra", "-Werror");

  private record Job(List<String> command, Process process, Stamp stamp) {}

  private final Path sources;
  private final Map<String, String> environment;
  private final List<Job> jobs = new ArrayList<>();

  private Binaries(Path sources, Map<String, String> environment) {
    this.sources = sources;
    this.environment = environment;
  }

  /** Returns the libraries. One that is up to date is not compiled again. */
  static Map<Platform, Path> compile(
      Path sources, Path folder, String name, Map<String, String> environment)
      throws IOException, InterruptedException {
    Binaries binaries = new Binaries(sources, environment);
    Map<Platform, Path> libraries = new EnumMap<>(Platform.class);
    try {
      for (Platform platform : Platform.values()) {
        Path library = folder.resolve(platform.library(name)).toAbsolutePath();
        if (binaries.start(platform, library)) {
          libraries.put(platform, library);
        } else if (platform == Platform.local()) {
          throw new IllegalArgumentException(
              "The FMUs need a C compiler: install gcc, or name one in CC.");
        }
      }
      binaries.finish();
    } finally {
      binaries.jobs.forEach(job -> job.process.destroy());
    }
    return libraries;
  }

  /** Returns false if the platform has no compiler. */
  private boolean start(Platform platform, Path library) throws IOException {
    List<String> command = new ArrayList<>(platform.compiler(environment));
    Optional<String> version = command.isEmpty() ? Optional.empty() : version(command);
    if (version.isEmpty()) {
      return false;
    }
    if (version.get().contains("Free Software Foundation")) {
      command.addAll(List.of(GCC_OPTIONS.split(" ")));
    }
    if (command.stream().noneMatch(word -> word.startsWith("-O"))) {
      command.add("-O2");
    }
    command.addAll(List.of(OPTIONS.split(" ")));
    command.addAll(List.of("-o", sources.toAbsolutePath().relativize(library).toString(), "all.c"));
    command.addAll(List.of(platform.options().split(" ")));
    List<String> strict = Stream.concat(command.stream(), WARNINGS.stream()).toList();
    Stamp strictStamp = new Stamp(library, version.get() + strict, List.of(sources));
    // A newer compiler's new warning must not stop a user's build.
    if (environment.containsKey("ECODRIVE_STRICT")) {
      command = strict;
    }
    Stamp stamp = new Stamp(library, version.get() + command, List.of(sources));
    // Warnings change no byte, so a library that has passed them serves any build.
    if (!stamp.isCurrent() && !strictStamp.isCurrent()) {
      stamp.clear();
      ProcessBuilder compiler = new ProcessBuilder(command).directory(sources.toFile());
      jobs.add(new Job(command, compiler.inheritIO().start(), stamp));
    }
    return true;
  }

  /** Empty if the compiler is not installed. */
  private static Optional<String> version(List<String> compiler) {
    ProcessBuilder question =
        new ProcessBuilder(new ArrayList<>(compiler)).redirectErrorStream(true);
    question.command().add("--version");
    try (InputStream answer = question.start().getInputStream()) {
      return Optional.of(new String(answer.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException notInstalled) {
      return Optional.empty();
    }
  }

  private void finish() throws IOException, InterruptedException {
    for (Job job : jobs) {
      if (job.process.waitFor() != 0) {
        throw new IllegalArgumentException(
            "This failed in " + sources + ": " + String.join(" ", job.command));
      }
      job.stamp.set();
    }
  }
}

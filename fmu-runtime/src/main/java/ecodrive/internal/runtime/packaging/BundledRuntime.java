package ecodrive.internal.runtime.packaging;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Links a Java runtime with just the modules that a worker uses, and puts it into an FMU. */
final class BundledRuntime {
  private BundledRuntime() {}

  /**
   * Adds the runtime for a platform.
   *
   * @param jdk one for that platform, of the running JDK's version
   * @param scratch a folder in which to work
   */
  static void addTo(Archive fmu, Platform platform, Path jdk, Path scratch) throws IOException {
    Path work = Files.createTempDirectory(scratch, "runtime");
    try {
      Path jar = Files.write(work.resolve("worker.jar"), fmu.files().get("resources/worker.jar"));
      String modules = run("jdeps", "--print-module-deps", "--ignore-missing-deps", jar.toString());
      Path image = work.resolve("image");
      link(jdk, modules.strip(), image);
      if (platform == Platform.local()) {
        archiveClasses(image);
      }
      fmu.addAll("resources/runtime/" + platform.folder() + "/", Archive.read(image));
      fmu.addAll(
          "documentation/licenses/java-" + platform.folder() + "/",
          Archive.read(image.resolve("legal")));
    } finally {
      delete(work);
    }
  }

  private static void link(Path jdk, String modules, Path image) throws IOException {
    // Route files come in legacy code pages, which no class reference shows jdeps.
    run(
        "jlink",
        "--module-path=" + jdk.resolve("jmods"),
        "--add-modules=jdk.charsets," + modules,
        "--no-header-files",
        "--no-man-pages",
        "--output=" + image);
  }

  /** The archive of the JDK's own classes shortens each start. The runtime works without it. */
  private static void archiveClasses(Path image) throws IOException {
    ProcessBuilder dump =
        new ProcessBuilder(image.resolve("bin/java").toString(), "-Xshare:dump")
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    dump.start().onExit().join();
  }

  private static String run(String tool, String... arguments) throws IOException {
    StringWriter output = new StringWriter();
    StringWriter errors = new StringWriter();
    ToolProvider provider =
        ToolProvider.findFirst(tool).orElseThrow(() -> new IOException("this JDK has no " + tool));
    if (provider.run(new PrintWriter(output), new PrintWriter(errors), arguments) != 0) {
      throw new IOException(tool + " failed: " + output + errors);
    }
    return output.toString();
  }

  private static void delete(Path folder) throws IOException {
    List<Path> deepestFirst;
    try (Stream<Path> paths = Files.walk(folder)) {
      deepestFirst = paths.sorted(Comparator.reverseOrder()).toList();
    }
    for (Path path : deepestFirst) {
      Files.delete(path);
    }
  }
}

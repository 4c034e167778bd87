package ecodrive.internal.runtime.packaging;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
      link(platform, jdk, modules.strip(), image);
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

  private static void link(Platform platform, Path jdk, String modules, Path image)
      throws IOException {
    List<String> options = new ArrayList<>(List.of("--no-header-files", "--no-man-pages"));
    // Users' files come in legacy code pages, which no class reference shows to jdeps.
    options.add("--add-modules=jdk.charsets," + modules);
    options.add("--output=" + image);
    // The local JDK may have no jmods: from Java 24 on, it can link from its own image.
    if (platform != Platform.local()) {
      options.add("--module-path=" + jdk.resolve("jmods"));
    }
    run("jlink", options.toArray(String[]::new));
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

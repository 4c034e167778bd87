package ecodrive.internal.runtime.packaging;

import ecodrive.internal.runtime.ModelFactory;
import ecodrive.internal.runtime.Variables;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;

/** Packs the model on this JVM's class path, the shim and the documentation into an FMU. */
public final class Packager {
  private final Map<String, String> settings = new HashMap<>();
  private final Archive fmu = new Archive();

  private Packager(String[] args) {
    for (String argument : args) {
      String[] pair = argument.split("=", 2);
      settings.put(pair[0], pair[1]);
    }
  }

  /**
   * Each argument is NAME=VALUE: {@code model} (a class), {@code version}, {@code stopTime} and
   * {@code stepSize} (of the default experiment, in s), {@code licence} (a file), {@code binaries}
   * (from {@link ShimCompiler}), {@code out} (a folder), {@code selfContained}, and {@code
   * windowsJdk} (may be empty).
   */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    new Packager(args).pack();
  }

  private void pack() throws IOException, ReflectiveOperationException {
    Variables variables = ModelFactory.of(setting("model")).get().variables();
    Path out = Files.createDirectories(Path.of(setting("out")));
    boolean selfContained = Boolean.parseBoolean(setting("selfContained"));
    List<String> libraries = WorkerJar.addTo(fmu, setting("model"), classPath());
    List<Platform> platforms = compiledPlatforms();
    if (selfContained) {
      platforms = bundleRuntimes(platforms, out);
    }
    for (Platform platform : platforms) {
      String name = "binaries/" + platform.library(variables.modelName());
      fmu.add(name, Files.readAllBytes(shim(platform)));
    }
    fmu.add(
        "modelDescription.xml",
        ModelDescription.of(
            variables,
            setting("version"),
            Double.parseDouble(setting("stopTime")),
            Double.parseDouble(setting("stepSize"))));
    addDocumentation(variables, platforms, libraries, selfContained);
    Path partial = Files.write(out.resolve("fmu.partial"), fmu.zip(ZipEntry.DEFLATED));
    Files.move(
        partial, out.resolve(variables.modelName() + ".fmu"), StandardCopyOption.REPLACE_EXISTING);
  }

  private static List<Path> classPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .toList();
  }

  private Path shim(Platform platform) {
    return Path.of(setting("binaries"), platform.library(ShimCompiler.LIBRARY));
  }

  private List<Platform> compiledPlatforms() throws IOException {
    if (!Files.exists(shim(Platform.local()))) {
      throw new IOException(shim(Platform.local()) + " is missing; build with Maven's -am");
    }
    return Arrays.stream(Platform.values()).filter(p -> Files.exists(shim(p))).toList();
  }

  /** Returns the platforms that got one. The rest are left out, or the FMU would need Java. */
  private List<Platform> bundleRuntimes(List<Platform> platforms, Path scratch) throws IOException {
    Map<Platform, Path> jdks = new EnumMap<>(Platform.class);
    jdks.put(Platform.local(), Path.of(System.getProperty("java.home")));
    if (!setting("windowsJdk").isEmpty()) {
      jdks.put(Platform.WIN64, Path.of(setting("windowsJdk")));
    }
    for (Platform platform : platforms) {
      Path jdk = jdks.get(platform);
      if (jdk == null) {
        System.err.println("The self-contained FMU has no win64 part without -Dfmu.windowsJdk.");
      } else {
        BundledRuntime.addTo(fmu, platform, jdk, scratch);
      }
    }
    return platforms.stream().filter(jdks::containsKey).toList();
  }

  private void addDocumentation(
      Variables variables, List<Platform> platforms, List<String> libraries, boolean selfContained)
      throws IOException {
    String java = Text.resource(selfContained ? "java-bundled.txt" : "java-needed.txt").strip();
    String folders = platforms.stream().map(Platform::folder).collect(Collectors.joining(", "));
    fmu.add("documentation/licenses/LICENSE.txt", Files.readAllBytes(Path.of(setting("licence"))));
    fmu.add(
        "documentation/externalDependencies.txt",
        Text.resource("externalDependencies.txt")
            .replace("${java}", java)
            .replace("${libraries}", libraries.isEmpty() ? "none" : String.join(", ", libraries)));
    fmu.add(
        "documentation/index.html",
        Text.resource("index.html")
            .replace("${name}", variables.modelName())
            .replace("${version}", setting("version"))
            .replace("${description}", Text.escaped(variables.modelDescription()))
            .replace("${platforms}", folders)
            .replace("${java}", java)
            .replace("${tables}", VariableTables.html(variables)));
  }

  private String setting(String name) {
    String value = settings.get(name);
    if (value == null) {
      throw new IllegalArgumentException("the argument " + name + "=... is missing");
    }
    return value;
  }
}

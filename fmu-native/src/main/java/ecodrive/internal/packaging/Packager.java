package ecodrive.internal.packaging;

import ecodrive.internal.runtime.Model;
import ecodrive.internal.runtime.Variables;
import ecodrive.internal.runtime.packaging.Documentation;
import ecodrive.internal.runtime.packaging.ModelDescription;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** Compiles the model on this JVM's class path, and packs it with its sources into an FMU. */
public final class Packager {
  private static final String LICENCES = "documentation/licenses/";

  private final Map<String, String> settings = new HashMap<>();
  private final ClassPath classes = new ClassPath();
  private final Archive fmu = new Archive();

  private Packager(String[] args) {
    for (String argument : args) {
      String[] pair = argument.split("=", 2);
      settings.put(pair[0], pair[1]);
    }
  }

  /**
   * Each argument is NAME=VALUE: {@code model} (a class), {@code version}, {@code stopTime} and
   * {@code stepSize} (of the default experiment, in s), {@code project} (its root folder) and
   * {@code out} (a folder).
   */
  public static void main(String[] args)
      throws IOException, ReflectiveOperationException, InterruptedException {
    try {
      new Packager(args).pack();
    } catch (IllegalArgumentException e) {
      // The launcher shows the lines that are marked as Maven marks its own.
      String.valueOf(e.getMessage()).lines().forEach(line -> System.err.println("[ERROR] " + line));
      System.exit(1);
    }
  }

  private void pack() throws IOException, ReflectiveOperationException, InterruptedException {
    Class<? extends Model> model = Class.forName(setting("model")).asSubclass(Model.class);
    Variables variables = model.getConstructor().newInstance().variables();
    String name = variables.modelName();
    Path project = Path.of(setting("project"));
    Path out = Path.of(setting("out"));
    Path work = out.resolve("native");

    addLicences(project);
    Path written = project.resolve("fmu-native/src/main/c");
    Path sources = Sources.gather(written, work, model.getName(), name, classes);
    fmu.addAll("sources/", Archive.read(sources));
    Map<Platform, Path> libraries = Binaries.compile(sources, work, name, System.getenv());
    for (Map.Entry<Platform, Path> library : libraries.entrySet()) {
      fmu.add("binaries/" + library.getKey().library(name), Files.readAllBytes(library.getValue()));
    }
    List<String> platforms = libraries.keySet().stream().map(Platform::folder).toList();
    System.out.println(name + ".fmu has binaries for " + String.join(", ", platforms) + ".");

    fmu.add(
        "modelDescription.xml",
        ModelDescription.of(
            variables,
            setting("version"),
            Double.parseDouble(setting("stopTime")),
            Double.parseDouble(setting("stepSize"))));
    fmu.add(
        "documentation/index.html", Documentation.index(variables, setting("version"), platforms));
    Path partial = Files.write(out.resolve("fmu.partial"), fmu.zip());
    Files.move(partial, out.resolve(name + ".fmu"), StandardCopyOption.REPLACE_EXISTING);
  }

  private void addLicences(Path project) throws IOException {
    fmu.add(LICENCES + "LICENSE.txt", Files.readAllBytes(project.resolve("LICENSE")));
    SortedMap<String, Archive> libraries = classes.licences();
    Archive teavm = Archive.read(project.resolve("fmu-native/src/main/licenses"));
    Path apache = project.resolve("distribution/src/licenses/Apache-2.0.txt");
    teavm.add("Apache-2.0.txt", Files.readAllBytes(apache));
    libraries.put("teavm", teavm);
    libraries.forEach((library, files) -> fmu.addAll(LICENCES + library + "/", files));
    fmu.add(
        "documentation/externalDependencies.txt",
        Documentation.dependencies(List.copyOf(libraries.keySet())));
  }

  private String setting(String name) {
    String value = settings.get(name);
    if (value == null) {
      throw new IllegalArgumentException("the argument " + name + "=... is missing");
    }
    return value;
  }
}

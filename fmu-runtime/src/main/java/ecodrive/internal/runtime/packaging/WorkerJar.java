package ecodrive.internal.runtime.packaging;

import ecodrive.internal.runtime.worker.Launcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;

/**
 * Puts a model's class path into an FMU as one jar, with the licences of any libraries in it. The
 * worker opens that jar at its start, so it outlives the deletion of the unpacked FMU.
 */
final class WorkerJar {
  private static final String OWN_CLASSES = "ecodrive/";
  private static final String BUILD_TOOLS = WorkerJar.class.getPackageName().replace('.', '/');

  private WorkerJar() {}

  /** Returns the names of the third-party libraries. */
  static List<String> addTo(Archive fmu, String modelClass, List<Path> classPath)
      throws IOException {
    Archive jar = new Archive();
    List<String> libraries = new ArrayList<>();
    for (Path element : classPath) {
      Map<String, byte[]> files = Files.exists(element) ? Archive.read(element).files() : Map.of();
      files.forEach(
          (name, content) -> {
            if (isNeededToRun(name)) {
              jar.add(name, content);
            }
          });
      if (!files.isEmpty() && files.keySet().stream().noneMatch(n -> n.startsWith(OWN_CLASSES))) {
        String library = element.getFileName().toString().replaceFirst("\\.jar$", "");
        addLicences(fmu, library, files);
        libraries.add(library);
      }
    }
    // The FMU compresses it as a whole, and the worker starts sooner for not inflating.
    fmu.add("resources/worker.jar", jar.zip(ZipEntry.STORED));
    String main = Launcher.class.getName() + " " + modelClass;
    fmu.add("resources/worker.options", Text.resource("worker.options").replace("${main}", main));
    return libraries;
  }

  private static boolean isNeededToRun(String name) {
    return !name.startsWith("META-INF/")
        && !name.startsWith(BUILD_TOOLS)
        && !name.equals("module-info.class");
  }

  private static void addLicences(Archive fmu, String library, Map<String, byte[]> files) {
    Archive licences = new Archive();
    files.forEach(
        (name, content) -> {
          if (name.toUpperCase(Locale.ROOT).matches("META-INF/(LICEN[CS]E|NOTICE)[^/]*")) {
            licences.add(name.substring(name.indexOf('/') + 1), content);
          }
        });
    if (licences.files().isEmpty()) {
      throw new IllegalStateException(library + " carries no licence to pass on with the FMU");
    }
    fmu.addAll("documentation/licenses/" + library + "/", licences);
  }
}

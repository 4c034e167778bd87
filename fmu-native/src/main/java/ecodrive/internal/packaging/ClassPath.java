package ecodrive.internal.packaging;

import ecodrive.internal.classlib.text.CompatibilityForms;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** This JVM's class path, sorted into the project's own parts, its libraries and the compiler. */
final class ClassPath {
  private static final String OWN_FOLDER = "ecodrive/";
  private static final String BUILD_TOOLS = "ecodrive/internal/runtime/packaging/";
  private static final Pattern COMPILER = Pattern.compile("(teavm|joda-time|jzlib|jspecify)-.*");

  private final List<Path> program = new ArrayList<>();
  private final List<String> compiler = new ArrayList<>();

  ClassPath() {
    for (String element : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path path = Path.of(element);
      if (COMPILER.matcher(path.getFileName().toString()).matches()) {
        compiler.add(path.getFileName().toString());
      } else if (Files.exists(path)) {
        program.add(path);
      }
    }
  }

  /** For something that is made from all of it. */
  Stamp stamp(Path product, String recipe) throws IOException {
    return new Stamp(product, recipe + compiler + Runtime.version(), program);
  }

  /** The files that the compiled Java can read, by name. */
  SortedMap<String, byte[]> resources() throws IOException {
    SortedMap<String, byte[]> resources = new TreeMap<>();
    resources.put(CompatibilityForms.RESOURCE, CompatibilityForms.table());
    for (Path element : program) {
      Archive.read(element)
          .files()
          .forEach(
              (name, content) -> {
                if (name.startsWith(OWN_FOLDER)
                    && !name.startsWith(BUILD_TOOLS)
                    && !name.endsWith(".class")) {
                  resources.put(name, content);
                }
              });
    }
    return resources;
  }

  /** The licence files of each third-party library, by the library's name. */
  SortedMap<String, Archive> licences() throws IOException {
    SortedMap<String, Archive> licences = new TreeMap<>();
    for (Path element : program) {
      Map<String, byte[]> files = Archive.read(element).files();
      if (!files.isEmpty() && files.keySet().stream().noneMatch(n -> n.startsWith(OWN_FOLDER))) {
        String library = element.getFileName().toString().replaceFirst("\\.jar$", "");
        licences.put(library, licenceFiles(library, files));
      }
    }
    return licences;
  }

  private static Archive licenceFiles(String library, Map<String, byte[]> files) {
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
    return licences;
  }
}

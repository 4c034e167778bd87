package ecodrive.internal.packaging;

import ecodrive.internal.compiler.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;

/** Gathers an FMU's C sources: the written ones, the translated model and its resources. */
final class Sources {
  private static final int BYTES_PER_LINE = 24;

  private Sources() {}

  /**
   * Leaves them in the folder "sources" of the work folder, and returns that. The model is not
   * translated again while its classes stay the same.
   */
  static Path gather(
      Path written, Path work, String modelClass, String modelName, ClassPath classes)
      throws IOException {
    Path model = work.resolve("model.c");
    Path resources = work.resolve("resources.c");
    Stamp stamp = classes.stamp(model, modelClass);
    if (!stamp.isCurrent()) {
      stamp.clear();
      Files.writeString(resources, resourceTable(classes.resources()));
      Files.writeString(model, Translator.translate(modelClass, modelName));
      stamp.set();
    }
    Path folder = Files.createDirectories(work.resolve("sources"));
    for (Path stale : Archive.filesUnder(folder)) {
      Files.delete(stale);
    }
    for (Path file : Archive.filesUnder(written)) {
      Path copy = folder.resolve(written.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
    Files.copy(model, folder.resolve(model.getFileName()));
    Files.copy(resources, folder.resolve(resources.getFileName()));
    Files.writeString(
        folder.resolve("model_prefix.h"), "#define FMI2_FUNCTION_PREFIX " + modelName + "_\n");
    return folder;
  }

  private static String resourceTable(SortedMap<String, byte[]> resources) {
    StringBuilder table =
        new StringBuilder("/* Generated from the resources of the Java code. */\n");
    table.append("static const Resource RESOURCES[] = {\n");
    resources.forEach(
        (name, content) -> {
          table.append("{\"%s\", %d, (const unsigned char[]){".formatted(name, content.length));
          for (int i = 0; i < content.length; i++) {
            table.append(i % BYTES_PER_LINE == 0 ? "\n" : "");
            table.append(Byte.toUnsignedInt(content[i])).append(',');
          }
          table.append("0}},\n");
        });
    return table.append("{NULL, 0, NULL}};\n").toString();
  }
}

package ecodrive.internal.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small inputs for the command line, and readers of what it writes. */
public final class Fixtures {
  private Fixtures() {}

  /** Writes 800 m with one dip and one crest, which a trip drives in about a minute. */
  public static Path shortRoad(Path file) throws IOException {
    StringBuilder text = new StringBuilder("distance_m,elevation_m\n");
    for (int distance = 0; distance <= 800; distance += 10) {
      double elevation = 50 + 6 * Math.cos(distance / 100.0);
      text.append(String.format(Locale.ROOT, "%d,%.3f\n", distance, elevation));
    }
    return Files.writeString(file, text);
  }

  /** Writes a zip archive of these entries, each a text or an array of bytes. */
  public static Path zip(Path file, Map<String, ?> entries) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, ?> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(
            entry.getValue() instanceof byte[] bytes
                ? bytes
                : entry.getValue().toString().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  /** One column of a CSV file, with NaN for an empty cell. */
  public static double[] column(Path file, String name) throws IOException {
    List<String> lines = Files.readAllLines(file);
    int index = Arrays.asList(lines.get(0).split(",", -1)).indexOf(name);
    return lines.stream()
        .skip(1)
        .map(line -> line.split(",", -1)[index])
        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }

  public static double last(Path file, String name) throws IOException {
    double[] values = column(file, name);
    return values[values.length - 1];
  }

  /** Everything under a folder, by relative name. */
  public static List<String> contents(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.skip(1)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }
}

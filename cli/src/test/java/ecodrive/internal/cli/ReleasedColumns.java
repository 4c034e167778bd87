package ecodrive.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/** The header of each file that a release wrote. New columns go after them. */
public final class ReleasedColumns {
  /** The folders with each release's lists. */
  static final List<Path> RELEASES =
      List.of(
          Path.of("src/test/resources/released-1.0"), Path.of("src/test/resources/released-1.1"));

  private ReleasedColumns() {}

  public static void assertIn(Path folder, String... files) throws IOException {
    for (String file : files) {
      String header = Files.readAllLines(folder.resolve(file)).get(0);
      assertThat(released(file))
          .as(file)
          .isNotEmpty()
          .allSatisfy(columns -> assertThat(header + ",").startsWith(columns + ","));
    }
  }

  private static List<String> released(String file) throws IOException {
    List<String> found = new ArrayList<>();
    for (Path release : RELEASES) {
      Properties headers = new Properties();
      try (Reader in = Files.newBufferedReader(release.resolve("columns.txt"))) {
        headers.load(in);
      }
      if (headers.containsKey(file)) {
        found.add(headers.getProperty(file));
      }
    }
    return found;
  }
}

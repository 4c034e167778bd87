package ecodrive.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;

/** The header of each file that release 1.0 wrote. New columns go after them. */
public final class ReleasedColumns {
  private ReleasedColumns() {}

  public static void assertIn(Path folder, String... files) throws IOException {
    Properties headers = new Properties();
    try (Reader in =
        Files.newBufferedReader(Path.of("src/test/resources/released-1.0/columns.txt"))) {
      headers.load(in);
    }
    for (String file : files) {
      String header = Files.readAllLines(folder.resolve(file)).get(0);
      assertThat(header + ",").as(file).startsWith(headers.getProperty(file) + ",");
    }
  }
}

package ecodrive.internal.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.Stream;

/** A folder that lasts for one measurement. */
final class Scratch {
  private Scratch() {}

  static <T> T with(Function<Path, T> measurement) {
    try {
      Path folder = Files.createTempDirectory("ecodrive-benchmark");
      try {
        return measurement.apply(folder);
      } finally {
        try (Stream<Path> all = Files.walk(folder)) {
          for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(path);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

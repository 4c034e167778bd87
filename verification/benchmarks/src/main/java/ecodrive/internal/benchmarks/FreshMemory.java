package ecodrive.internal.benchmarks;

import ecodrive.internal.master.system.Scratch;
import java.nio.file.Path;
import java.util.function.Function;

/** An empty memory folder that lasts for one measurement. */
final class FreshMemory {
  private FreshMemory() {}

  static <T> T with(Function<Path, T> measurement) {
    try (Scratch scratch = Scratch.create()) {
      return measurement.apply(scratch.path());
    }
  }
}

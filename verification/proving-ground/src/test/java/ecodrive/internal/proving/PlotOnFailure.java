package ecodrive.internal.proving;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Writes the last trips of a test that fails to {@code target/plots}. JUnit finds it as a service.
 */
public final class PlotOnFailure implements AfterEachCallback {
  @Override
  public void afterEach(ExtensionContext test) throws IOException {
    List<Outcome> trips = TripPlot.recent();
    if (test.getExecutionException().isPresent()) {
      String name =
          test.getRequiredTestMethod().getName()
              + Integer.toHexString(test.getUniqueId().hashCode());
      for (int i = 0; i < trips.size(); i++) {
        Path file =
            Files.createDirectories(Path.of("target", "plots"))
                .resolve(name + "-" + (i + 1) + ".svg");
        Files.writeString(file, TripPlot.svg(trips.get(i)));
        test.getExecutionException()
            .get()
            .addSuppressed(new AssertionError("plot: " + file.toAbsolutePath()));
      }
    }
  }
}

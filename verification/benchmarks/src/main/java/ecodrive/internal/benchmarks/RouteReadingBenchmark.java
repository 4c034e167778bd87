package ecodrive.internal.benchmarks;

import ecodrive.route.Route;
import ecodrive.route.Routes;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/** Times the reading of routes from 10 to 1,000 km. In linear time, a row's cost stays level. */
public final class RouteReadingBenchmark {
  private static final int[] KILOMETRES = {10, 100, 1000};
  private static final int REPEATS = 5;
  private static final double METRES_PER_DEGREE = 111_319.49;

  private enum Format {
    CLEAN("clean table", 10, "distance_m,elevation_m\n", ""),
    DIRTY("noisy table", 10, "distance_m,elevation_m\n", ""),
    VECTO("VECTO", 1, "<s>,<v>,<grad>,<stop>\n", ""),
    GPX("noisy GPX", 10, "<gpx><trk><trkseg>\n", "</trkseg></trk></gpx>\n");

    final String label;
    final int spacing;
    final String start;
    final String end;

    Format(String label, int spacing, String start, String end) {
      this.label = label;
      this.spacing = spacing;
      this.start = start;
      this.end = end;
    }

    String row(int distance, Random random) {
      double height = 300 + 40 * Math.sin(distance / 800.0);
      long noisy = Math.round(height + random.nextGaussian());
      return switch (this) {
        case CLEAN -> distance + "," + height + "\n";
        case DIRTY -> distance + "," + noisy + "\n";
        case VECTO -> distance + ",85," + 5 * Math.cos(distance / 800.0) + ",0\n";
        case GPX ->
            "<trkpt lat='0' lon='%s'><ele>%s</ele></trkpt>\n"
                .formatted(1 + distance / METRES_PER_DEGREE, noisy);
      };
    }
  }

  private RouteReadingBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    long start = System.nanoTime();
    Routes.builtIn();
    print("built-in route, first call: %.1f ms", (System.nanoTime() - start) / 1e6);
    Path file = Files.createTempFile("ecodrive-route", ".txt");
    try {
      write(file, Format.CLEAN, 5);
      print("5 km clean table, first call: %.1f ms%n", milliseconds(file, 5));
      print("| format | km | MB | median ms | ns a row |%n|---|---|---|---|---|");
      for (Format format : Format.values()) {
        write(file, format, 100);
        medianMilliseconds(file, 100); // Warms the compiler up.
        for (int kilometres : KILOMETRES) {
          write(file, format, kilometres);
          double time = medianMilliseconds(file, kilometres);
          double rows = 1000.0 * kilometres / format.spacing;
          double megabytes = Files.size(file) / 1e6;
          print(
              "| %s | %d | %.2f | %.1f | %.0f |",
              format.label, kilometres, megabytes, time, 1e6 * time / rows);
        }
      }
    } finally {
      Files.delete(file);
    }
  }

  private static void write(Path file, Format format, int kilometres) throws IOException {
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(format.start);
      for (int distance = 0; distance <= 1000 * kilometres; distance += format.spacing) {
        out.write(format.row(distance, random));
      }
      out.write(format.end);
    }
  }

  private static double medianMilliseconds(Path file, int kilometres) {
    double[] times = new double[REPEATS];
    Arrays.setAll(times, i -> milliseconds(file, kilometres));
    Arrays.sort(times);
    return times[REPEATS / 2];
  }

  private static double milliseconds(Path file, int kilometres) {
    long start = System.nanoTime();
    Route route = Routes.read(file);
    double time = (System.nanoTime() - start) / 1e6;
    if (Math.abs(route.length() / 1000 / kilometres - 1) > 0.01) {
      throw new IllegalStateException(kilometres + " km were read as " + route.length() + " m");
    }
    return time;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}

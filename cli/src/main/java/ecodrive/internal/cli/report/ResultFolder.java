package ecodrive.internal.cli.report;

import ecodrive.internal.master.system.Scratch;
import ecodrive.internal.master.trip.Trace;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The output folder. Files are gathered elsewhere and moved in together, so that a run that fails
 * or is interrupted leaves an earlier run's results as they were.
 */
public final class ResultFolder implements AutoCloseable {
  /** The trace of the {@code cruise} trip, where that is not the first trip. */
  public static final String BASELINE = "baseline.csv";

  public static final String COASTING = "coasting.csv";

  private static final String REPORT = "report.html";
  private static final Pattern TRACE_FILE =
      Pattern.compile("trip-\\d{3,}\\.csv|(baseline|coasting)\\.csv");
  private static final Pattern SERIES_FOLDER =
      Pattern.compile("(planned|sampled|polynomial|cruise|coasting)-[\\d.]+s");

  private final Path folder;
  private final Scratch staging;

  /**
   * Creates nothing yet.
   *
   * @throws IllegalArgumentException if the folder could not be written
   */
  public ResultFolder(Path folder) {
    this.folder = folder;
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new IllegalArgumentException("--out " + folder + ": " + existing + " is not a folder");
    }
    if (!Files.isWritable(existing)) {
      throw new IllegalArgumentException("--out " + folder + ": cannot write to " + existing);
    }
    staging = Scratch.create();
  }

  /** Whether a run may replace a trace of this name in its folder. */
  public static boolean mayReplace(String name) {
    return TRACE_FILE.matcher(name).matches();
  }

  /** The name of a trip's trace. */
  public static String tripFile(int trip) {
    return String.format(Locale.ROOT, "trip-%03d.csv", trip);
  }

  /** Adds a trace, under a name relative to the folder. */
  public void addTrace(String name, Trace trace) {
    try {
      Csv.TRACE.write(stage(name), trace.samples());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Where to write a further file, which is then moved in with the others. */
  public Path stage(String name) throws IOException {
    return withParents(staging.path().resolve(name));
  }

  /** Adds the table of trips and the report, and replaces an earlier run. Gives the report. */
  public Path publish(Report report) throws IOException {
    Csv.TRIPS.write(
        stage("trips.csv"),
        report.series().stream().flatMap(series -> series.trips().stream()).toList());
    Files.writeString(stage(REPORT), HtmlReport.render(report));
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    removeEarlierResults();
    try (Stream<Path> staged = Files.walk(staging.path())) {
      for (Path file : staged.filter(Files::isRegularFile).toList()) {
        Path target = folder.resolve(staging.path().relativize(file));
        Files.move(file, withParents(target), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    return folder.resolve(REPORT);
  }

  private void removeEarlierResults() throws IOException {
    // Without the columns that were added since, so that every release's traces are known.
    String traceHeader = Csv.TRACE.header().replaceFirst("(?<=expected_arrival_s).*", "");
    remove(folder, TRACE_FILE, traceHeader);
    remove(folder, Pattern.compile("sumo-(trips|others)\\.csv"), "trip,seed,driver,");
    remove(folder, Pattern.compile("sumo-powertrain\\.csv"), "speed_mps,wheel_force_n,");
    remove(folder, Pattern.compile("sumo-traces\\.csv"), "trip,driver,time_s,");
    for (Path series : entries(folder, SERIES_FOLDER)) {
      if (Files.isDirectory(series, LinkOption.NOFOLLOW_LINKS)
          && remove(series, TRACE_FILE, traceHeader)) {
        series.toFile().delete(); // Only if nothing else is in it.
      }
    }
  }

  /** A file is ours only if it starts as ours do: its name alone may be a user's. */
  private static boolean remove(Path place, Pattern name, String start) throws IOException {
    byte[] header = start.getBytes(StandardCharsets.UTF_8);
    boolean found = false;
    for (Path file : entries(place, name)) {
      if (Files.isRegularFile(file) && Files.isReadable(file) && startsWith(file, header)) {
        Files.delete(file);
        found = true;
      }
    }
    return found;
  }

  private static boolean startsWith(Path file, byte[] start) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(start.length), start);
    }
  }

  private static List<Path> entries(Path place, Pattern name) throws IOException {
    try (Stream<Path> all = Files.list(place)) {
      return all.filter(entry -> name.matcher(String.valueOf(entry.getFileName())).matches())
          .toList();
    }
  }

  private static Path withParents(Path file) throws IOException {
    Path parent = Objects.requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    return file;
  }

  @Override
  public void close() {
    staging.close();
  }
}

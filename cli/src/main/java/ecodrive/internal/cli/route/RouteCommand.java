package ecodrive.internal.cli.route;

import ecodrive.internal.cli.input.InputFile;
import ecodrive.internal.route.RouteWriter;
import ecodrive.internal.route.format.RouteReading;
import ecodrive.internal.text.OutputFile;
import ecodrive.internal.text.TextFile;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ecodrive route}. */
@Command(
    name = "route",
    description = "Show how a route file is read: length, climb, limits, stops.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class RouteCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description =
          "A track (GPX, TCX, KML, GeoJSON, NMEA), a cycle, a log, or a table as text or xlsx.")
  private Path file;

  @Option(
      names = "--out",
      paramLabel = "CLEAN.csv",
      description = "Also write the route as it was understood, in the clean format.")
  private @Nullable Path clean;

  @Override
  public void run() {
    RouteReading reading = InputFile.route(file);
    if (clean != null) {
      OutputFile.requireDistinct(clean, file);
      RouteWriter.write(reading.route(), clean);
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println(TextFile.oneLine(file.toString()));
    RouteSummary.lines(reading).forEach(out::println);
    if (clean != null) {
      out.println("Wrote " + TextFile.oneLine(clean.toString()));
    }
  }
}

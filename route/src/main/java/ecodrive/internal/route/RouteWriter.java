package ecodrive.internal.route;

import ecodrive.internal.route.elevation.Cleaner;
import ecodrive.internal.route.elevation.Profile;
import ecodrive.internal.route.elevation.UnknownHeights;
import ecodrive.internal.route.format.TableFormat;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.OutputFile;
import ecodrive.route.Route;
import java.nio.file.Path;

/** Writes the clean format, with every digit needed to read the same route back. */
public final class RouteWriter {
  private RouteWriter() {}

  /**
   * Writes a route file.
   *
   * @throws IllegalArgumentException with one line that names the file and the cause
   */
  public static void write(Route route, Path file) {
    OutputFile.write(file, text(route));
  }

  /** The text of a route file. It has limits, stops and bends only if the route does. */
  public static String text(Route route) {
    // Each column brings those before it, so a reader that goes by position cannot mix them up.
    boolean bends = route.points().stream().anyMatch(point -> point.curvature() > 0);
    boolean stops = bends || route.points().stream().anyMatch(point -> point.stop() > 0);
    boolean limits =
        stops || route.points().stream().anyMatch(point -> Double.isFinite(point.speedLimit()));
    StringBuilder text = new StringBuilder("distance_m,elevation_m");
    text.append(limits ? ",speed_limit_mps" : "").append(stops ? ",stop_s" : "");
    text.append(bends ? ",curvature_per_m" : "").append('\n');
    for (Route.Point point : route.points()) {
      text.append(Decimals.exact(point.distance()));
      text.append(',').append(Decimals.exact(point.elevation()));
      if (limits) {
        double limit = point.speedLimit();
        text.append(',').append(Double.isFinite(limit) ? Decimals.exact(limit) : "Infinity");
      }
      if (stops) {
        text.append(',').append(Decimals.exact(point.stop()));
      }
      if (bends) {
        text.append(',').append(Decimals.exact(point.curvature()));
      }
      text.append('\n');
    }
    if (wouldBeCleaned(route)) {
      text.append(TableFormat.KEEP_ELEVATION).append('\n');
    }
    return text.toString();
  }

  private static boolean wouldBeCleaned(Route route) {
    double[] distances = route.points().stream().mapToDouble(Route.Point::distance).toArray();
    double[] heights = route.points().stream().mapToDouble(Route.Point::elevation).toArray();
    UnknownHeights.blank(heights);
    return !Cleaner.isClean(new Profile(distances, heights));
  }
}

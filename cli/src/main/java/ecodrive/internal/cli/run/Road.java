package ecodrive.internal.cli.run;

import ecodrive.internal.controller.session.Parameter;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.setup.Side;
import ecodrive.internal.route.RouteReader;
import ecodrive.internal.route.format.RouteReading;
import ecodrive.internal.text.Decimals;
import ecodrive.route.Route;
import ecodrive.route.Routes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The road of a run, as far as the master needs it: for the deadline and the report.
 *
 * @param isDefault whether neither a file nor another length was given
 * @param notes what was changed or assumed in reading its file
 */
record Road(String name, Route route, boolean isDefault, List<String> notes) {
  /** Reads the files that the settings name. */
  static Road of(Settings settings) {
    String file = settings.controller().text(Settings.ROUTE_FILE);
    if (!file.isEmpty()) {
      if (settings.controller().isSet(Parameter.ROUTE_LENGTH.key())) {
        throw new IllegalArgumentException(file + " gives the length, so leave out route.length");
      }
      return read(Path.of(file));
    }
    double length = settings.controller().checked(Parameter.ROUTE_LENGTH);
    Road whole = ofPlant(settings.plant());
    boolean isDefault = whole.isDefault && length == Parameter.ROUTE_LENGTH.defaultValue();
    return new Road(whole.name, hillsOf(whole.route, length), isDefault, whole.notes);
  }

  private static Road ofPlant(Side plant) {
    if (!plant.hasParameter(Settings.ROUTE_FILE)) {
      // Nothing is known of its hills.
      Route level = new Route(List.of(new Route.Point(0, 0), new Route.Point(1, 0)));
      return new Road("The plant's own road", level, true, List.of());
    }
    String file = plant.text(Settings.ROUTE_FILE);
    return file.isEmpty()
        ? new Road("Built-in commute", Routes.builtIn(), true, List.of())
        : read(Path.of(file));
  }

  private static Road read(Path file) {
    RouteReading reading = RouteReader.read(file);
    return new Road(String.valueOf(file.getFileName()), reading.route(), false, reading.notes());
  }

  /** A controller that has no file drives {@code route.length}, and knows no limit or stop. */
  private static Route hillsOf(Route route, double length) {
    List<Route.Point> points = new ArrayList<>();
    for (Route.Point point : route.points()) {
      if (point.distance() < length) {
        points.add(new Route.Point(point.distance(), point.elevation()));
      }
    }
    points.add(new Route.Point(length, route.elevationAt(length)));
    return new Route(points);
  }

  /** A file's name is its road's id, so that roads of one length can share a memory folder. */
  static String idOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** With the name and notes of the road that it was copied from, unless it is another. */
  Road describedAs(Road original) {
    return route.points().equals(original.route.points()) ? original : this;
  }

  /** The name and size, in a few words. */
  String description() {
    int stops = route.stops().size();
    return name
        + (", " + Decimals.rounded(route.length() / 1000, 2) + " km")
        + (stops == 0 ? "" : ", " + stops + (stops == 1 ? " stop" : " stops"));
  }
}

package ecodrive.internal.cli.sumo;

import ecodrive.controller.EcoDriveController;
import ecodrive.internal.cli.options.DriveOptions;
import ecodrive.internal.controller.session.Parameter;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.setup.Side;
import ecodrive.internal.sumo.road.Commute;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.text.Decimals;
import ecodrive.route.Route;
import java.nio.file.Path;
import java.util.List;

/** The FMUs' parameters: the user's, and then those that follow from the scenario. */
final class SumoSettings {
  /** Kept beyond the gap below which SUMO counts a collision, in m. */
  private static final double GAP_MARGIN = 0.5;

  private SumoSettings() {}

  /** What the options ask for, checked as far as is possible without SUMO. */
  static Settings asked(DriveOptions options, Settings defaults) {
    Settings settings = options.applyTo(defaults);
    Side controller = settings.controller();
    if (controller.isSet(Settings.ROUTE_FILE)
        || settings.plant().isSet(Settings.ROUTE_FILE)
        || controller.isSet(Parameter.ROUTE_LENGTH.key())) {
      throw new IllegalArgumentException(
          "the road comes from SUMO, so route.file and route.length cannot be set");
    }
    List<Double> deadlines = options.deadlines();
    if (deadlines.size() + (controller.isSet(Settings.DEADLINE) ? 1 : 0) > 1) {
      throw new IllegalArgumentException("sumo takes one deadline, but several were given");
    }
    return deadlines.isEmpty()
        ? settings
        : settings.withController(Settings.DEADLINE, Decimals.exact(deadlines.get(0)));
  }

  /** Adds the road, and each default that the scenario gives. */
  static Settings forCommute(Settings asked, Commute commute, Path routeFile, Path memory) {
    double highestLimit =
        commute.route().points().stream().mapToDouble(Route.Point::speedLimit).max().orElseThrow();
    double maxSpeed = Math.min(highestLimit, Parameter.MAX_SPEED.max());
    double minGap = Math.max(Parameter.MIN_GAP.defaultValue(), commute.minGap() + GAP_MARGIN);
    Settings settings = asked.with(Settings.ROUTE_FILE, routeFile.toString());
    settings = withDefault(settings, Parameter.MAX_SPEED.key(), Decimals.exact(maxSpeed));
    settings = withDefault(settings, Parameter.MIN_GAP.key(), Decimals.exact(minGap));
    settings = withDefault(settings, "route.id", roadId(commute.scenario()));
    return withDefault(settings, Settings.MEMORY, memory.toString());
  }

  /** The least time in s on an empty road with green lights. */
  static double shortestTime(Settings settings, Route route) {
    Side controller = settings.controller();
    double shortest =
        EcoDriveController.shortestTripTime(
            controller.vehicle(), route, controller.checked(Parameter.MAX_SPEED));
    if (!Double.isFinite(shortest)) {
      throw new IllegalArgumentException(
          "the route is too steep for this vehicle; check the network's heights, the force limits"
              + " and vehicle.mass");
    }
    return shortest;
  }

  static Settings withDefault(Settings settings, String name, String value) {
    return settings.controller().isSet(name) ? settings : settings.withController(name, value);
  }

  private static String roadId(Scenario scenario) {
    String file = String.valueOf(scenario.configuration().getFileName());
    return file.replaceFirst("\\.sumocfg$", "") + "-" + scenario.vehicleId();
  }
}

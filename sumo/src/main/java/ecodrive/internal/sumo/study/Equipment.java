package ecodrive.internal.sumo.study;

import ecodrive.internal.controller.session.Parameter;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.setup.Side;
import ecodrive.internal.route.RouteWriter;
import ecodrive.internal.sumo.drive.Car;
import ecodrive.internal.sumo.road.Commute;
import ecodrive.internal.sumo.road.Fleet;
import ecodrive.internal.sumo.type.Body;
import ecodrive.internal.sumo.type.CarType;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.vehicle.powertrain.Powertrain;
import ecodrive.route.Route;
import ecodrive.vehicle.EnergyMaps;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Gives each car its controller's parameters: those that the scenario implies, and then the user's.
 */
public final class Equipment {

  private static final String ACTUATION = "controller.actuation";
  private static final String ROUTE_ID = "route.id";

  private record Fitted(Settings settings, Vehicle vehicle) {}

  /** Cars share a memory if they drive one road with one body and powertrain. */
  private record Peers(Path road, String emissionClass, Body body) {}

  private final Fleet fleet;
  private final Settings defaults;
  private final UnaryOperator<Settings> options;
  private final Path folder;
  private final Map<String, Fitted> types = new HashMap<>();
  private final IdentityHashMap<Route, Map<Double, Path>> roads = new IdentityHashMap<>();
  private final Map<Peers, String> routeIds = new HashMap<>();

  private Equipment(Fleet fleet, Settings defaults, UnaryOperator<Settings> options, Path folder) {
    this.fleet = fleet;
    this.defaults = defaults;
    this.options = options;
    this.folder = folder;
  }

  /**
   * The fleet's cars, in its order.
   *
   * @param options applies what the user has asked for
   * @param folder for the roads, the energy maps and, unless the user has named one, the memory
   */
  public static List<Entrant> fit(
      Fleet fleet, Settings defaults, UnaryOperator<Settings> options, Path folder) {
    Equipment equipment = new Equipment(fleet, defaults, options, folder);
    return fleet.commutes().stream().map(equipment::fit).toList();
  }

  private Entrant fit(Commute commute) {
    Fitted type = types.computeIfAbsent(commute.type().id(), id -> fit(commute.type()));
    Path road =
        roads
            .computeIfAbsent(commute.route(), route -> new HashMap<>())
            .computeIfAbsent(commute.type().gradeShare(), share -> write(commute.route(), share));
    Peers peers = new Peers(road, commute.type().emissionClass(), commute.type().body());
    double limit = Math.min(commute.highestLimit(), Parameter.MAX_SPEED.max());
    Settings settings = type.settings().with(Settings.ROUTE_FILE, road.toString());
    settings = withDefault(settings, Parameter.MAX_SPEED.key(), Decimals.exact(limit));
    settings =
        withDefault(settings, ROUTE_ID, routeIds.computeIfAbsent(peers, p -> routeId(commute)));
    double maxSpeed = settings.controller().checked(Parameter.MAX_SPEED);
    // Until SUMO's driver has shown otherwise, it enters at the limit.
    return new Entrant(
        new Car(commute, type.vehicle(), maxSpeed), settings, commute.route().speedLimitAt(0));
  }

  private Fitted fit(CarType type) {

    Settings implied =
        defaults
            .withController(ACTUATION, "speed")
            .withController(Parameter.MIN_GAP.key(), Decimals.exact(type.minGap()))
            .withController(Parameter.TIME_HEADWAY.key(), Decimals.exact(type.headway()))
            .withController(Settings.MEMORY, folder.resolve("memory").toString());
    for (Map.Entry<VehicleParameter, Double> value : type.parameters().entrySet()) {
      implied = implied.with(value.getKey().key(), Decimals.exact(value.getValue()));
    }
    Side plant = options.apply(implied).plant();
    if (!declaresPowertrain(plant)) {
      Path map = folder.resolve("powertrain-" + types.size() + ".csv");
      EnergyMaps.write(map, type.rates().mapFor(plant.vehicle()));
      implied = implied.with(Settings.POWERTRAIN_FILE, map.toString());
    }
    Settings settings = options.apply(implied);
    Vehicle vehicle = settings.plant().vehicle();
    requireSameEnergy(type, Powertrain.of(vehicle).isElectric());
    return new Fitted(settings, vehicle);
  }

  /** Otherwise SUMO would score, and the meter would show, what the car does not use. */
  private static void requireSameEnergy(CarType type, boolean electric) {
    if (electric != type.electric()) {
      throw new IllegalArgumentException(
          electric
              ? "the powertrain given is electric, but SUMO's type '%s' burns fuel; give the type"
                      .formatted(type.id())
                  + " emissionClass=\"Energy/unknown\" or an MMPEVEM model"
              : "the powertrain given burns fuel, but SUMO's type '%s' is electric; leave out"
                      .formatted(type.id())
                  + " fuel.*, powertrain.file and driveline.file");
    }
  }

  private static boolean declaresPowertrain(Side side) {
    return side.values().keySet().stream()
        .anyMatch(
            name ->
                name.equals(Settings.POWERTRAIN_FILE)
                    || name.equals(Settings.DRIVELINE_FILE)
                    || name.startsWith("fuel."));
  }

  /**
   * The road with the hills that SUMO's energy model feels. On any other, the wheel force and
   * SUMO's meter would be those of two different cars.
   */
  private Path write(Route route, double gradeShare) {
    Path file =
        folder.resolve("route-" + roads.size() + "-" + Math.round(100 * gradeShare) + ".csv");
    List<Route.Point> felt =
        route.points().stream()
            .map(
                at ->
                    new Route.Point(
                        at.distance(),
                        gradeShare * at.elevation(),
                        at.speedLimit(),
                        at.stop(),
                        at.curvature()))
            .toList();
    RouteWriter.write(new Route(felt), file);
    return file;
  }

  /** The same in every run, so that a memory goes on. Which cars a share takes is not. */
  private String routeId(Commute commute) {
    String file = String.valueOf(fleet.scenario().configuration().getFileName());
    String scenario = file.replaceFirst("\\.sumocfg$", "") + "-";
    if (fleet.selection().named().contains(commute.vehicleId())) {
      return scenario + commute.vehicleId();
    }
    List<String> edges = commute.itinerary().edges();
    CarType type = commute.type();
    String identity = edges + type.emissionClass() + type.body().mass();
    return scenario + edges.get(0) + "-" + Integer.toHexString(identity.hashCode());
  }

  private static Settings withDefault(Settings settings, String name, String value) {
    return settings.controller().isSet(name) ? settings : settings.withController(name, value);
  }
}

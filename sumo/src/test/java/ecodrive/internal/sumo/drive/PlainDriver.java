package ecodrive.internal.sumo.drive;

import ecodrive.internal.master.slave.Port;
import ecodrive.internal.master.slave.Slave;
import ecodrive.route.Route;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Stands in for the controller, so that a test of the coupling depends on no tuning. It drives as
 * fast as its inputs allow; a blind one ignores vehicles and stop lines.
 */
final class PlainDriver implements Slave {
  private static final Vehicle CAR = Vehicle.CAR;
  private static final double BRAKING = 2.2;
  private static final double REACTION = 2;
  private static final double CLOSE_ENOUGH = 0.5;
  private static final double GAP = 3;

  private final Map<String, Double> values = new HashMap<>();
  private final Route route;
  private final boolean blind;
  private final Deque<Route.Point> stops;
  private double stood;

  PlainDriver(Route route, boolean blind) {
    this.route = route;
    this.blind = blind;
    stops = new ArrayDeque<>(route.stops());
  }

  @Override
  public double get(String name) {
    return values.getOrDefault(name, 0.0);
  }

  @Override
  public Map<String, Port> ports() {
    Map<String, Port> ports = new HashMap<>();
    for (String name : List.of("position", "speed", "fuelRate")) {
      ports.put(name, new Port(name, Port.Role.INPUT, Port.Type.REAL, "", ""));
    }
    for (String name : List.of("tractionForce", "brakeForce")) {
      ports.put(name, new Port(name, Port.Role.OUTPUT, Port.Type.REAL, "", ""));
    }
    return ports;
  }

  @Override
  public boolean has(String name) {
    return true;
  }

  @Override
  public void set(String name, double value) {
    values.put(name, value);
  }

  @Override
  public void step(double time, double size) {
    set("meteredFuel", get("meteredFuel") + get("fuelRate") * size);
    set("longestCycle", Math.max(get("longestCycle"), get("signal1.cycle")));
    double position = get("position");
    double speed = get("speed");
    double toStop = (stops.isEmpty() ? route.length() : stops.getFirst().distance()) - position;
    double target = Math.min(get("speedLimit"), speedToStopWithin(toStop));
    for (double ahead = 0; ahead < 100; ahead++) {
      double limit = route.speedLimitAt(position + speed + ahead);
      target = Math.min(target, Math.sqrt(limit * limit + BRAKING * ahead));
    }
    if (!blind) {
      double room = get("leadGap") - GAP + get("leadSpeed") * get("leadSpeed") / 12;
      target = Math.min(target, speedToStopWithin(Math.min(room, get("stopLineDistance"))));
    }
    double load = CAR.roadLoad(route.sineAt(position)) + CAR.dragFactor() * speed * speed;
    double push = CAR.mass() * (target - speed) * (target < speed ? 2 : 0.8);
    double force = target == 0 ? CAR.minForce() : load + push;
    set("tractionForce", Math.max(0, force));
    set("brakeForce", Math.min(0, force));

    boolean atStop = toStop < 1 && speed == 0;
    set("arrived", atStop && stops.isEmpty() ? 1 : 0);
    stood = atStop ? stood + size : 0;
    if (!stops.isEmpty() && stood >= stops.getFirst().stop()) {
      stops.removeFirst();
    }
  }

  private static double speedToStopWithin(double distance) {
    double lost = BRAKING * REACTION;
    return distance < CLOSE_ENOUGH ? 0 : Math.sqrt(lost * lost + 2 * BRAKING * distance) - lost;
  }

  @Override
  public void close() {}
}

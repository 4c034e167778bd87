package ecodrive.internal.vehicle.learning;

import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.EnergyMap.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * A learned powertrain in a few physical figures. Rates are in g/s or W. What depends on the speed
 * is given at the mean speed of the data.
 *
 * @param speed that mean, in m/s
 * @param standing the rate at rest: an engine's idling, or the auxiliary load; empty if the vehicle
 *     never stood for long enough to show it
 * @param rolling the rate while moving with no force
 * @param willansSlope what a further joule at the wheels costs, in g or J, around {@code power}
 * @param curvature by what share that cost rises from the lower half of the loads to the upper;
 *     negative where the efficiency is poor at low load
 * @param power at the wheels in W, the middle of the loads that the slope is taken over
 * @param cutOff the edge at a few speeds; empty if none was found
 * @param regeneration the share of light braking that a battery gets back; above 1 where the meter
 *     claims more than the map allows
 */
public record PowertrainSummary(
    Source source,
    double speed,
    OptionalDouble standing,
    double rolling,
    double willansSlope,
    double curvature,
    double power,
    List<Edge> cutOff,
    double regeneration,
    RegenerationLimit regenerationLimit) {
  /** At a speed in m/s, no fuel is burnt below a wheel force in N. */
  public record Edge(double speed, double force) {}

  /** In m/s. */
  private static final int EDGE_SPACING = 5;

  private static final double KMH = 3.6;
  private static final double JOULES_PER_KWH = 3.6e6;

  static PowertrainSummary of(
      PowertrainFit fit, EnergyMap map, double speed, double fastest, boolean stood) {
    double force = Math.min(fit.scales().force(), map.maxForce(speed)) / 2;
    double rolling = map.rate(speed, 0);
    double lower = map.rate(speed, force) - rolling;
    double upper = map.rate(speed, 2 * force) - map.rate(speed, force);
    List<Edge> edges = new ArrayList<>();
    for (int at = EDGE_SPACING; at < fastest + EDGE_SPACING / 2.0; at += EDGE_SPACING) {
      if (Double.isFinite(fit.cutOff().forceAt(at))) {
        edges.add(new Edge(at, fit.cutOff().forceAt(at)));
      }
    }
    double braking = fit.whileRunning(speed, -force / 2);
    // The map keeps to physics, so only the fit shows a meter that does not.
    double claimed = (fit.whileRunning(speed, 0) - braking) / (speed * force / 2);
    double recovered =
        claimed > 1 ? claimed : (rolling - map.rate(speed, -force / 2)) / (speed * force / 2);
    return new PowertrainSummary(
        map.source(),
        speed,
        stood ? OptionalDouble.of(map.rate(0, 0)) : OptionalDouble.empty(),
        rolling,
        (lower + upper) / (2 * force * speed),
        lower > 0 ? upper / lower - 1 : 0,
        force * speed,
        List.copyOf(edges),
        fit.scales().isElectric() ? recovered : 0,
        fit.running().limit());
  }

  /** The figures for a person to read, one a line. */
  List<String> lines() {
    boolean fuel = source == Source.FUEL;
    String cost =
        fuel
            ? format("%.0f g/kWh", willansSlope * JOULES_PER_KWH)
            : format("%.2f kWh/kWh", willansSlope);
    String atRest = standing.isPresent() ? rate(standing.getAsDouble()) : "not measured";
    return List.of(
        format(
            "%s: %s at rest, %s rolling at %.0f km/h",
            fuel ? "idling" : "auxiliary load", atRest, rate(rolling), speed * KMH),
        format(
            "traction: %s at the wheels, %.0f %% %s above %.0f kW than below",
            cost, 100 * Math.abs(curvature), curvature < 0 ? "less" : "more", power / 1000),
        fuel ? "cut-off: " + edges() : "regeneration: " + recovery());
  }

  private String rate(double value) {
    return source == Source.FUEL ? format("%.2f g/s", value) : format("%.2f kW", value / 1000);
  }

  private String edges() {
    List<String> edges = new ArrayList<>();
    for (Edge edge : cutOff) {
      edges.add(format("%.0f N at %.0f km/h", edge.force(), edge.speed() * KMH));
    }
    return edges.isEmpty() ? "none found" : "below " + String.join(", ", edges);
  }

  private String recovery() {
    List<String> limits = new ArrayList<>();
    if (Double.isFinite(regenerationLimit.force())) {
      limits.add(format("%.0f N", regenerationLimit.force()));
    }
    if (Double.isFinite(regenerationLimit.power())) {
      limits.add(format("%.0f kW", regenerationLimit.power() / 1000));
    }
    return format("%.0f %% of braking, ", 100 * Math.min(1, regeneration))
        + (limits.isEmpty() ? "no limit met" : "up to " + String.join(" and ", limits));
  }

  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}

package ecodrive.internal.proving;

import ecodrive.internal.vehicle.Motion;
import ecodrive.internal.vehicle.MotionState;
import ecodrive.internal.vehicle.Slope;
import ecodrive.route.Route;
import ecodrive.route.Routes;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A drive of the plant's equations over the built-in hills, at changing speeds, as a log. */
public final class Drive {
  private static final double STEP = 0.5;
  private static final Route ROAD = Routes.builtIn();

  private final List<Map<String, Double>> rows = new ArrayList<>();

  public Drive(Vehicle vehicle) {
    Motion motion = new Motion(vehicle, Slope.of(ROAD::sineAt, ROAD::nextPointAfter));
    double lastTraction = 0;
    for (double time = 0; motion.state().position() < ROAD.length(); time += STEP) {
      MotionState state = motion.state();
      double target = 15 - 11 * Math.cos(time / 19) + 3 * Math.sin(time / 4);
      double load = vehicle.roadLoad(ROAD.sineAt(state.position()));
      double force = load + 0.3 * vehicle.mass() * (target - state.speed());
      double traction = Math.max(0, Math.min(vehicle.maxForce(), force));
      rows.add(
          Map.ofEntries(
              Map.entry("time_s", time),
              Map.entry("position_m", state.position()),
              Map.entry("speed_mps", state.speed()),
              Map.entry("wheel_force_n", state.wheelForce()),
              Map.entry("traction_force_n", traction),
              Map.entry("Traction (N)", lastTraction),
              Map.entry("fuel_g", state.fuelUsed()),
              Map.entry("fuel_rate_gps", motion.fuelRate(traction)),
              Map.entry("Fuel rate (kg/h)", 3.6 * motion.fuelRate(lastTraction)),
              Map.entry("grade_rad", Math.asin(ROAD.sineAt(state.position()))),
              Map.entry("elevation_m", ROAD.elevationAt(state.position()))));
      motion.advance(traction, Math.min(0, force), STEP);
      lastTraction = traction;
    }
  }

  /** The log with the columns of a header. Those with brackets are logged after the step. */
  public String log(String header) {
    return rows.stream()
        .map(
            row ->
                Arrays.stream(header.split(","))
                    .map(name -> Objects.requireNonNull(row.get(name), name).toString())
                    .collect(Collectors.joining(",")))
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }
}

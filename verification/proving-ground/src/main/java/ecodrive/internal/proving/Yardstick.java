package ecodrive.internal.proving;

import ecodrive.route.Route;
import ecodrive.route.Routes;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A trip with a recorded reference for its fuel, which spares the tests a dynamic program. The
 * reference leaves out the force lag, so it lies a little above {@code Optimum}, as a test holds.
 *
 * @param road the name of its route file
 * @param optimum in g
 */
public record Yardstick(
    String name, String road, double deadline, double optimum, UnaryOperator<Scenario> change) {
  private static final Vehicle HEAVY_CAR =
      Vehicle.CAR.with(VehicleParameter.MASS, 1600).with(VehicleParameter.DRAG_COEFFICIENT, 0.37);

  private static final Map<Double, Double> TOWN_AND_COUNTRY =
      Map.of(0.0, 13.9, 800.0, 22.2, 1500.0, 8.3, 2600.0, 25.0, 3000.0, 16.7, 4200.0, 13.9);

  /** The default car, and a heavier one, on free roads. The last three roads are third parties'. */
  public static final List<Yardstick> ROADS =
      List.of(
          new Yardstick("hills", "hills.csv", 350, 195.94, same -> same),
          new Yardstick("hills, in a hurry", "hills.csv", 280, 210.52, same -> same),
          new Yardstick("hills, 1,600 kg car", "hills.csv", 350, 221.88, s -> s.with(HEAVY_CAR)),
          new Yardstick("flat", "flat.csv", 350, 172.16, same -> same),
          new Yardstick("TSDC", "tsdc.csv", 270, 148.73, same -> same),
          new Yardstick("regional", "regional.csv", 1400, 939.12, same -> same),
          new Yardstick("long haul", "longhaul.csv", 5200, 4176.90, same -> same));

  public static final List<Yardstick> VEHICLES =
      List.of(
          new Yardstick("hills, small car", "hills.csv", 350, 147.32, s -> s.with(Fleet.SMALL_CAR)),
          new Yardstick("hills, van", "hills.csv", 350, 413.98, s -> s.with(Fleet.VAN)),
          new Yardstick("hills, 40 t truck", "hills.csv", 350, 1893.84, s -> s.with(Fleet.TRUCK)));

  public static final List<Yardstick> LIMITS =
      List.of(
          new Yardstick("hills, six limits", "hills.csv", 430, 224.94, Yardstick::limited),
          new Yardstick("hills, six limits, tight", "hills.csv", 405, 232.61, Yardstick::limited));

  /**
   * A plant that differs from the default car by these factors, and its own optimum in g on the
   * built-in commute.
   */
  public record Mismatch(double mass, double resistance, double lag, double optimum) {
    public static final List<Mismatch> CORNERS =
        List.of(
            new Mismatch(1.2, 1.3, 2, 244.14),
            new Mismatch(1.2, 0.7, 2, 182.30),
            new Mismatch(0.8, 1.3, 2, 202.36),
            new Mismatch(0.8, 0.7, 2, 154.58));

    /** A day with sensor noise and a Jacobi master's delay. */
    public Day day(long seed) {
      Vehicle real = Fleet.altered(Vehicle.CAR, mass, resistance, lag);
      return new Day(Routes.builtIn(), real).with(Wiring.noisyJacobi(seed));
    }
  }

  /** Whether the road is one of the project's examples. */
  public boolean isSynthetic() {
    return road.equals("hills.csv") || road.equals("flat.csv");
  }

  public Scenario scenario(Function<String, Path> locate) {
    return change.apply(Scenario.of(Routes.read(locate.apply(road)), deadline));
  }

  @Override
  public String toString() {
    return name;
  }

  private static Scenario limited(Scenario free) {
    NavigableMap<Double, Double> limits = new TreeMap<>(TOWN_AND_COUNTRY);
    List<Route.Point> points =
        free.route().points().stream()
            .map(
                point ->
                    new Route.Point(
                        point.distance(),
                        point.elevation(),
                        limits.floorEntry(point.distance()).getValue(),
                        0))
            .toList();
    return Scenario.of(new Route(points), free.deadline());
  }
}

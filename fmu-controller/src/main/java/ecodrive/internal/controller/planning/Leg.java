package ecodrive.internal.controller.planning;

import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.VehicleModel;
import ecodrive.internal.controller.planning.Itinerary.Zone;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The road from one standstill to the next, cut into cells, with the highest speed at each node
 * from which every later limit and the stop can still be met.
 *
 * <p>Speeds are kept as energies, v² / 2, in which the dynamics are linear along the road.
 */
public final class Leg {
  /** The energy of 1 m/s: no plan goes slower between its stops. */
  static final double CRAWL = 0.5;

  /** Nodes at these distances in m from both ends, where the speed changes fastest. */
  private static final double[] NEAR_ENDS = {0.25, 0.75, 1.5, 3, 5, 8, 12, 17, 23, 30};

  private static final double SHORTEST_CELL = 0.2;

  /** A learned map blurs an edge in the grade. The speed keeps this many seconds of it in hand. */
  private static final double EDGE_MARGIN = 0.4;

  final double[] positions;

  /** Per cell. */
  final double[] loads;

  /** Per cell, in m/s, without a margin. */
  private final double[] limits;

  /** Per node, as energies. */
  final double[] envelope;

  private final double dwell;

  /** The leg between two positions; {@code zones} may overlap, and the lowest limit holds. */
  Leg(double from, double to, double dwell, double cell, List<Zone> zones, RoadLoad road) {
    this.dwell = dwell;
    positions = nodes(from, to, cell, zones);
    loads = new double[positions.length - 1];
    Arrays.setAll(loads, i -> road.mean(positions[i], positions[i + 1]));
    limits = new double[loads.length];
    Arrays.fill(limits, Double.POSITIVE_INFINITY);
    for (Zone zone : zones) {
      for (int i = cellAt(zone.from()); i < limits.length && positions[i] < zone.to(); i++) {
        limits[i] = Math.min(limits[i], zone.limit());
      }
    }
    envelope = new double[positions.length];
  }

  private static double[] nodes(double from, double to, double cell, List<Zone> zones) {
    DoubleStream.Builder wanted = DoubleStream.builder();
    double fine = NEAR_ENDS[NEAR_ENDS.length - 1];
    for (double distance : NEAR_ENDS) {
      if (2 * distance < to - from) {
        wanted.add(from + distance).add(to - distance);
      }
    }
    int cells = 2 * (int) Math.ceil(Math.max(1, to - from - 2 * fine) / cell / 2);
    for (int i = 1; i < cells; i++) {
      wanted.add(Numbers.between(from + fine, to - fine, (double) i / cells));
    }
    zones.forEach(zone -> wanted.add(zone.from()).add(zone.to()));
    DoubleStream.Builder nodes = DoubleStream.builder().add(from);
    double gap = Math.min(SHORTEST_CELL, (to - from) / 4);
    double last = from;
    for (double position : wanted.build().sorted().toArray()) {
      if (position - last >= gap && to - position >= gap) {
        nodes.add(position);
        last = position;
      }
    }
    return nodes.add(to).build().toArray();
  }

  /** Works the envelope out backwards from the stop, for a deceleration by road load. */
  void brakeBackwards(DoubleUnaryOperator braking, DoubleUnaryOperator margin) {
    for (int i = cells() - 1; i >= 0; i--) {
      double limit = Math.min(limits[i], limits[Math.max(0, i - 1)]);
      double allowed =
          Numbers.square(
                  limit
                      - margin.applyAsDouble(limit)
                      - Math.min(limit / 10, EDGE_MARGIN * edgeNear(i)))
              / 2;
      double reach = envelope[i + 1] + length(i) * braking.applyAsDouble(loads[i]);
      envelope[i] = Math.min(allowed, Math.max(reach, Math.min(CRAWL, length(i) / 10)));
    }
  }

  /** How sharply the load bends around a node, in m/s². */
  private double edgeNear(int node) {
    double sharpest = 0;
    for (int i = Math.max(1, node - 2); i <= Math.min(cells() - 2, node + 1); i++) {
      sharpest = Math.max(sharpest, Math.abs(loads[i - 1] - 2 * loads[i] + loads[i + 1]));
    }
    return sharpest;
  }

  int cells() {
    return loads.length;
  }

  double length(int cell) {
    return positions[cell + 1] - positions[cell];
  }

  int cellAt(double position) {
    return Numbers.intervalOf(positions, position);
  }

  /** The energy after a cell under a force. */
  double energyAfter(int cell, double energy, double force, VehicleModel vehicle) {
    double loss = vehicle.drag() * length(cell);
    return (energy * (1 - loss) + length(cell) * (force - loads[cell])) / (1 + loss);
  }

  /** The force that joins the energies at a cell's two ends. */
  double force(int cell, double[] energies, VehicleModel vehicle) {
    double drag = vehicle.drag() * (energies[cell] + energies[cell + 1]);
    return (energies[cell + 1] - energies[cell]) / length(cell) + loads[cell] + drag;
  }

  public double start() {
    return positions[0];
  }

  /** Where the vehicle aims to stand, in m. */
  public double end() {
    return positions[cells()];
  }

  /** How long it stands at the end, in s. */
  public double dwell() {
    return dwell;
  }

  /**
   * What limits the speed at a position.
   *
   * @param limit the speed limit in m/s, without a margin
   * @param energy of the envelope, which turns negative beyond the stop
   * @param slope of that energy along the road, in m/s²; zero or less
   */
  public record Ceiling(double limit, double energy, double slope) {}

  public Ceiling ceilingAt(double position) {
    int cell = cellAt(position);
    double slope = Math.min(0, (envelope[cell + 1] - envelope[cell]) / length(cell));
    // Where a limit ends, the cell after it is free from its start.
    double entry = Math.max(envelope[cell], envelope[cell + 1]);
    double energy = entry + slope * Math.max(0, position - positions[cell]);
    return new Ceiling(limits[cell], energy, slope);
  }
}

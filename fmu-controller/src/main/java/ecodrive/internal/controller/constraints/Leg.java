package ecodrive.internal.controller.constraints;

import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.controller.constraints.RoadRules.Zone;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.RoadLoad;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The road from one standstill to the next, cut into cells, with its envelope: the highest speed at
 * each node from which every later limit and the stop can still be met.
 *
 * <p>Speeds are kept as kinetic energies, v² / 2, in which the dynamics are linear along the road.
 */
public final class Leg {
  /** The energy of 1 m/s: no plan goes slower between its stops. */
  public static final double CRAWL = 0.5;

  /** Nodes at these distances in m from both ends, where the speed changes fastest. */
  private static final double[] NEAR_ENDS = {0.25, 0.75, 1.5, 3, 5, 8, 12, 17, 23, 30};

  private static final double SHORTEST_CELL = 0.2;

  private final double[] positions;
  private final double[] envelope;

  /** Per cell; the limits are in m/s, without a margin. */
  private final double[] loads;

  private final double[] limits;

  /**
   * The leg between two positions.
   *
   * @param zones may overlap, and the lowest limit holds
   * @param braking the deceleration to plan with, by road load
   */
  Leg(
      double from,
      double to,
      double cell,
      List<Zone> zones,
      RoadLoad road,
      Margins margins,
      DoubleUnaryOperator braking) {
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
    for (int i = cells() - 1; i >= 0; i--) {
      double limit = Math.min(limits[i], limits[Math.max(0, i - 1)]);
      double blur = Math.min(limit / 10, Margins.GRADE_EDGE_TIME * edgeNear(i));
      double allowed = square(margins.speedUnder(limit, 0) - blur) / 2;
      double reach = envelope[i + 1] + length(i) * braking.applyAsDouble(loads[i]);
      envelope[i] = Math.min(allowed, Math.max(reach, Math.min(CRAWL, length(i) / 10)));
    }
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

  /** How sharply the load bends around a node, in m/s². */
  private double edgeNear(int node) {
    double sharpest = 0;
    for (int i = Math.max(1, node - 2); i <= Math.min(cells() - 2, node + 1); i++) {
      sharpest = Math.max(sharpest, Math.abs(loads[i - 1] - 2 * loads[i] + loads[i + 1]));
    }
    return sharpest;
  }

  public int cells() {
    return loads.length;
  }

  public double position(int node) {
    return positions[node];
  }

  public double envelope(int node) {
    return envelope[node];
  }

  public double length(int cell) {
    return positions[cell + 1] - positions[cell];
  }

  public double load(int cell) {
    return loads[cell];
  }

  public int cellAt(double position) {
    return Numbers.intervalOf(positions, position);
  }

  /** The energy after a cell under a force. */
  public double energyAfter(int cell, double energy, double force, LongitudinalDynamics vehicle) {
    return vehicle.energyAfter(energy, force, loads[cell], length(cell));
  }

  /** The force that joins the energies at a cell's two ends. */
  public double force(int cell, double[] energies, LongitudinalDynamics vehicle) {
    return vehicle.forceBetween(energies[cell], energies[cell + 1], loads[cell], length(cell));
  }

  public double start() {
    return positions[0];
  }

  /** Where the vehicle aims to stand, in m. */
  public double end() {
    return positions[cells()];
  }

  /**
   * What limits the speed at a position.
   *
   * @param limit the speed limit in m/s, without a margin
   * @param energy of the envelope, which turns negative beyond the stop
   * @param slope of that energy along the road, in m/s²; zero or less
   */
  public record Ceiling(double limit, double energy, double slope) {
    /** The envelope's speed. */
    public double speed() {
      return Math.sqrt(2 * Math.max(0, energy));
    }
  }

  public Ceiling ceilingAt(double position) {
    int cell = cellAt(position);
    double slope = Math.min(0, (envelope[cell + 1] - envelope[cell]) / length(cell));
    // Where a limit ends, the cell after it is free from its start.
    double entry = Math.max(envelope[cell], envelope[cell + 1]);
    double energy = entry + slope * Math.max(0, position - positions[cell]);
    return new Ceiling(limits[cell], energy, slope);
  }
}

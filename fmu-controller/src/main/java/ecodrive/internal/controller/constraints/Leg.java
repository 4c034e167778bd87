package ecodrive.internal.controller.constraints;

import static ecodrive.internal.controller.model.Numbers.clamp;
import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.controller.constraints.RoadRules.Zone;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.trip.Finish;
import ecodrive.internal.controller.trip.Start;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The road from the start or a standstill to the next standstill or the end, cut into cells, with
 * its envelope: the highest speed at each node from which every later limit and the stop can still
 * be met.
 *
 * <p>Speeds are kept as kinetic energies, v² / 2, in which the dynamics are linear along the road.
 */
public final class Leg {
  /** The energy of 1 m/s: no plan goes slower between its stops. */
  public static final double CRAWL = 0.5;

  /** Nodes at these distances in m from both ends, where the speed changes fastest. */
  private static final double[] NEAR_ENDS = {0.25, 0.75, 1.5, 3, 5, 8, 12, 17, 23, 30};

  private static final double SHORTEST_CELL = 0.2;

  /** From this speed on, in m/s, an end needs no such nodes. */
  private static final double BRISK = 8;

  private final Finish finish;
  private final double entry;
  private final double[] positions;
  private final double[] envelope;

  /** What is left of the start's energy, and what is needed to gain the end's; mostly zero. */
  private final double[] runDown;

  private final double[] runUp;

  /** Per cell; the limits are in m/s, without a margin. */
  private final double[] loads;

  private final double[] limits;

  /** How a leg begins, and where and how it ends. */
  record Ends(Start from, double to, Finish finish) {}

  /**
   * How quickly plans change the speed, in m/s².
   *
   * @param braking by road load
   * @param runDown from the speed of the start
   * @param runUp to the speed of the end, by road load and speed
   */
  record Rates(DoubleUnaryOperator braking, double runDown, DoubleBinaryOperator runUp) {}

  /**
   * Lays the leg out.
   *
   * @param zones may overlap, and the lowest limit holds
   */
  Leg(Ends ends, double cell, List<Zone> zones, RoadLoad road, Margins margins, Rates rates) {
    finish = ends.finish();
    positions = nodes(ends, cell, zones);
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
    envelope[cells()] = square(finish.speed()) / 2;
    for (int i = cells() - 1; i >= 0; i--) {
      double limit = Math.min(limits[i], limits[Math.max(0, i - 1)]);
      double blur = Math.min(limit / 10, Margins.GRADE_EDGE_TIME * edgeNear(i));
      double allowed = square(margins.speedUnder(limit, 0) - blur) / 2;
      double reach = envelope[i + 1] + length(i) * rates.braking().applyAsDouble(loads[i]);
      envelope[i] = Math.min(allowed, Math.max(reach, Math.min(CRAWL, length(i) / 10)));
    }
    envelope[cells()] = Math.min(envelope[cells()], envelope[cells() - 1]);
    entry = Math.min(envelope[0], square(ends.from().speed()) / 2);
    runDown = new double[positions.length];
    Arrays.setAll(runDown, i -> Math.max(0, entry - rates.runDown() * (positions[i] - start())));
    runUp = runUp(rates.runUp());
  }

  private double[] runUp(DoubleBinaryOperator acceleration) {
    double[] energies = new double[positions.length];
    energies[cells()] = envelope[cells()];
    for (int i = cells() - 1; i >= 0 && energies[i + 1] > 0; i--) {
      double gain =
          length(i) * acceleration.applyAsDouble(loads[i], Math.sqrt(2 * energies[i + 1]));
      energies[i] = clamp(energies[i + 1] - gain, 0, envelope[i]);
    }
    return energies;
  }

  private static double[] nodes(Ends ends, double cell, List<Zone> zones) {
    double from = ends.from().position();
    double to = ends.to();
    DoubleStream.Builder wanted = DoubleStream.builder();
    double fineAfter = ends.from().speed() < BRISK ? NEAR_ENDS[NEAR_ENDS.length - 1] : 0;
    double fineBefore = ends.finish().speed() < BRISK ? NEAR_ENDS[NEAR_ENDS.length - 1] : 0;
    for (double distance : NEAR_ENDS) {
      if (2 * distance < to - from) {
        wanted.add(from + Math.min(distance, fineAfter)).add(to - Math.min(distance, fineBefore));
      }
    }
    double lowest = Math.min(from + fineAfter, (from + to) / 2);
    double highest = Math.max(to - fineBefore, (from + to) / 2);
    int cells = 2 * (int) Math.ceil(Math.max(1, to - from - (fineAfter + fineBefore)) / cell / 2);
    for (int i = 1; i < cells; i++) {
      wanted.add(Numbers.between(lowest, highest, (double) i / cells));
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

  /** The energy at the first node. */
  public double entry() {
    return entry;
  }

  /** The energy at a node from which the speed of the end is gained in time. */
  public double runUp(int node) {
    return runUp[node];
  }

  /** The speed in m/s of the same at a position. */
  public double runUpSpeedAt(double position) {
    int cell = cellAt(position);
    double share = clamp((position - positions[cell]) / length(cell), 0, 1);
    return Math.sqrt(2 * Numbers.between(runUp[cell], runUp[cell + 1], share));
  }

  /** The most energy at a node under a top speed, which gives way to the start's and the end's. */
  public double highestUnder(double top, int node) {
    return Math.min(envelope[node], Math.max(top * top / 2, Math.max(runDown[node], runUp[node])));
  }

  /** The force that holds the speed of the start. */
  public double entryForce(LongitudinalDynamics vehicle) {
    return vehicle.resistance(loads[0], Math.sqrt(2 * entry));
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

  public double end() {
    return positions[cells()];
  }

  public Finish finish() {
    return finish;
  }

  /** Where the vehicle aims to stand, in m; infinite if the leg ends at speed. */
  public double aim() {
    return finish.isAtSpeed() ? Double.POSITIVE_INFINITY : end();
  }

  /** The place that it must not pass; likewise. */
  public double stop() {
    return aim() + Margins.STOP_SHORT * Margins.stopScale(finish);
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
    if (finish.isAtSpeed() && position >= end()) {
      return new Ceiling(limits[cell], envelope[cells()], 0);
    }
    double slope = Math.min(0, (envelope[cell + 1] - envelope[cell]) / length(cell));
    // Where a limit ends, the cell after it is free from its start.
    double atNode = Math.max(envelope[cell], envelope[cell + 1]);
    double energy = atNode + slope * Math.max(0, position - positions[cell]);
    return new Ceiling(limits[cell], energy, slope);
  }
}

package ecodrive.internal.proving.optimum;

import ecodrive.internal.vehicle.powertrain.Powertrain;
import ecodrive.vehicle.Vehicle;

/**
 * Bellman's recursion over a road's cells, for the trip that minimises
 *
 * <pre>energy + price time + smoothness (cost of a joule) mass integral of (F' / mass)²</pre>
 *
 * <p>The state at an edge is the speed and the force of the cell before. Forces come from a fixed
 * set of levels, but for where the power or a speed limit holds them back.
 */
final class DynamicProgram {
  /** The energy in g or J and the time in s of a trip that was driven by the values. */
  record Run(double energy, double time) {}

  /** Each m²/s² below the lowest speed costs, in a cell, this many times its kinetic energy. */
  private static final double PRICE_OF_SLOWNESS = 200;

  /** The lowest speed gives way near the ends, to starting and stopping at this many m/s². */
  private static final double GENTLE = 0.5;

  /** Stalling costs as much as this many J/kg at the wheels. */
  private static final double PRICE_OF_STALLING = 1e6;

  private final Cells cells;
  private final Powertrain powertrain;
  private final Consumption consumption;
  private final Parabolas parabolas;
  private final double mass;
  private final double drag;
  private final double lowestSpeed;
  private final int speeds;
  private final double[] forces;

  /** What a joule per kilogram costs. */
  private final double unit;

  private final double priceOfChange;

  /** By edge, and then by speed and level. Only differences within an edge matter. */
  private final float[][] values;

  // What each level leads to, from the speed that was last tried.
  private final double[] totals;
  private final double[] nextSpeeds;
  private final double[] times;
  private final double[] energies;

  DynamicProgram(Task task, Optimum.Tuning tuning) {
    Vehicle vehicle = task.vehicle();
    cells = new Cells(task);
    powertrain = Powertrain.of(vehicle);
    mass = vehicle.mass();
    drag = vehicle.dragFactor();
    lowestSpeed = tuning.lowestSpeed();
    speeds = tuning.speeds();
    forces = levels(vehicle, tuning.forces());
    consumption = new Consumption(vehicle, forces, task.maxSpeed());
    parabolas = new Parabolas(forces);
    unit = consumption.ofAJoule() * mass;
    priceOfChange = tuning.smoothness() * unit / (mass * mass);
    values = new float[cells.count + 1][speeds * forces.length];
    totals = new double[forces.length];
    nextSpeeds = new double[forces.length];
    times = new double[forces.length];
    energies = new double[forces.length];
  }

  /** In equal steps of the square root, which are finest around the level of rolling. */
  private static double[] levels(Vehicle vehicle, int count) {
    int braking = 2 * count / 5;
    double[] levels = new double[count];
    for (int i = 0; i < count; i++) {
      double share = (i - braking) / (double) (i < braking ? braking : count - 1 - braking);
      levels[i] = share * share * (i < braking ? vehicle.minForce() : vehicle.maxForce());
    }
    return levels;
  }

  /** A price of a second, in g or J, that is usual for this vehicle. */
  double usualPrice() {
    return 2 * unit;
  }

  double idleRate() {
    return consumption.idle();
  }

  /** The best trip at a price of a second, in g or J. */
  Run drive(double price) {
    double[] row = new double[forces.length];
    double[] edge = new double[speeds * forces.length];
    for (int cell = cells.count - 1; cell > 0; cell--) {
      for (int i = 0; i < speeds; i++) {
        double speed = cells.ceilings[cell] * i / (speeds - 1);
        tryLevels(cell, speed, price);
        parabolas.envelope(totals, weightOfChange(speed), row);
        System.arraycopy(row, 0, edge, i * forces.length, forces.length);
      }
      double reference = edge[edge.length - 1];
      for (int i = 0; i < edge.length; i++) {
        values[cell][i] = (float) (edge[i] - reference);
      }
    }
    return follow(price);
  }

  private Run follow(double price) {
    double speed = 0;
    double force = 0;
    double energy = 0;
    double time = 0;
    for (int cell = 0; cell < cells.count; cell++) {
      tryLevels(cell, speed, price);
      int best = 0;
      for (int level = 0; level < forces.length; level++) {
        double change = forces[level] - force;
        totals[level] += weightOfChange(speed) * change * change;
        best = totals[level] < totals[best] ? level : best;
      }
      speed = nextSpeeds[best];
      force = forces[best];
      energy += energies[best];
      time += times[best];
    }
    return new Run(energy, time);
  }

  /** A change of force is spread over the time that a cell takes. */
  private double weightOfChange(double speed) {
    return priceOfChange * Math.sqrt(speed * speed + GENTLE * cells.length) / cells.length;
  }

  /** Crosses a cell from a speed at each level: m (w² - v²) / 2 ds = F - load - drag mean(v²). */
  private void tryLevels(int cell, double speed, double price) {
    double ds = cells.length;
    double ceiling = cells.ceilings[cell + 1];
    double inertia = mass / (2 * ds) + drag / 2;
    double toStop = cells.loads[cell] + (drag / 2 - mass / (2 * ds)) * speed * speed;
    double toCeiling = toStop + inertia * ceiling * ceiling;
    double most = powertrain.maxForce(speed);
    double floor = Math.min(lowestSpeed, Math.sqrt(2 * GENTLE * cells.fromAnEnd(cell + 1)));
    double weight = weightOfChange(speed);
    for (int level = 0; level < forces.length; level++) {
      double asked = Math.min(most, forces[level]);
      double force = Math.max(toStop, Math.min(toCeiling, asked));
      double next = Math.sqrt((force - toStop) / inertia);
      double mean = Math.max((speed + next) / 2, 1e-3);
      double time = ds / mean;
      nextSpeeds[level] = next;
      times[level] = time;
      energies[level] = time * consumption.rate(mean, (next - speed) * mean / ds, force, level);
      // A level that a limit overrides must not hide the change of force, there and back.
      double hidden = 4 * weight * (force - asked) * (force - asked);
      double slowness = Math.max(0, floor - next);
      double penalties = hidden + PRICE_OF_SLOWNESS * unit * slowness * slowness / 2;
      if (force > most || (next == 0 && ceiling > 0)) {
        penalties += PRICE_OF_STALLING * unit;
      }
      totals[level] = energies[level] + price * time + penalties + valueAt(cell + 1, next, level);
    }
  }

  /** Linear in the kinetic energy, as the value nearly is. */
  private double valueAt(int edge, double speed, int level) {
    if (cells.ceilings[edge] == 0) {
      return 0;
    }
    double place = speed * (speeds - 1) / cells.ceilings[edge];
    int i = Math.min((int) place, speeds - 2);
    double slower = values[edge][i * forces.length + level];
    double faster = values[edge][(i + 1) * forces.length + level];
    return slower + (faster - slower) * (place * place - i * i) / (2 * i + 1);
  }
}

package ecodrive.internal.controller.planning;

import static ecodrive.internal.controller.model.Numbers.between;
import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Leg;
import ecodrive.internal.controller.constraints.Margins;

/**
 * Searches a leg for where to pull and where to glide. On a map that is not convex the optimum
 * pulses and glides, which no descent from a steady speed finds.
 *
 * <pre>
 * V[i](v, F before) = min over F of  cell cost(v, F) + w (F - F before)² / dt + V[i + 1](v', F)
 * </pre>
 *
 * <p>The grids are coarse, since {@link TripOptimiser} refines the result.
 */
final class DynamicProgram {
  private static final int SPEEDS = 40;

  /**
   * The forces to choose from: these shares of the brakes, the glide, and these of the traction.
   */
  private static final double[] BRAKE_SHARES = {1, 0.5, 0.25, 0.13};

  private static final double[] TRACTION_SHARES = {
    0, 0.05, 0.1, 0.17, 0.25, 0.35, 0.47, 0.62, 0.8, 1
  };
  private static final int GLIDE = BRAKE_SHARES.length;
  private static final int LEVELS = GLIDE + 1 + TRACTION_SHARES.length;

  /** Without a cut-off, the glide's place goes to this share of the brakes. */
  private static final double LIGHT_BRAKE_SHARE = 0.05;

  /**
   * A change of force weighs this much more than in the refinement. Each pulse also costs what the
   * plan leaves out, the lag above all, and few long pulses are easier to bear than many short
   * ones.
   */
  private static final double SWITCHING = 3;

  /** Forces and rates are tabulated at speeds this far apart, in m/s. */
  private static final double TABLE_STEP = 0.25;

  /** For each m/s² by which a move needs more force than there is; in J/kg. */
  private static final double INFEASIBILITY_PRICE = 1e4;

  /** In the unit of {@link Instalments}. */
  private static final double WORK_PER_CELL = 80;

  private final Course course;
  private final double comfortWeight;
  private final double[][] forces;
  private final double[][] rates;

  DynamicProgram(Course course) {
    this.course = course;
    comfortWeight = SWITCHING * course.energy().comfortWeight();
    int rows = (int) (SpeedProfiles.topSpeed(course) / TABLE_STEP) + 2;
    forces = new double[rows][LEVELS];
    rates = new double[rows][LEVELS];
    for (int row = 0; row < rows; row++) {
      for (int level = 0; level < LEVELS; level++) {
        forces[row][level] = force(row * TABLE_STEP, level);
        rates[row][level] = course.energy().rate(row * TABLE_STEP, forces[row][level]);
      }
    }
  }

  private double force(double speed, int level) {
    double maxBrake = course.vehicle().maxBrake();
    if (level == GLIDE) {
      double edge = course.energy().cutOff().edge(speed);
      return edge > -maxBrake ? edge : -LIGHT_BRAKE_SHARE * maxBrake;
    }
    return level < GLIDE
        ? -BRAKE_SHARES[level] * maxBrake
        : TRACTION_SHARES[level - GLIDE - 1]
            * Margins.TRACTION_SHARE
            * course.vehicle().traction(speed);
  }

  /** The kinetic energies at the leg's nodes, for a price of time in J/kg per s. */
  double[] solve(LegProblem problem, double price, Instalments work) {
    Leg leg = problem.leg();
    float[][] values = work.step(0, () -> new float[leg.cells() + 1][]);
    values[leg.cells()] = new float[SPEEDS * LEVELS];
    for (int i = leg.cells() - 1; i > 0; i--) {
      int cell = i;
      values[i] = work.step(WORK_PER_CELL, () -> valuesAt(problem, cell, price, values[cell + 1]));
    }
    double[] energies = new double[leg.cells() + 1];
    energies[0] = leg.entry();
    double before = leg.entryForce(course.vehicle());
    for (int i = 0; i < leg.cells(); i++) {
      Moves moves = moves(problem, i, Math.sqrt(2 * energies[i]), price, values[i + 1]);
      energies[i + 1] = moves.energies[moves.bestAfter(before)];
      before = leg.force(i, energies, course.vehicle());
    }
    return energies;
  }

  /** The least cost from a node to the leg's end, by speed and force before. */
  private float[] valuesAt(LegProblem problem, int node, double price, float[] next) {
    float[] values = new float[SPEEDS * LEVELS];
    double slowest = Math.sqrt(2 * problem.band().lowest(node));
    double fastest = Math.sqrt(2 * problem.band().highest(node));
    for (int j = 0; j < SPEEDS; j++) {
      double speed = between(slowest, fastest, j / (SPEEDS - 1.0));
      Moves moves = moves(problem, node, speed, price, next);
      for (int before = 0; before < LEVELS; before++) {
        values[j * LEVELS + before] = (float) moves.leastAfter(moves.levels[before]);
      }
    }
    return values;
  }

  /** Where each level of force leads from one state, and what it costs up to the leg's end. */
  private static final class Moves {
    final double[] levels;
    final double[] energies = new double[LEVELS];
    final double[] costs = new double[LEVELS];
    final double[] changeWeights = new double[LEVELS];

    Moves(double[] levels) {
      this.levels = levels;
    }

    double cost(int level, double before) {
      return costs[level] + changeWeights[level] * square(levels[level] - before);
    }

    int bestAfter(double before) {
      int best = 0;
      double least = cost(0, before);
      for (int level = 1; level < LEVELS; level++) {
        double cost = cost(level, before);
        if (cost < least) {
          least = cost;
          best = level;
        }
      }
      return best;
    }

    double leastAfter(double before) {
      return cost(bestAfter(before), before);
    }
  }

  private Moves moves(LegProblem problem, int cell, double speed, double price, float[] next) {
    Leg leg = problem.leg();
    double energy = speed * speed / 2;
    double lowest = problem.band().lowest(cell + 1);
    double highest = problem.band().highest(cell + 1);
    double slowest = Math.sqrt(2 * lowest);
    double perSpeed = (SPEEDS - 1) / Math.max(1e-9, Math.sqrt(2 * highest) - slowest);
    double least = problem.leastForce(cell, energy);
    double most = problem.mostForce(cell, energy);
    double byForce = course.vehicle().energyAfter(0, 1, 0, leg.length(cell));
    double unforced = leg.energyAfter(cell, energy, 0, course.vehicle());
    Moves moves = new Moves(forces[(int) Math.round(speed / TABLE_STEP)]);
    for (int level = 0; level < LEVELS; level++) {
      double wanted = moves.levels[level];
      double allowed = wanted < least ? least : wanted > most ? most : wanted;
      double reached = unforced + byForce * allowed;
      double after = reached < lowest ? lowest : reached > highest ? highest : reached;
      double exit = Math.sqrt(2 * after);
      double mean = (speed + exit) / 2 + 1e-9;
      double duration = leg.length(cell) / mean;
      double weight = comfortWeight / duration;
      double cost;
      if (after == reached && allowed == wanted) {
        double place = mean / TABLE_STEP;
        int row = (int) place;
        cost = duration * (price + between(rates[row][level], rates[row + 1][level], place - row));
      } else {
        // A level that a limit overrides must not hide the change of force, there and back.
        double real = (after - unforced) / byForce;
        cost =
            duration * (price + course.energy().rate(mean, real))
                + 2 * weight * square(real - wanted);
        cost += INFEASIBILITY_PRICE * Math.max(0, Math.max(real - most, least - real));
      }
      double place = (exit - slowest) * perSpeed;
      int j = Math.min(SPEEDS - 2, (int) place);
      moves.costs[level] =
          cost + between(next[j * LEVELS + level], next[(j + 1) * LEVELS + level], place - j);
      moves.energies[level] = after;
      moves.changeWeights[level] = weight;
    }
    return moves;
  }
}

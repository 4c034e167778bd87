package ecodrive.internal.controller.planning;

import static ecodrive.internal.controller.model.Numbers.between;
import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Leg;
import ecodrive.internal.vehicle.powertrain.PowertrainMode;

/**
 * Searches a leg for where to pull, where to roll, and in which mode. With a choice of modes the
 * optimum pulses and glides, which no descent from a steady speed finds.
 *
 * <pre>
 * V[i](v, a before) = min over a of  cell cost(v, a) + change(a before, a) + V[i + 1](v', a)
 * </pre>
 *
 * <p>An action is a mode with a force, and a change costs discomfort and what the powertrain takes
 * for it. The grids are coarse, since {@link TripOptimiser} refines the result.
 */
final class DynamicProgram {
  private static final int SPEEDS = 40;

  /**
   * A change of force weighs this much more than in the refinement. Each pulse also costs what the
   * plan leaves out, the lag above all, and few long pulses are easier to bear than many short
   * ones.
   */
  private static final double SWITCHING = 3;

  /** A change of mode that has its own price needs none of that, and is spread over some cells. */
  private static final double PRICED_SWITCHING = 0.5;

  /** For each m/s² by which a move needs more force than there is; in J/kg. */
  private static final double INFEASIBILITY_PRICE = 1e4;

  /** In the unit of {@link Instalments}. */
  private static final double WORK_PER_CELL = 80;

  private final Course course;
  private final double comfortWeight;
  private final double pricedShare;
  private final Actions actions;
  private final int count;

  DynamicProgram(Course course) {
    this.course = course;
    comfortWeight = SWITCHING * course.energy().comfortWeight();
    pricedShare = course.energy().takesRequests() ? PRICED_SWITCHING / SWITCHING : 1;
    actions = new Actions(course);
    count = actions.count();
  }

  /** The best way along a leg for a price of time in J/kg per s. */
  Iterate solve(LegProblem problem, double price, Instalments work) {
    Leg leg = problem.leg();
    float[][] values = work.step(0, () -> new float[leg.cells() + 1][]);
    values[leg.cells()] = new float[SPEEDS * count];
    for (int i = leg.cells() - 1; i > 0; i--) {
      int cell = i;
      values[i] = work.step(WORK_PER_CELL, () -> valuesAt(problem, cell, price, values[cell + 1]));
    }
    double[] energies = new double[leg.cells() + 1];
    energies[0] = leg.entry();
    double force = leg.entryForce(course.vehicle());
    PowertrainMode mode = course.energy().modeFor(Math.sqrt(2 * leg.entry()), force);
    Moves moves = new Moves();
    for (int i = 0; i < leg.cells(); i++) {
      moves.from(problem, i, Math.sqrt(2 * energies[i]), price, values[i + 1]);
      int action = moves.bestAfter(force, moves.row.changeCostsFrom(mode));
      energies[i + 1] = moves.energies[action];
      force = leg.force(i, energies, course.vehicle());
      mode = moves.row.modes[action];
    }
    return Iterate.of(course, leg, energies);
  }

  /** The least cost from a node to the leg's end, by speed and action before. */
  private float[] valuesAt(LegProblem problem, int node, double price, float[] next) {
    float[] values = new float[SPEEDS * count];
    double slowest = Math.sqrt(2 * problem.band().lowest(node));
    double fastest = Math.sqrt(2 * problem.band().highest(node));
    Moves moves = new Moves();
    for (int j = 0; j < SPEEDS; j++) {
      moves.from(problem, node, between(slowest, fastest, j / (SPEEDS - 1.0)), price, next);
      for (int before = 0; before < count; before++) {
        double force = moves.row.forces[before];
        double[] changeCosts = moves.row.changeCosts[before];
        values[j * count + before] =
            (float) moves.cost(moves.bestAfter(force, changeCosts), force, changeCosts);
      }
    }
    return values;
  }

  /** Where each action leads from one state, and what it costs up to the leg's end. */
  private final class Moves {
    final double[] energies = new double[count];
    final double[] costs = new double[count];
    final double[] changeWeights = new double[count];
    Actions.Row row = actions.at(0);

    double cost(int action, double forceBefore, double[] changeCosts) {
      double step = changeWeights[action] * square(row.forces[action] - forceBefore);
      return costs[action]
          + changeCosts[action]
          + (changeCosts[action] > 0 ? pricedShare : 1) * step;
    }

    int bestAfter(double force, double[] changeCosts) {
      int best = 0;
      double least = cost(0, force, changeCosts);
      for (int action = 1; action < count; action++) {
        double cost = cost(action, force, changeCosts);
        if (cost < least) {
          least = cost;
          best = action;
        }
      }
      return best;
    }

    void from(LegProblem problem, int cell, double speed, double price, float[] next) {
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
      row = actions.at(speed);
      for (int action = 0; action < count; action++) {
        double wanted = row.forces[action];
        double allowed = wanted < least ? least : wanted > most ? most : wanted;
        double reached = unforced + byForce * allowed;
        double after = reached < lowest ? lowest : reached > highest ? highest : reached;
        double exit = Math.sqrt(2 * after);
        double mean = (speed + exit) / 2 + 1e-9;
        double duration = leg.length(cell) / mean;
        double weight = comfortWeight / duration;
        double cost = duration * price;
        if (after == reached && allowed == wanted) {
          cost += duration * actions.rate(action, mean);
        } else {
          // An action that a limit overrides must not hide the change of force, there and back.
          double real = (after - unforced) / byForce;
          double resistance = course.vehicle().resistance(leg.load(cell), mean);
          cost +=
              row.costInstead(action, real, resistance, mean, duration)
                  + 2 * weight * square(real - wanted);
          cost += INFEASIBILITY_PRICE * Math.max(0, Math.max(real - most, least - real));
        }
        double place = (exit - slowest) * perSpeed;
        int j = Math.min(SPEEDS - 2, (int) place);
        costs[action] =
            cost + between(next[j * count + action], next[(j + 1) * count + action], place - j);
        energies[action] = after;
        changeWeights[action] = weight;
      }
    }
  }
}

package ecodrive.internal.controller.mpc;

import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.controller.model.Lag;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.model.Transition;
import ecodrive.internal.controller.model.VehicleModel;
import ecodrive.internal.controller.planning.Leg.Ceiling;
import ecodrive.internal.controller.safety.Obstacle;
import ecodrive.internal.controller.safety.Vantage;
import ecodrive.internal.controller.solver.Stage;
import ecodrive.internal.controller.solver.StagedQp;

/**
 * The MPC problem as a QP around a guess. A stage costs {@code fuel rate · dt + w (F' - F)² / dt}.
 *
 * <p>The state constraints are stiff but soft, so the QP always has a solution, and the safety
 * filter backs them up.
 */
final class Linearisation {
  private static final double LIMIT_COMPLIANCE = 5e-4;
  private static final double REVERSE_COMPLIANCE = 5e-3;
  private static final double GAP_COMPLIANCE = 0.2;

  /** A gap that is too short at the start is regained over this time, in s. */
  private static final double GAP_RECOVERY = 8;

  /** The passing part of the bias fades with this time constant, in s. */
  private static final double BIAS_FADE = 2;

  /** Curvatures that damp a step in place of the indefinite ones left out; per second. */
  private static final double SPEED_DAMPING = 0.06;

  private static final double POSITION_DAMPING = 1e-3;

  /** Commands may exceed a learned power limit by this factor, so that a low one is corrected. */
  private static final double POWER_PROBE = 1.15;

  private static final double[] FORCE_CHANGE = {0, 0, -1, 1, 1};
  private static final int TRACTION = 3;
  private static final int BRAKE = 4;

  private final Transition transition = new Transition();
  private final double[] meanSpeed = new double[5];

  void fill(StagedQp qp, Situation situation, Goal goal, Horizon guess) {
    Vantage vantage = situation.vantage();
    VehicleModel vehicle = vantage.vehicle();
    RoadLoad road = goal.road(vantage.course().road());
    Lag lag = Lag.over(guess.step, vantage.timeConstant());
    double comfortWeight = goal.comfortWeight(vantage.course().comfortWeight());
    double comfort = 2 * comfortWeight * square(1 - lag.decay()) / guess.step;
    double passingBias = vantage.load() - road.at(guess.positions[0]) - vantage.steadyBias();
    qp.reset(guess.steps);
    for (int k = 0; k < guess.steps; k++) {
      Stage stage = qp.stage(k);
      double bias = vantage.steadyBias() + passingBias;
      passingBias *= BIAS_FADE / (BIAS_FADE + guess.step);
      transition.evaluate(guess.state(k), guess.commands[k], lag, road, vehicle.drag(), bias);
      State next = transition.next();
      stage.setStep(
          State.POSITION, transition.positionBy(), next.position() - guess.positions[k + 1]);
      stage.setStep(State.SPEED, transition.speedBy(), next.speed() - guess.speeds[k + 1]);
      stage.setStep(State.FORCE, transition.forceBy(), next.force() - guess.forces[k + 1]);
      addFuel(stage, vehicle, goal.fuelWeight(), guess, k);
      stage.addCost(FORCE_CHANGE, comfort * (guess.commands[k] - guess.forces[k]), comfort);
      boundInputs(stage, vehicle, guess, k);
      if (k > 0) {
        goal.addCost(stage, k, guess);
        addSpeedLimits(stage, situation, guess, k);
        addGaps(stage, situation, guess, k);
      }
    }
    goal.constrain(qp.terminal(), guess);
  }

  private void addFuel(Stage stage, VehicleModel vehicle, double weight, Horizon guess, int k) {
    double step = guess.step;
    double speed = Math.max(0, (transition.next().position() - guess.positions[k]) / step);
    for (int i = 0; i < meanSpeed.length; i++) {
      meanSpeed[i] = transition.positionBy()[i] / step;
    }
    meanSpeed[State.POSITION] -= 1 / step;
    double traction = Math.max(0, guess.commands[k]);
    stage.addCost(
        meanSpeed, weight * step * vehicle.speedPrice(speed, traction), step * SPEED_DAMPING);
    stage.addCost(TRACTION, weight * step * vehicle.tractionPrice(speed), 0);
    // Traction against the brakes must cost something even where the fuel model says it is free.
    stage.addCost(BRAKE, -1e-3 * step, 0);
    stage.addCost(State.POSITION, 0, step * POSITION_DAMPING);
  }

  private static void boundInputs(Stage stage, VehicleModel vehicle, Horizon guess, int k) {
    double traction = Math.max(0, guess.commands[k]);
    double brake = Math.min(0, guess.commands[k]);
    double most =
        Math.min(vehicle.maxTraction(), POWER_PROBE * vehicle.tractionAt(guess.speeds[k]));
    stage.bound(0, -traction, most - traction);
    stage.bound(1, -vehicle.maxBrake() - brake, -brake);
  }

  private static void addSpeedLimits(Stage stage, Situation situation, Horizon guess, int k) {
    double speed = guess.speeds[k];
    stage.addRow(0, -1, speed, REVERSE_COMPLIANCE);
    Ceiling ceiling = situation.leg().ceilingAt(guess.positions[k]);
    double allowed = situation.allowedSpeed(ceiling.limit(), k * guess.step);
    if (allowed * allowed / 2 <= ceiling.energy()) {
      stage.addRow(0, 1, allowed - speed, LIMIT_COMPLIANCE);
    } else {
      // v² / 2 ≤ energy + slope · ds, by its tangent on the envelope.
      double touch = Math.max(0.3, Math.sqrt(2 * Math.max(0, ceiling.energy())));
      double scale = Math.max(1, touch);
      double room = ceiling.energy() + touch * touch / 2 - touch * speed;
      stage.addRow(-ceiling.slope() / scale, touch / scale, room / scale, LIMIT_COMPLIANCE);
    }
  }

  private static void addGaps(Stage stage, Situation situation, Horizon guess, int k) {
    double deadTime = situation.vantage().deadTime();
    double time = deadTime + k * guess.step;
    double speed = Math.max(0, guess.speeds[k]);
    for (Obstacle obstacle : situation.obstacles()) {
      double shortAtStart = Math.max(0, -room(obstacle, guess, 0, deadTime));
      double excused = shortAtStart * Math.max(0, 1 - k * guess.step / GAP_RECOVERY);
      double bound = room(obstacle, guess, k, time) + (obstacle.stands() ? 0 : excused);
      stage.addRow(1, obstacle.gapSlope(speed, time), bound, GAP_COMPLIANCE);
    }
  }

  private static double room(Obstacle obstacle, Horizon guess, int k, double time) {
    double gap = obstacle.gapFor(Math.max(0, guess.speeds[k]), time);
    return obstacle.aimAt(time) - guess.positions[k] - gap;
  }
}

package ecodrive.internal.controller.mpc;

import static ecodrive.internal.controller.model.Numbers.clamp;
import static ecodrive.internal.controller.model.Numbers.lowPass;
import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.controller.constraints.Leg.Ceiling;
import ecodrive.internal.controller.constraints.Obstacle;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.EnergyModel.ConvexModel;
import ecodrive.internal.controller.model.ForceLag;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.model.Transition;
import ecodrive.internal.controller.planning.ForceInputs;
import ecodrive.internal.controller.solver.Stage;
import ecodrive.internal.controller.solver.StagedQp;
import ecodrive.internal.controller.trip.Comfort;
import ecodrive.internal.vehicle.powertrain.PowertrainMode;
import ecodrive.vehicle.Vehicle;
import java.util.Arrays;

/**
 * The driving problem of one sample, which is the same in every mode but for its terminal set.
 *
 * <pre>
 * minimise    sum of  rate(mode, v, F) dt + w (F' - F)² / dt,  plus the terminal cost,
 *             and behind a leader the error of the speed at which it is followed
 * subject to  the vehicle's motion, and the force that its powertrain's mode can give
 *             v under the limits, the bends and the way down to the next stop
 *             v within the comfort band, and the acceleration within its limits
 *             a gap to each leader and stop line, and no more than the longest headway
 *             the last state in the terminal set
 * </pre>
 *
 * <p>It is stated as a QP around a horizon, with the powertrain's modes of the {@link Guess}. The
 * constraints on the state are stiff but soft, so there is always a solution, and the safety filter
 * backs them up: breaking one by d costs d² / (2 compliance). What is wanted but cannot be had at
 * once gives way as far as the guess does, which restores it gently. Units are SI, per mass.
 */
final class DrivingProblem {
  private static final double LIMIT_COMPLIANCE = 5e-4;
  private static final double FLOOR_COMPLIANCE = 5e-3;
  private static final double GAP_COMPLIANCE = 1;

  /** A gap that is too short is regained over this time. */
  private static final double GAP_RECOVERY = 10;

  /** Per (m/s)² and second. */
  private static final double FOLLOWING_WEIGHT = 12;

  private static final double GEARED_WEIGHT = 4;

  /** The passing part of the bias fades with this time constant. */
  private static final double BIAS_FADE = 2;

  /** Curvatures that damp a step in place of the indefinite ones left out; per second. */
  private static final double SPEED_DAMPING = 0.06;

  private static final double POSITION_DAMPING = 1e-3;

  /** While tracking, this share of the energy's cost keeps traction and brake apart. */
  private static final double TRACE_OF_ENERGY = 0.003;

  /** Far outside this range of comfort weights, tracking would be too nervous or too loose. */
  private static final double LEAST_TRACKING_COMFORT = 0.5;

  private static final double MOST_TRACKING_COMFORT = 8;

  private static final double[] FORCE_CHANGE = {0, 0, -1, 1, 1};

  private final Preview preview;
  private final Guess guess;
  private final TerminalSet terminal;
  private final LongitudinalDynamics vehicle;
  private final EnergyModel energy;
  private final Comfort comfort;
  private final RoadLoad road;

  DrivingProblem(Preview preview, Guess guess, TerminalSet terminal) {
    this.preview = preview;
    this.guess = guess;
    this.terminal = terminal;
    vehicle = preview.vehicle();
    energy = preview.course().energy();
    comfort = preview.course().comfort();
    road = terminal.road(preview.course().road());
  }

  /** Fills in the QP, whose variables are deviations from a horizon. */
  void fill(StagedQp qp, Horizon around) {
    ForceLag lag = ForceLag.over(around.step(), preview.from().timeConstant());
    double steadyBias = preview.from().steadyBias();
    double passingBias = preview.load() - road.at(around.state(0).position()) - steadyBias;
    qp.reset(around.steps());
    PowertrainMode before = guess.mode(0);
    for (int k = 0; k < around.steps(); k++) {
      Stage stage = qp.stage(k);
      State state = around.state(k);
      State next = around.state(k + 1);
      double bias = steadyBias + passingBias;
      double resistance = vehicle.resistance(road.at(state.position()) + bias, state.speed());
      Transition step = new Transition(vehicle, road, bias, lag, state, around.command(k));
      PowertrainMode mode =
          terminal.keepsModes()
              ? guess.mode(k)
              : energy.modeFor(next.speed(), next.force(), guess.mode(k));
      addMotion(stage, step, next);
      addDiscomfort(stage, lag, around.command(k) - state.force());
      ConvexModel model = addEnergy(stage, step, mode, around, k);
      addForceLimits(stage, mode, model, around, k, resistance);
      if (k > 0) {
        terminal.addStageCost(stage, k, around);
        addFollowing(stage, around, k);
        addMode(stage, before, state);
        addSpeedLimits(stage, state, guess.stateAt(k * around.step()));
        addAccelerationLimits(stage, state.force() - resistance);
        addGaps(stage, around, k);
      }
      before = mode;
      passingBias = lowPass(passingBias, 0, around.step(), BIAS_FADE);
    }
    terminal.constrain(qp.terminal(), around);
  }

  private static void addMotion(Stage stage, Transition step, State next) {
    stage.setStep(State.POSITION, step.positionBy(), step.next().position() - next.position());
    stage.setStep(State.SPEED, step.speedBy(), step.next().speed() - next.speed());
    stage.setStep(State.FORCE, step.forceBy(), step.next().force() - next.force());
  }

  private void addDiscomfort(Stage stage, ForceLag lag, double commandedChange) {
    double weight =
        terminal.isEconomic()
            ? energy.comfortWeight()
            : clamp(energy.comfortWeight(), LEAST_TRACKING_COMFORT, MOST_TRACKING_COMFORT);
    double curvature = 2 * weight * square(1 - lag.decay()) / lag.duration();
    stage.addCost(FORCE_CHANGE, curvature * commandedChange, curvature);
  }

  /** By the convex model at the wheel force that the stage leads to, which it returns. */
  private ConvexModel addEnergy(
      Stage stage, Transition transition, PowertrainMode mode, Horizon around, int k) {
    double step = around.step();
    double speed = Math.max(0, (transition.next().position() - around.state(k).position()) / step);
    double[] meanSpeed = new double[FORCE_CHANGE.length];
    Arrays.setAll(
        meanSpeed, i -> (transition.positionBy()[i] - (i == State.POSITION ? 1 : 0)) / step);
    ConvexModel model = energy.near(mode, speed, around.state(k + 1).force());
    double weight = step * (terminal.isEconomic() ? 1 : TRACE_OF_ENERGY);
    stage.addCost(meanSpeed, weight * model.speedPrice(), step * SPEED_DAMPING);
    stage.addCost(State.POSITION, 0, step * POSITION_DAMPING);
    ForceInputs.addCost(stage, model, weight);
    return model;
  }

  /** The vehicle's own, and those that any cruise control keeps to. */
  private void addForceLimits(
      Stage stage,
      PowertrainMode mode,
      ConvexModel model,
      Horizon around,
      int k,
      double resistance) {
    double speed = Math.max(0, around.state(k).speed());
    double gentlest =
        k == 0
            ? preview.gentlestBraking(preview.from().period())
            : resistance - Comfort.hardestBraking(speed);
    double most =
        Math.min(vehicle.probedTraction(speed), resistance + Comfort.DEFAULT.acceleration(speed));
    if (mode.isRequested() && mode.kind() != PowertrainMode.Kind.OVERRUN) {
      most = Math.min(most, energy.maxForce(mode, speed));
    }
    if (!mode.isInGear() && terminal.keepsModes() && !guess.brakes(k)) {
      gentlest = most;
    }
    ForceInputs.bound(
        stage, model, around.command(k), clamp(gentlest, -vehicle.maxBrake(), most), most);
  }

  /**
   * Energy alone would ride at the shortest gap, and pass each swing of the leader on enlarged.
   * With gears it would put off regaining the plan's speed from each sample to the next.
   */
  private void addFollowing(Stage stage, Horizon around, int k) {
    double weight =
        around.step()
            * (guess.followsLeader() ? FOLLOWING_WEIGHT : guess.isGeared() ? GEARED_WEIGHT : 0);
    stage.addCost(
        State.SPEED,
        weight * (around.state(k).speed() - guess.stateAt(k * around.step()).speed()),
        weight);
  }

  /** It is the wheel force that must roll, however far it lags the command. */
  private void addMode(Stage stage, PowertrainMode mode, State state) {
    if (terminal.isEconomic() && mode.rolls()) {
      double most = guess.rollingForce(mode, state.speed());
      double slope = guess.rollingForce(mode, state.speed() + 1) - most;
      stage.addRow(0, -slope, 1, most - state.force(), LIMIT_COMPLIANCE);
    }
  }

  private void addSpeedLimits(Stage stage, State state, State guessed) {
    double speed = state.speed();
    double setSpeed = guess.plan().setSpeed();
    double floor = Math.max(0, setSpeed - comfort.underspeed());
    stage.addRow(0, -1, speed - (guess.leavesBand() ? 0 : floor), FLOOR_COMPLIANCE);
    Ceiling ceiling = preview.leg().ceilingAt(state.position());
    double excess = guess.excessOverLimit(guessed);
    double limit =
        preview.course().margins().speedUnder(ceiling.limit(), preview.from().speedError());
    double wanted = Math.min(setSpeed + comfort.overspeed(), preview.liveSpeed());
    double allowed = Math.min(limit + excess, Math.max(wanted, guessed.speed()));
    if (allowed <= ceiling.speed() + excess) {
      stage.addRow(0, 1, allowed - speed, LIMIT_COMPLIANCE);
    } else {
      // v² / 2 ≤ energy + slope · ds, by its tangent on the envelope.
      double touch = Math.max(State.UNDER_WAY, ceiling.speed());
      double scale = Math.max(1, touch);
      double room = ceiling.energy() + touch * touch / 2 - touch * (speed - excess);
      stage.addRow(-ceiling.slope() / scale, touch / scale, room / scale, LIMIT_COMPLIANCE);
    }
  }

  /** The user's own, of which the deceleration gives way to what traffic needs. */
  private void addAccelerationLimits(Stage stage, double acceleration) {
    if (comfort.maxAcceleration() < Vehicle.GRAVITY) {
      stage.addRow(0, 0, 1, comfort.maxAcceleration() - acceleration, LIMIT_COMPLIANCE);
    }
    if (comfort.maxDeceleration() < Vehicle.GRAVITY) {
      double most = Math.max(comfort.maxDeceleration(), guess.neededBraking());
      stage.addRow(0, 0, -1, most + acceleration, LIMIT_COMPLIANCE);
    }
  }

  private void addGaps(Stage stage, Horizon around, int k) {
    double deadTime = preview.from().deadTime();
    double after = k * around.step();
    double time = deadTime + after;
    State state = around.state(k);
    for (Obstacle obstacle : preview.obstacles()) {
      if (time < obstacle.clearsAfter()) {
        double shortAtStart = Math.max(0, -room(obstacle, around.state(0), deadTime));

        double excused =
            obstacle.stands() ? 0 : shortAtStart * Math.max(0, 1 - square(after / GAP_RECOVERY));
        excused = Math.min(excused, Math.max(0, -room(obstacle, guess.stateAt(after), time)));
        double slope = obstacle.gapSlope(Math.max(0, state.speed()), time);
        stage.addRow(1, slope, room(obstacle, state, time) + excused, GAP_COMPLIANCE);
      }
    }
    double furthestBack =
        Math.min(guess.furthestBack(time, state.speed()), guess.stateAt(after).position());
    if (Double.isFinite(furthestBack)) {
      stage.addRow(-1, 0, state.position() - furthestBack, GAP_COMPLIANCE);
    }
  }

  private static double room(Obstacle obstacle, State state, double time) {
    return obstacle.aimAt(time)
        - state.position()
        - obstacle.gapFor(Math.max(0, state.speed()), time);
  }
}

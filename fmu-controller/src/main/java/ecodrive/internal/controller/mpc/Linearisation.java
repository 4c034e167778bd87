package ecodrive.internal.controller.mpc;

import static ecodrive.internal.controller.model.Numbers.clamp;
import static ecodrive.internal.controller.model.Numbers.square;

import ecodrive.internal.controller.constraints.Leg.Ceiling;
import ecodrive.internal.controller.constraints.Obstacle;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.model.CutOff;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.EnergyModel.ConvexModel;
import ecodrive.internal.controller.model.ForceLag;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.model.Transition;
import ecodrive.internal.controller.planning.ForceInputs;
import ecodrive.internal.controller.solver.Stage;
import ecodrive.internal.controller.solver.StagedQp;
import ecodrive.vehicle.Vehicle;
import java.util.Arrays;

/**
 * The MPC problem as a QP around a guess. A stage costs {@code rate · dt + w (F' - F)² / dt}.
 *
 * <p>The state constraints are stiff but soft, so the QP always has a solution, and the safety
 * filter backs them up. Breaking one by d costs d² / (2 compliance).
 */
final class Linearisation {
  private static final double LIMIT_COMPLIANCE = 5e-4;
  private static final double FLOOR_COMPLIANCE = 5e-3;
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

  /** While tracking, this share of the energy's cost keeps traction and brake apart. */
  private static final double TRACE_OF_ENERGY = 0.003;

  /** Far outside this range of comfort weights, tracking would be too nervous or too loose. */
  private static final double LEAST_TRACKING_COMFORT = 0.5;

  private static final double MOST_TRACKING_COMFORT = 8;

  private static final double[] FORCE_CHANGE = {0, 0, -1, 1, 1};

  private final Preview preview;
  private final TerminalSet terminal;
  private final LongitudinalDynamics vehicle;
  private final EnergyModel energy;
  private final RoadLoad road;
  private final ComfortLimits comfort;
  private final double cutOffTrim;

  Linearisation(Preview preview, Reference reference, TerminalSet terminal) {
    this.preview = preview;
    this.terminal = terminal;
    cutOffTrim = reference.cutOffTrim();
    vehicle = preview.vehicle();
    energy = preview.course().energy();
    road = terminal.road(preview.course().road());
    comfort = ComfortLimits.around(reference, preview.course().comfort());
  }

  void fill(StagedQp qp, Horizon guess) {
    ForceLag lag = ForceLag.over(guess.step(), preview.from().timeConstant());
    double weight = energy.comfortWeight();
    weight =
        terminal.isEconomic()
            ? weight
            : clamp(weight, LEAST_TRACKING_COMFORT, MOST_TRACKING_COMFORT);
    double discomfort = 2 * weight * square(1 - lag.decay()) / guess.step();
    double steadyBias = preview.from().steadyBias();
    double passingBias = preview.load() - road.at(guess.state(0).position()) - steadyBias;
    qp.reset(guess.steps());
    for (int k = 0; k < guess.steps(); k++) {
      Stage stage = qp.stage(k);
      State state = guess.state(k);
      State guessed = guess.state(k + 1);
      Transition step =
          new Transition(vehicle, road, steadyBias + passingBias, lag, state, guess.command(k));
      stage.setStep(State.POSITION, step.positionBy(), step.next().position() - guessed.position());
      stage.setStep(State.SPEED, step.speedBy(), step.next().speed() - guessed.speed());
      stage.setStep(State.FORCE, step.forceBy(), step.next().force() - guessed.force());
      stage.addCost(FORCE_CHANGE, discomfort * (guess.command(k) - state.force()), discomfort);
      addEnergy(stage, step, guess, k);
      if (k > 0) {
        terminal.addStageCost(stage, k, guess);
        addSpeedLimits(stage, state, k * guess.step());
        addAccelerationLimits(stage, state, road.at(state.position()) + steadyBias + passingBias);
        addGaps(stage, guess, k);
        addCutOff(stage, state);
      }
      passingBias = Numbers.lowPass(passingBias, 0, guess.step(), BIAS_FADE);
    }
    terminal.constrain(qp.terminal(), guess);
  }

  /** The energy of a stage, by the convex model at the wheel force that the guess leads to. */
  private void addEnergy(Stage stage, Transition transition, Horizon guess, int k) {
    double step = guess.step();
    double speed = Math.max(0, (transition.next().position() - guess.state(k).position()) / step);
    double[] meanSpeed = new double[FORCE_CHANGE.length];
    Arrays.setAll(
        meanSpeed, i -> (transition.positionBy()[i] - (i == State.POSITION ? 1 : 0)) / step);
    ConvexModel model =
        energy.near(speed, energy.followsCommand() ? guess.command(k) : guess.state(k + 1).force());
    double weight = step * (terminal.isEconomic() ? 1 : TRACE_OF_ENERGY);
    stage.addCost(meanSpeed, weight * model.speedPrice(), step * SPEED_DAMPING);
    stage.addCost(State.POSITION, 0, step * POSITION_DAMPING);
    ForceInputs.addCost(stage, model, weight);
    double most = Math.min(vehicle.declaredTraction(speed), POWER_PROBE * vehicle.traction(speed));
    ForceInputs.bound(stage, model, guess.command(k), -vehicle.maxBrake(), most);
  }

  /** It is the wheel force that must be within the cut-off, however far it lags the command. */
  private void addCutOff(Stage stage, State state) {
    CutOff cutOff = energy.cutOff();
    if (terminal.isEconomic() && cutOff.holds(state.speed(), state.force())) {
      stage.addRow(
          0,
          -cutOff.slope(state.speed()),
          1,
          cutOff.edge(state.speed()) - cutOffTrim - state.force(),
          LIMIT_COMPLIANCE);
    }
  }

  private void addSpeedLimits(Stage stage, State state, double after) {
    double speed = state.speed();
    stage.addRow(0, -1, speed - comfort.lowestSpeed(), FLOOR_COMPLIANCE);
    Ceiling ceiling = preview.leg().ceilingAt(state.position());
    double allowed = Math.min(comfort.highestSpeed(), preview.allowedSpeed(ceiling.limit(), after));
    if (allowed <= ceiling.speed()) {
      stage.addRow(0, 1, allowed - speed, LIMIT_COMPLIANCE);
    } else {
      // v² / 2 ≤ energy + slope · ds, by its tangent on the envelope.
      double touch = Math.max(State.UNDER_WAY, ceiling.speed());
      double scale = Math.max(1, touch);
      double room = ceiling.energy() + touch * touch / 2 - touch * speed;
      stage.addRow(-ceiling.slope() / scale, touch / scale, room / scale, LIMIT_COMPLIANCE);
    }
  }

  private void addAccelerationLimits(Stage stage, State state, double load) {
    double acceleration = state.force() - vehicle.resistance(load, state.speed());
    if (comfort.maxAcceleration() < Vehicle.GRAVITY) {
      stage.addRow(0, 0, 1, comfort.maxAcceleration() - acceleration, LIMIT_COMPLIANCE);
    }
    if (comfort.maxDeceleration() < Vehicle.GRAVITY) {
      stage.addRow(0, 0, -1, comfort.maxDeceleration() + acceleration, LIMIT_COMPLIANCE);
    }
  }

  private void addGaps(Stage stage, Horizon guess, int k) {
    double deadTime = preview.from().deadTime();
    double time = deadTime + k * guess.step();
    double speed = Math.max(0, guess.state(k).speed());
    for (Obstacle obstacle : preview.obstacles()) {
      if (time >= obstacle.clearsAfter()) {
        continue;
      }
      double shortAtStart = Math.max(0, -room(obstacle, guess.state(0), deadTime));
      double excused =
          obstacle.stands() ? 0 : shortAtStart * Math.max(0, 1 - k * guess.step() / GAP_RECOVERY);
      stage.addRow(
          1,
          obstacle.gapSlope(speed, time),
          room(obstacle, guess.state(k), time) + excused,
          GAP_COMPLIANCE);
    }
  }

  private static double room(Obstacle obstacle, State state, double time) {
    return obstacle.aimAt(time)
        - state.position()
        - obstacle.gapFor(Math.max(0, state.speed()), time);
  }
}

package ecodrive.internal.controller.mpc;

import static ecodrive.internal.controller.model.Numbers.between;
import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.controller.value.ActiveConstraint;
import ecodrive.internal.controller.constraints.Leg.Ceiling;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.estimation.GearState;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.ModeSequence;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.planning.Plan;
import ecodrive.internal.controller.planning.Schedule;
import ecodrive.internal.controller.planning.Waypoint;
import ecodrive.internal.controller.trip.Comfort;
import ecodrive.internal.vehicle.powertrain.PowertrainMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The plan from where the vehicle is, cut to the constraints, and without the force lag. It is a
 * trip that can be driven, so the MPC starts from it, takes the powertrain's modes from it, and may
 * end its horizon on it. Units are SI, and forces are per mass.
 */
public final class Guess {
  /** Held back by less than this, in m/s, the vehicle counts as free. */
  private static final double NOTICEABLE = 0.15;

  /** A force within this much of the plan's is that force with an error in speed. */
  private static final double SAME_FORCE = 0.3;

  /** Any vehicle is taken to manage this acceleration, so that the horizon gets somewhere. */
  private static final double LEAST_ACCELERATION = 0.05;

  /** The plan's glide is given up this far below its speed, in m/s and as a share of it. */
  private static final double SWING = 2.5;

  private static final double SWING_SHARE = 0.25;

  /** In s. */
  private static final double REGAINING_TIME = 6;

  /**
   * The force takes a while to come back after a shift: this multiple of its hole is allowed for.
   */
  private static final double HOLE_MARGIN = 1.5;

  /** In m/s³. */
  private static final double JERK = 1;

  /** A pulse and its glide take no longer than this, in s. */
  private static final double PULSE_PERIOD = 20;

  private final Preview preview;
  private final Plan plan;
  private final boolean urgent;
  private final Following following;
  private final EnergyModel energy;
  private final Wishes wishes;
  private final List<State> states = new ArrayList<>();
  private final List<Double> commands = new ArrayList<>();
  private final List<ModeSequence.Step> steps = new ArrayList<>();
  private final PowertrainMode[] modes;
  private boolean rolls;
  private ActiveConstraint holdUp = ActiveConstraint.PLAN;
  private double neededBraking;
  private double stopTime = Double.POSITIVE_INFINITY;

  /**
   * What a guess goes by, besides the road and the schedule.
   *
   * @param usesGreen whether it is passing a signal, where each second lost holds up a queue
   * @param flatOut whether no plan is fast enough, so that only the limits bound the speed
   * @param limitRaised whether the plan still brakes for a top speed that no longer holds
   * @param pulses false for a baseline, which ends a glide at its set speed
   * @param mode that the powertrain is in
   * @param cutOffTrim how far below the edge of the fuel cut-off to roll
   */
  public record Wishes(
      int steps,
      boolean usesGreen,
      double maxHeadway,
      boolean flatOut,
      boolean limitRaised,
      boolean pulses,
      PowertrainMode mode,
      GearState gears,
      double cutOffTrim) {
    boolean keepsUp() {
      return usesGreen || flatOut;
    }
  }

  public Guess(Preview preview, Schedule schedule, Wishes wishes) {
    this.preview = preview;
    this.wishes = wishes;
    plan = schedule.plan();
    urgent = schedule.urgent();
    following = new Following(preview, schedule, wishes);
    energy = preview.course().energy();
    states.add(preview.smoothState());
    rolls = wishes.mode().rolls();
    for (int k = 0; k < wishes.steps(); k++) {
      step(k);
    }
    modes =
        ModeSequence.between(
            energy,
            engaged(),
            steps,
            plan.at(states.get(wishes.steps()).position()).mode(),
            mode ->
                wishes.gears().allows(mode, preview.time(), schedule.arrival() - preview.time()),
            this::isTimely);
  }

  /** The mode that was requested, or else that of the gear which the gearbox has chosen. */
  private PowertrainMode engaged() {
    for (PowertrainMode mode : energy.modes()) {
      if (!wishes.mode().isRequested()
          && mode.gear() > 0
          && mode.gear() == wishes.gears().gear()
          && !mode.rolls()) {
        return mode;
      }
    }
    return wishes.mode();
  }

  /** A gear must still turn and hold the vehicle after the speed that a climb takes meanwhile. */
  private boolean isTimely(PowertrainMode mode) {
    if (mode.gear() == 0) {
      return mode.isInGear()
          ? !wishes.mode().isRequested() || !wishes.gears().dwells()
          : !wishes.gears().dwells();
    }
    double resistance =
        Math.min(Math.max(0, preview.resistance()), Math.max(0, steps.get(0).force()));
    double after =
        preview.state().speed()
            - HOLE_MARGIN * preview.vehicle().powertrain().torqueHole() * resistance;
    boolean lasts =
        mode.gear() < wishes.gears().gear()
            || (after >= mode.leastSpeed()
                && (mode.rolls() || energy.maxForce(mode, after) >= resistance));
    return lasts && !wishes.gears().dwells();
  }

  private void step(int k) {
    LongitudinalDynamics vehicle = preview.vehicle();
    double step = preview.step();
    double position = states.get(k).position();
    double speed = states.get(k).speed();

    double load =
        preview.course().road().mean(position, position + speed * step)
            + preview.from().steadyBias();
    double resistance = vehicle.resistance(load, speed);
    Waypoint planned = plan.at(position + speed * step / 2);
    Waypoint ahead = plan.after(position, step);

    double free = alongPlan(states.get(k), planned, ahead, resistance, (k + 1) * step);
    double next =
        Math.max(
            behindTraffic(states.get(k), free, (k + 1) * step),
            speed - step * Math.max(LEAST_ACCELERATION, vehicle.maxBrake() + load));
    if (ahead.speed() < 1e-6 && next < 1e-6 && Double.isInfinite(stopTime)) {
      stopTime =
          preview.time()
              + Math.max(
                  k * step + plan.timeToEnd(position), plan.timeToEnd(states.get(0).position()));
    }
    double force =
        clamp((next - speed) / step + resistance, -vehicle.maxBrake(), vehicle.traction(speed));
    boolean onPlan =
        next == ahead.speed()
            && !planned.mode().rolls()
            && Math.abs(force - planned.force()) < SAME_FORCE;
    commands.add(onPlan ? planned.force() : force);

    // A mode is entered no sooner than the present force can get there in comfort.
    double reachable = Math.max(commands.get(k), states.get(0).force() - (k + 1) * step * JERK);
    rolls = reachable < energy.freestForce(speed) + EnergyModel.RAMP / 2;
    boolean needsEngine =
        following.leadSpeed(k * step).isPresent()
            || holdUp == ActiveConstraint.LEADER
            || energy.needsEngine(speed, reachable, resistance);
    steps.add(new ModeSequence.Step((speed + next) / 2, reachable, step, needsEngine));
    states.add(
        new State(
            Math.min(position + step * (speed + next) / 2, preview.leg().aim()),
            next,
            commands.get(k)));
    if (k > 0) {
      // The lower of two forces, so that a glide is not shortened at both ends.
      states.set(k, new State(position, speed, Math.min(commands.get(k - 1), commands.get(k))));
    }
  }

  /** The speed after a step on a free road. */
  private double alongPlan(
      State from, Waypoint planned, Waypoint ahead, double resistance, double after) {
    double step = preview.step();
    double speed = from.speed();
    Comfort comfort = preview.course().comfort();
    Ceiling envelope = preview.leg().ceilingAt(from.position() + speed * step);
    double limit =
        preview.course().margins().speedUnder(envelope.limit(), preview.from().speedError());
    OptionalDouble leadSpeed = following.leadSpeed(after);
    double target = target(from, planned, ahead, leadSpeed);
    double here = plan.at(from.position()).speed();
    double behind = Math.max(0, here - speed);
    boolean glides =
        leadSpeed.isEmpty()
            && !wishes.flatOut()
            && planned.mode().rolls()
            && planned.force() > energy.maxForce(planned.mode(), speed) - EnergyModel.RAMP / 2;
    double shut = energy.overrunForce(speed) - wishes.cutOffTrim();
    boolean brakes = planned.force() < shut - EnergyModel.RAMP / 2 && !wishes.limitRaised();
    double top = Math.min(envelope.speed(), plan.setSpeed() + comfort.overspeed());
    double rollingForce =
        glides
            ? rollingForce(
                behind > 0 && !wishes.mode().isInGear() ? wishes.mode() : planned.mode(), speed)
            : brakes ? planned.force() : shut;
    double rolled = speed + step * (rollingForce - resistance);
    // In a glide, a small top-up is the dearest way to drive. So it waits for a large one.
    double swing =
        Math.min(
            Math.min(SWING, SWING_SHARE * target),
            Math.max(NOTICEABLE, target - plan.setSpeed() + comfort.underspeed()));
    if (!wishes.pulses() && here > plan.setSpeed()) {
      swing = Math.max(0, target - plan.setSpeed());
    }
    // A pulse that began late, as one from out of gear does, also ends late.
    boolean pulsesOn = glides && !rolls && !planned.mode().isInGear();
    if (glides && rolled > target - (rolls ? swing : pulsesOn ? NOTICEABLE : swing / 2)) {
      target = Math.min(target, rolled);
    }
    double runUp =
        Math.min(ahead.speed(), preview.leg().runUpSpeedAt(from.position() + speed * step));
    double keepingUp = Math.min(following.lowestSpeed(from, after), top);
    double pull = Math.max(LEAST_ACCELERATION, preview.vehicle().traction(speed) - resistance);
    PowertrainMode pulling = pulsesOn ? wishes.mode() : planned.mode();
    if (wishes.gears().isReported() && !pulling.rolls()) {
      // Speed is regained slowly, and a little of it without a change down.

      double inGear = Math.max(energy.maxForce(pulling, speed), planned.force()) - resistance;
      pull = Math.min(pull, between(inGear, pull, clamp(behind / SWING - 0.5, 0, 1)));
      double kept = behind > 0 ? Math.min(1, target / here) : 1;
      target -= pulsesOn || urgent ? 0 : behind * kept * (1 - step / REGAINING_TIME);
    }
    // Braking for being ahead of the plan would throw away what has been paid for.
    double wanted =
        Math.max(
            Math.max(target, Math.min(rolled, wishes.limitRaised() ? top : ahead.ceiling())),
            Math.max(runUp, keepingUp));
    double regaining =
        glides && !pulsesOn && speed > target - 2 * swing
            ? Math.max(rollingForce - resistance, Math.min(Following.GENTLE, pull / 3))
            : wishes.keepsUp() ? pull : plan.acceleration();
    double highest =
        speed + step * Math.min(pull, Math.min(regaining, comfort.acceleration(speed)));
    double slowing = Math.max(0, here - ahead.speed()) / step + Following.GENTLE;
    double lowest = speed - step * Math.min(slowing, comfort.maxDeceleration());
    double next = Math.min(highest, Math.max(lowest, Math.min(wanted, limit)));
    return envelope.slope() < 0 && envelope.speed() < limit && lowest > wanted
        ? Math.max(wanted, Math.min(next, envelope.speed()))
        : next;
  }

  /** The speed that the plan has after a step, as it applies today. */
  private double target(State from, Waypoint planned, Waypoint ahead, OptionalDouble leadSpeed) {
    double target = wishes.flatOut() ? ahead.ceiling() : ahead.speed();
    if (from.stands() && Double.isFinite(preview.leg().aim())) {
      // The plan may get to its stop within the step, which must not keep the vehicle short of it.
      target =
          Math.max(
              target,
              Math.min(planned.speed(), (preview.leg().aim() - from.position()) / preview.step()));
    }
    // Behind a leader it does not pulse, or each car of a line would swing more than the last.
    if (leadSpeed.isPresent() && (energy.hasModes() || wishes.keepsUp())) {
      double lead = leadSpeed.getAsDouble();
      target =
          clamp(
              target,
              Math.min(ahead.ceiling(), Math.min(pace(from.position()), lead)),
              Math.max(plan.setSpeed(), lead));
    }
    return target;
  }

  /** The speed on a free road, as far as traffic lets it be. */
  private double behindTraffic(State from, double free, double after) {
    double next = free;
    for (Following.Bound bound : following.bounds(from, after)) {
      double allowed =
          Math.max(bound.speed(), from.speed() - preview.step() * bound.deceleration());
      if (allowed < next) {
        next = allowed;
        neededBraking = Math.max(neededBraking, (from.speed() - next) / preview.step());
        boolean first = holdUp == ActiveConstraint.PLAN || holdUp == ActiveConstraint.LIMIT;
        holdUp = first && next < free - NOTICEABLE ? bound.reason() : holdUp;
      }
    }
    return next;
  }

  /** The force under which the vehicle rolls in a mode. */
  double rollingForce(PowertrainMode mode, double speed) {
    return energy.maxForce(mode, speed) - (mode.isInGear() ? wishes.cutOffTrim() : 0);
  }

  Plan plan() {
    return plan;
  }

  Horizon horizon() {
    return new Horizon(preview.time(), preview.step(), states, commands);
  }

  /** Of a step; the last one's holds beyond the horizon. */
  public PowertrainMode mode(int k) {
    return modes[Math.min(k, modes.length - 1)];
  }

  /** Whether a step has less force than its mode rolls with. */
  boolean brakes(int k) {
    ModeSequence.Step step = steps.get(Math.min(k, modes.length - 1));
    return step.force() < energy.maxForce(mode(k), step.speed()) - EnergyModel.TRIMMING;
  }

  /** The state at the step nearest to a time from now. */
  State stateAt(double after) {
    return states.get(Math.min(modes.length, (int) (after / preview.step() + 0.5)));
  }

  /** What holds the vehicle below its plan on this horizon; the plan itself if nothing does. */
  public ActiveConstraint holdUp() {
    return holdUp;
  }

  boolean isGeared() {
    return wishes.gears().isReported();
  }

  boolean isUrgent() {
    return urgent;
  }

  boolean isHeldUp() {
    return holdUp != ActiveConstraint.PLAN;
  }

  /** The hardest deceleration that traffic calls for. */
  double neededBraking() {
    return neededBraking;
  }

  /**
   * When the leg's stop is reached, in s after the start; infinite if that is beyond the horizon.
   */
  double stopTime() {
    return stopTime;
  }

  double furthestBack(double time, double speed) {
    return following.furthestBack(time, speed);
  }

  /** Whether starting, stopping, traffic or a want of power takes it below the comfort band. */
  boolean leavesBand() {
    double floor = plan.setSpeed() - preview.course().comfort().underspeed() - 2 * NOTICEABLE;
    for (State state : states) {
      if (state.speed() < floor) {
        return true;
      }
    }
    return false;
  }

  /** By how much one of its states is still above a speed limit that the vehicle has passed. */
  double excessOverLimit(State state) {
    Ceiling here = preview.leg().ceilingAt(states.get(0).position());
    Ceiling there = preview.leg().ceilingAt(state.position());
    boolean passed = states.get(0).speed() > here.limit() && there.limit() >= here.limit();
    return passed ? Math.max(0, state.speed() - there.speed()) : 0;
  }

  /**
   * The horizon up to where it has passed a position, if it does, but no shorter than some steps.
   */
  Horizon untilPast(double position, int leastSteps) {
    Horizon moving = untilRest();
    int steps = moving.steps();
    while (steps > leastSteps && moving.state(steps - 1).position() > position) {
      steps--;
    }
    return moving.cut(steps);
  }

  /** The horizon up to where the vehicle comes to rest for good, if it does. */
  Horizon untilRest() {
    int steps = commands.size();
    while (steps > 2 && states.get(steps - 1).stands() && states.get(steps).stands()) {
      steps--;
    }
    return horizon().cut(steps);
  }

  boolean followsLeader() {
    return following.leadSpeed(0).isPresent()
        && (holdUp == ActiveConstraint.LEADER
            || wishes.usesGreen()
            || Double.isFinite(following.furthestBack(0, 0)));
  }

  /** The plan's speed with its pulses smoothed out, which is lower where it has time to spend. */
  private double pace(double position) {
    double mean = (plan.after(position, PULSE_PERIOD).position() - position) / PULSE_PERIOD;
    boolean endsSoon = plan.timeToEnd(position) < PULSE_PERIOD;
    return endsSoon ? plan.setSpeed() : Math.min(plan.setSpeed(), mean);
  }
}

package ecodrive.internal.controller.estimation;

import static ecodrive.internal.controller.model.Numbers.lowPass;

import ecodrive.controller.value.Actuation;
import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.estimation.CommandHistory.Response;
import ecodrive.internal.controller.estimation.Interval.Reading;
import ecodrive.internal.controller.model.Controls;
import ecodrive.internal.controller.model.ForceLag;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.VehicleEstimate;

/**
 * The wheel force per usual mass, and how it answers the commands.
 *
 * @param force the sensor's where that is credible, and otherwise the model's
 * @param opening the reading that the next interval of learning starts from
 * @param overridden whether the driver is said or seen to decide the force
 */
public record ActuatorEstimate(
    double force,
    ForceCheck check,
    CommandHistory commands,
    Reading opening,
    LagEstimate lag,
    PowerLimitEstimate power,
    CommandModel model,
    boolean overridden) {
  /** Over a shorter time, in s, noise would hide the response. */
  private static final double SHORTEST_INTERVAL = 0.45;

  /** A reading beyond this multiple of the declared limits, plus this in m/s², is rejected. */
  private static final double BEYOND_LIMITS = 1.5;

  private static final double BEYOND_LIMITS_BY = 1;

  /** The limits are only a first guess at what a pedal does. */
  private static final double BEYOND_LIMITS_BY_PEDAL = 6;

  /** A mean force is off by this share of a surprise at its end, and of a change on the way. */
  private static final double SURPRISE_ERROR = 0.3;

  private static final double CHANGE_ERROR = 0.03;

  /** A modelled force may be this much early or late, in s. */
  private static final double TIMING_ERROR = 0.25;

  /** A speed loop's lag is the vehicle's own affair, and is sought around this time in s. */
  private static final double USUAL_SPEED_LAG = 1;

  /** In m/s. */
  private static final double BEYOND_LOW_GEARS = 8;

  /** The estimate that a trip begins with. */
  public static ActuatorEstimate of(LongitudinalDynamics vehicle) {
    VehicleEstimate known = vehicle.estimate();
    return new ActuatorEstimate(
        0,
        ForceCheck.INITIAL,
        CommandHistory.NONE,
        Reading.NONE,
        LagEstimate.of(known.timeConstant(), known.deadTime()),
        PowerLimitEstimate.of(known.maxPower() / known.mass()),
        CommandModel.of(vehicle),
        false);
  }

  /** After the measurement at the end of a sample. */
  ActuatorEstimate update(
      LongitudinalDynamics vehicle, double to, double period, Felt felt, Measurement measured) {
    double from = to - felt.elapsed();
    double speed = felt.speed();
    double read = measured.wheelForce() / vehicle.mass();
    double limit =
        Math.max(vehicle.declared().maxForce(), -vehicle.declared().minForce()) / vehicle.mass();
    double beyond = model instanceof PedalEstimate ? BEYOND_LIMITS_BY_PEDAL : BEYOND_LIMITS;
    boolean wild = Math.abs(read) > beyond * limit + BEYOND_LIMITS_BY;
    if (measured.driverOverride()) {
      ForceCheck kept = check.unjudged(wild ? 0 : read);
      double driven =
          kept.hasSensor() && !wild
              ? read
              : lowPass(force, felt.force(), felt.elapsed(), TIMING_ERROR);
      Reading unusable = new Reading(Double.NEGATIVE_INFINITY, speed, felt.load(), driven, false);
      return new ActuatorEstimate(
          driven, kept, commands, unusable, lag.restarted(), power, model, true);
    }
    CommandHistory ideal =
        commands.through(command -> Math.min(model.nominal(command, speed), power.force(speed)));
    // A trip may begin under way, with a force that no command of its own explains.
    double commanded =
        to <= from && !wild ? read : respond(ideal, check.commanded(), from, to).force();
    ForceCheck judged = check.update(commanded, wild ? 0 : read, felt);
    boolean credible = judged.isCredible() && !wild;
    double now = credible ? read : respond(settled(speed), force, from, to).force();
    ActuatorEstimate next =
        new ActuatorEstimate(now, judged, commands, opening, lag, power, model, overridden);
    if (judged.hasSensor() != check.hasSensor()) {
      next = next.withSensorChanged(vehicle);
    }
    Interval interval =
        new Interval(next.opening, new Reading(to, speed, felt.load(), next.force, credible));
    ActuatorEstimate learned =
        interval.duration() < SHORTEST_INTERVAL
            ? next
            : next.learn(vehicle, interval, period).within(felt.coupling(), next);
    return learned.with(learned.model.at(felt, measured.gear()));
  }

  private ActuatorEstimate with(CommandModel other) {
    return new ActuatorEstimate(force, check, commands, opening, lag, power, other, overridden);
  }

  /** Without what the driveline has falsified since an earlier estimate. */
  private ActuatorEstimate within(Coupling coupling, ActuatorEstimate before) {
    // A gear's full load and the engine's inertia are part of what a pedal does.
    boolean pedalsHold = model instanceof PedalEstimate && coupling != Coupling.SHIFTING;
    CommandModel kept = pedalsHold ? model : before.model;

    if (coupling == Coupling.FIRM) {
      return this;
    }
    // The brakes still show their lag, so a wrong one cannot hide behind the shifts that it causes.
    boolean brakes =
        Math.max(commands.since(opening.time()).most(), force) < 0
            && opening.speed() > BEYOND_LOW_GEARS;
    return new ActuatorEstimate(
        force,
        check,
        commands,
        opening,
        brakes ? lag : before.lag.restarted(),
        coupling == Coupling.INERTIAL ? power : before.power,
        kept,
        overridden);
  }

  /** What was learned without a sensor gives way to one, and what a bad one taught is dropped. */
  private ActuatorEstimate withSensorChanged(LongitudinalDynamics vehicle) {
    ActuatorEstimate fresh = of(vehicle);
    Reading zero = new Reading(opening.time(), opening.speed(), opening.load(), 0, true);
    return check.hasSensor()
        ? new ActuatorEstimate(force, check, commands, zero, fresh.lag, power, model, false)
        : new ActuatorEstimate(
            check.commanded(), check, commands, opening, lag, fresh.power, fresh.model, false);
  }

  /** With nothing left of what was learned about the force that a command gives. */
  ActuatorEstimate asDeclared() {
    return new ActuatorEstimate(
        force,
        check,
        commands,
        opening,
        lag,
        PowerLimitEstimate.of(Double.POSITIVE_INFINITY),
        model.inDoubt(),
        overridden);
  }

  private ActuatorEstimate learn(LongitudinalDynamics vehicle, Interval interval, double period) {
    Reading end = interval.to();
    boolean measured = opening.measured() && end.measured();
    if (Double.isInfinite(opening.time()) || (check.hasSensor() && !measured)) {
      return new ActuatorEstimate(force, check, commands, end, lag, power, model, false);
    }
    VehicleEstimate known = vehicle.estimate();
    boolean bySpeed = known.controls().actuation() == Actuation.SPEED;
    LagEstimate.Grid grid =
        new LagEstimate.Grid(
            bySpeed ? USUAL_SPEED_LAG : vehicle.declared().forceTimeConstant(),
            period,
            known.timeConstant(),
            known.deadTime());
    double speed = interval.meanSpeed();
    CommandHistory settled = settled(speed);
    if (model instanceof OwnLoop) {
      // Such a vehicle's force depends on the road, but its acceleration does not.
      LagEstimate felt = lag.bySpeed(interval.unloaded(), commands, grid);
      PowerLimitEstimate limit = check.hasSensor() ? powerAfter(vehicle, interval) : power;
      return new ActuatorEstimate(force, check, commands, end, felt, limit, model, false);
    }
    if (!check.hasSensor()) {
      LagEstimate felt = lag.bySpeed(interval, settled, grid);
      double modelled = felt.models().get(felt.chosen()).force();
      // A modelled force can show no limit of its own, but a pedal's can pass one that is known.
      PowerLimitEstimate limit =
          model instanceof PedalEstimate ? power.update(0, false, modelled, end.speed()) : power;
      return new ActuatorEstimate(
          modelled,
          check,
          commands,
          end,
          felt,
          limit,
          model.bySpeed(interval, commands, felt),
          false);
    }
    Obedience obedience = Obedience.of(interval, commands, model, lag.deadTime());
    if (obedience != Obedience.ANSWERS) {
      boolean driver = overridden || obedience == Obedience.OVERRIDDEN;
      LagEstimate timed = driver ? lag : lag.byForce(interval, settled, grid);
      return new ActuatorEstimate(force, check, commands, end, timed, power, model, driver);
    }
    PowerLimitEstimate limit = powerAfter(vehicle, interval);
    double asked = commands.since(opening.time() - lag.deadTime()).most();
    boolean linear =
        !limit.saturates(asked > 0 ? model.force(asked, end.speed()) : asked, end.speed())
            && model.isSettled(asked, speed);
    LagEstimate timed = linear ? lag.byForce(interval, settled, grid) : lag;
    return new ActuatorEstimate(
        force,
        check,
        commands,
        end,
        timed,
        limit,
        model.byForce(interval, commands, timed, limit),
        false);
  }

  private PowerLimitEstimate powerAfter(LongitudinalDynamics vehicle, Interval interval) {
    double speed = interval.meanSpeed();
    double most = vehicle.declared().maxForce() / vehicle.mass();
    boolean floored =
        model.isFloored(commands.since(opening.time() - lag.deadTime()).least(), most);
    CommandHistory unlimited =
        commands.through(
            command ->
                floored
                    ? Math.max(model.map().force(most, speed), model.force(command, speed))
                    : model.force(command, speed));
    double rise = 1 - ForceLag.over(interval.duration(), lag.timeConstant()).decay();
    double shortfall = -interval.excess(unlimited, lag.timeConstant(), lag.deadTime()) / rise;
    return power.update(shortfall, floored, force, interval.to().speed());
  }

  /** The force over the sample that led from an earlier estimate to this one. */
  ForceStep since(ActuatorEstimate before, double from, double to, double speed) {
    double duration = to - from;
    // A sensor that has only now left zero was right about that zero.
    double start = check.hasSensor() && !before.check.sensed() ? 0 : before.force;
    Response expected = respond(settled(speed), start, from, to);
    double surprise = force - expected.force();
    if (overridden) {
      double moved = force - start;
      return new ForceStep(
          duration,
          start,
          (start + force) / 2,
          force,
          SURPRISE_ERROR * Math.abs(moved) + (check.hasSensor() ? 0 : 1),
          0,
          0);
    }
    ForceLag step = ForceLag.over(duration, lag.timeConstant());
    double impulse = expected.impulse() + step.speedGain(0, step.commandBetween(0, surprise));
    double change = check.commanded() - before.check.commanded();
    double doubt = check.isCredible() ? CHANGE_ERROR : TIMING_ERROR / duration;
    double error = SURPRISE_ERROR * Math.abs(surprise) + doubt * Math.abs(change);
    return new ForceStep(duration, start, impulse / duration, force, error, change, surprise);
  }

  /** The forces on which the last commands settle at a speed. */
  CommandHistory settled(double speed) {
    // A pedal's curve has the power in it.
    double most = model instanceof PedalEstimate ? Double.POSITIVE_INFINITY : power.force(speed);
    return commands.through(command -> Math.min(model.force(command, speed), most));
  }

  private Response respond(CommandHistory history, double start, double from, double to) {
    return history.response(start, from, to, lag.timeConstant(), lag.deadTime());
  }

  ActuatorEstimate commanded(double time, double command) {
    return new ActuatorEstimate(
        force, check, commands.with(time, command), opening, lag, power, model, overridden);
  }

  /** The estimate that the trip began with, and what it has added. */
  public VehicleEstimate refining(VehicleEstimate known) {
    return new VehicleEstimate(
        known.mass(),
        known.dragFactor(),
        lag.timeConstant(),
        lag.deadTime(),
        power.limit() * known.mass(),
        model.map().times(known.mass()),
        new Controls(known.controls().actuation(), model.terms(), known.controls().loop()),
        check.hasSensor());
  }

  /** Whether the last sample was told of an override. */
  public boolean isSaidOverridden() {
    return overridden && Double.isInfinite(opening.time());
  }
}

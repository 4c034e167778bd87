package ecodrive.internal.sumo.drive;

import ecodrive.controller.value.ActiveConstraint;
import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.master.trip.Gearing;
import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.sumo.drive.SumoTrip.Moment;
import ecodrive.internal.sumo.road.Commute;
import ecodrive.internal.sumo.sense.CarState;
import ecodrive.internal.sumo.sense.SignalTiming;
import ecodrive.internal.sumo.sense.Surroundings;
import ecodrive.vehicle.Vehicle;
import java.util.List;

/** The controller's variables, wired to a car in SUMO. It asks SUMO nothing. */
final class CruiseControl implements AutoCloseable {
  private static final List<String> SIGNALS = List.of("signal1.", "signal2.");
  private static final SignalTiming NO_SIGNAL = new SignalTiming(0, 0, 0, 0);

  private final Slave controller;
  private final SumoCar car;
  private final Commute commute;
  private Moment decided;
  private double wheelForce;
  private double targetSpeed;

  CruiseControl(Slave controller, SumoCar car) {
    this.controller = controller;
    this.car = car;
    commute = car.car().commute();
    decided = car.now();
  }

  /** The controller's count: 1 on a road's first trip. */
  int trip() {
    return (int) controller.get("trip");
  }

  /** For the end of the step that has been decided, in m/s. */
  double targetSpeed() {
    return targetSpeed;
  }

  @SuppressWarnings("EnumOrdinal") // The ordinal is the released value of the output.
  ActiveConstraint activeConstraint() {
    return ActiveConstraint.values()[(int) controller.get("activeConstraint")];
  }

  /** Decides SUMO's next step, having been told whether the last was overridden. */
  void step(Surroundings seen, boolean overridden) {
    CarState state = car.state();
    double gained = state.speed() - decided.speed();
    decided = car.now();
    wheelForce = forceOfLastStep(state.speed(), gained);
    controller.set("position", state.position());
    controller.set("speed", state.speed());
    controller.set("wheelForce", wheelForce);
    controller.set(commute.type().electric() ? "batteryPower" : "fuelRate", car.rate());
    controller.set("driverOverride", overridden ? 1 : 0);
    controller.set("leadGap", seen.leadGap());
    controller.set("leadSpeed", seen.leadSpeed());
    controller.set("stopLineDistance", seen.stopLineDistance());
    controller.set("speedLimit", seen.speedLimit());
    for (int i = 0; i < SIGNALS.size(); i++) {
      SignalTiming signal = i < seen.signals().size() ? seen.signals().get(i) : NO_SIGNAL;
      controller.set(SIGNALS.get(i) + "distance", signal.distance());
      controller.set(SIGNALS.get(i) + "greenStart", signal.greenStart());
      controller.set(SIGNALS.get(i) + "greenEnd", signal.greenEnd());
      controller.set(SIGNALS.get(i) + "cycle", signal.cycle());
    }
    controller.step(car.elapsed(), car.stepLength());
    targetSpeed = controller.get("targetSpeed");
  }

  /**
   * In N, as SUMO's energy model sees it. What holds a standing car is the brake that was asked
   * for.
   */
  private double forceOfLastStep(double speed, double gained) {
    Vehicle vehicle = car.car().vehicle();
    double force =
        vehicle.mass() * gained / car.stepLength()
            + vehicle.roadLoad(sine())
            + vehicle.dragFactor() * speed * speed;
    return speed > 0 ? force : controller.get("brakeForce");
  }

  private double sine() {
    return commute.type().gradeShare() * commute.route().sineAt(decided.position());
  }

  /** The state at the last decision and its commands, with the rates of the step since. */
  Sample sample() {

    boolean electric = commute.type().electric();
    return new Sample(
        decided.time(),
        decided.position(),
        decided.speed(),
        wheelForce,
        controller.get("tractionForce"),
        controller.get("brakeForce"),
        decided.used(),
        electric ? 0 : car.rate(),
        electric ? car.rate() : 0,
        Math.asin(sine()),
        controller.get("gradeEstimate"),
        (int) controller.get("status"),
        controller.get("expectedArrival"),
        Gearing.NONE,
        activeConstraint());
  }

  @Override
  public void close() {
    controller.close();
  }
}

package ecodrive.internal.vehicle.powertrain;

/** One way in which a {@link Powertrain} can run, in the same units. */
public interface PowertrainMode {
  /** What the engine or the motor is doing. */
  enum Kind {
    /** It pulls, with any force up to its greatest. */
    DRIVE,
    /** It is dragged along in gear, and an engine's fuel is cut off if it has a cut-off. */
    OVERRUN,
    /** It idles, out of gear. */
    NEUTRAL,
    /** It stands still, out of gear. */
    STOPPED
  }

  Kind kind();

  /** From 1; 0 out of gear, and where the gear is left to the gearbox. */
  default int gear() {
    return 0;
  }

  /** What has to be asked of the vehicle besides the gear. */
  default CoastRequest coastRequest() {
    return switch (kind()) {
      case DRIVE, OVERRUN -> CoastRequest.IN_GEAR;
      case NEUTRAL -> CoastRequest.NEUTRAL;
      case STOPPED -> CoastRequest.ENGINE_STOPPED;
    };
  }

  /** Below this speed it does not run. */
  default double leastSpeed() {
    return 0;
  }

  /** Whether an engine speed in rad/s is clearly too low for it. */
  default boolean lugsAt(double engineSpeed) {
    return false;
  }

  default boolean runsAt(double speed) {
    return true;
  }

  /** In a mode that rolls, this is the force with which it does. The brakes can lower any force. */
  double maxForce(double speed);

  /** For a force up to the greatest. */
  double rate(double speed, double force);

  /** Whether it gives no traction. */
  default boolean rolls() {
    return kind() != Kind.DRIVE;
  }

  default boolean isInGear() {
    return kind() == Kind.DRIVE || kind() == Kind.OVERRUN;
  }

  /** Whether the vehicle has to be asked for it, where others follow from the force. */
  default boolean isRequested() {
    return gear() > 0 || !isInGear();
  }

  /** Whether the engine has to be started between this mode and the next. */
  default boolean restartsFor(PowertrainMode next) {
    return kind() == Kind.STOPPED && next.kind() != Kind.STOPPED;
  }

  /** Whether the gearbox has to act between this mode and another. */
  default boolean shiftsTo(PowertrainMode other) {
    return gear() != other.gear() || isInGear() != other.isInGear();
  }
}

package ecodrive.internal.controller.session;

import ecodrive.internal.controller.Controller;
import ecodrive.internal.controller.trip.Start;
import ecodrive.vehicle.Vehicle;

/** A delay in the host's loop gives zeros first, which are not where the vehicle starts. */
final class DelayedStart {
  /** A start that was announced is waited for this long, in s. */
  private static final double LONGEST_DELAY = 0.6;

  /** More than a sensor's error, in m and m/s. */
  private static final double LEAST_JUMP = 50;

  private static final double LEAST_JUMP_SPEED = 1;

  private DelayedStart() {}

  /** Whether a trip that has no sample yet should wait for the start that it was prepared for. */
  static boolean isAwaited(Controller controller, Start here, double elapsed) {
    return elapsed < LONGEST_DELAY
        && here.equals(Start.AT_ORIGIN)
        && !controller.isPreparedFor(here);
  }

  /** Whether the only sample was zeros, as a jump that no vehicle can make gives away. */
  static boolean hasCome(Controller controller, Start here, double time) {
    return controller
            .record()
            .onlySample()
            .filter(only -> only.position() == 0 && only.speed() == 0)
            .isPresent()
        && (here.speed() > LEAST_JUMP_SPEED + Vehicle.GRAVITY * time
            || here.position() > LEAST_JUMP + here.speed() * time);
  }
}

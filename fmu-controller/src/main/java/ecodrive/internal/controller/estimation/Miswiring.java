package ecodrive.internal.controller.estimation;

/** A signal that cannot be what its name says. */
public enum Miswiring {
  NONE(""),
  FORCE_OPEN("wheelForce has stayed 0, so it counts as not connected, and the force is estimated"),
  FORCE_MISSING(
      "wheelForce does not show the commanded traction, so the force is estimated from here on;"
          + " connect wheelForce to the total force at the wheels in N, negative while braking"),
  BRAKES_MISSING(
      "wheelForce does not show the brakes, so the force is estimated from here on;"
          + " connect wheelForce to traction plus brake force in N, negative while braking"),
  SPEED_TOO_LOW(
      "position and speed disagree: position advances much further than speed says, so the"
          + " vehicle is stopped until they agree; connect speed in m/s, positive"
          + " forwards, and position in m"),
  SPEED_TOO_HIGH(
      "position and speed disagree: position advances much less than speed says, so the vehicle is"
          + " stopped until they agree; connect speed in m/s, not km/h, and position in m"
          + " along the road");

  private final String advice;

  Miswiring(String advice) {
    this.advice = advice;
  }

  /** What was seen, what is done about it, and what to connect. */
  public String advice() {
    return advice;
  }
}

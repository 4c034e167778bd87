package ecodrive.internal.controller;

/** What a user should be told of, once in a trip. */
public enum Notice {
  OTHER_ROAD(
      "the road is not as it was learned, so the vehicle cruises until it is again; if this is"
          + " another road, or the way back, give it a route.id of its own"),
  STALLED(
      "the vehicle has made no progress by what it had learned, so the trip goes on without that"),
  WEAK_BRAKES(
      "limits.minForce does not allow traffic.timeHeadway, so a longer gap is kept: one from"
          + " which those brakes can stop behind a leader that brakes hard"),
  NO_GEAR("no gear is reported, so nothing is requested; connect gear and engineSpeed"),
  MORE_GEARS("a gear above driveline.gears is reported, and only the gearbox will choose it");

  private final String text;

  Notice(String text) {
    this.text = text;
  }

  public String text() {
    return text;
  }
}

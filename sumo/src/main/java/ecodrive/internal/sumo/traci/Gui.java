package ecodrive.internal.sumo.traci;

/** TraCI's commands to the window of sumo-gui. */
public final class Gui {
  private static final int SET = 0xcc;
  private static final String VIEW = "View #0";

  private Gui() {}

  /** Keeps a vehicle in the middle of the view. */
  public static Command track(String vehicle) {
    return Command.of(SET, 0xa6, VIEW, new Payload().text(vehicle));
  }

  /** Shows what lies within a distance in m of a point. */
  public static Command show(Point centre, double radius) {
    Payload corners = new Payload().rawByte(Payload.POLYGON).rawByte(2);
    corners.rawDouble(centre.x() - radius).rawDouble(centre.y() - radius);
    corners.rawDouble(centre.x() + radius).rawDouble(centre.y() + radius);
    return Command.of(SET, 0xa3, VIEW, corners);
  }
}

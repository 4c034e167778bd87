package ecodrive.internal.cli.replay;

import ecodrive.internal.identification.Course;
import ecodrive.internal.master.setup.Side;
import ecodrive.internal.master.slave.Slave;

/**
 * A logged drive as the vehicle ahead. It starts a little sooner than the driver did, so that a
 * controller that follows it at its own headway is about where the driver was, and never far ahead.
 */
public final class LoggedLeader {
  /** In s and m, beyond the headway and the least gap: room for the controller's reserves. */
  private static final double HEAD_START = 5;

  private static final double ROOM = 5;
  private static final double NO_LEADER = 1e6;

  /** In m, as of a radar. */
  private static final double RANGE = 200;

  private final Course course;
  private final double earlier;
  private final double further;

  public LoggedLeader(Course course, Side controller) {
    this.course = course;
    earlier = controller.number("traffic.timeHeadway") + HEAD_START;
    further = controller.number("traffic.minGap") + ROOM;
  }

  /** Sets what the controller sees of it at a time in s. */
  public void show(Slave controller, double time, Slave plant) {
    double gap = course.positionAt(time + earlier) + further - plant.get("position");
    boolean seen = gap < RANGE;
    controller.set("leadGap", seen ? gap : NO_LEADER);
    controller.set("leadSpeed", seen ? course.speedAt(time + earlier) : 0);
  }
}

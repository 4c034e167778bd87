package ecodrive.internal.cli.replay;

import ecodrive.internal.identification.Course;
import ecodrive.internal.master.setup.Side;
import ecodrive.internal.master.slave.Slave;

/**
 * A logged drive as the vehicle ahead, on one trip. It starts a little sooner than the driver did,
 * so that a controller that follows it is about where the driver was, and never far ahead.
 *
 * <p>A queue is there for those who come later too. So the drive waits for a controller that falls
 * far behind, which otherwise could dawdle on the open road and find the queue gone.
 */
public final class LoggedLeader {
  /** In s and m, beyond the headway and the least gap: room for the controller's reserves. */
  private static final double HEAD_START = 5;

  private static final double ROOM = 5;

  /** A controller may be this many s and m behind the driver, and still make up for it. */
  private static final double RECOVERABLE_TIME = 5;

  private static final double RECOVERABLE_WAY = 30;

  /** In m. It is not lost from sight within the longest headway, at any usual speed. */
  private static final double RANGE = 500;

  private static final double NO_LEADER = 1e6;

  private final Course course;
  private final double earlier;
  private final double further;

  /** The driver's time in s, and how fast it runs: 1, or less while the drive waits. */
  private double clock;

  private double pace = 1;
  private double lastTime;

  public LoggedLeader(Course course, Side controller) {
    this.course = course;
    earlier = controller.number("traffic.timeHeadway") + HEAD_START;
    further = controller.number("traffic.minGap") + ROOM;
  }

  /** Sets what the controller sees of it at a time in s, which advances from call to call. */
  public void show(Slave controller, double time, Slave plant) {
    double position = plant.get("position");
    clock += pace * (time - lastTime);
    lastTime = time;
    double shortfall = course.positionAt(Math.max(0, clock - RECOVERABLE_TIME)) - position;
    pace = Math.max(0, Math.min(1, 2 - shortfall / RECOVERABLE_WAY));

    double gap = course.positionAt(clock + earlier) + further - position;
    boolean seen = gap < RANGE;
    controller.set("leadGap", seen ? gap : NO_LEADER);
    controller.set("leadSpeed", seen ? pace * course.speedAt(clock + earlier) : 0);
  }
}

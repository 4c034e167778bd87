package ecodrive.internal.controller.supervisor;

import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.estimation.Estimate;
import ecodrive.internal.controller.estimation.GearState;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.planning.Plan;
import java.util.function.Supplier;

/**
 * Chooses the state at each sample, and watches the vehicle's progress. It learns nothing, and
 * measures a crawl against a cruise control with no map. Times are in s.
 *
 * @param resuming how much longer a speed limit calls for no more than comfortable braking, since
 *     it was the driver who came too near to it
 * @param stalled for how long the vehicle has crawled with nothing in its way
 */
public record Supervisor(DriveState state, double resuming, double stalled) {
  public static final Supervisor INITIAL = new Supervisor(DriveState.DRIVE, 0, 0);

  private static final double RESUMING_TIME = 2;

  /**
   * A crawl is below this speed in m/s, and below this share of what a plain cruise would do, which
   * a crawl is measured against a little ahead: it stands at a stop too.
   */
  private static final double CRAWL = 2;

  private static final double CRAWL_SHARE = 0.4;

  /** While it gains speed at this rate, in m/s², the vehicle is only starting. */
  private static final double STARTING = 0.1;

  private static final double LONGEST_STALL = 3;

  /** A vehicle that is this near to its stop is only rolling up to it. */
  private static final double ROLLING_UP = 10;

  /** The state that the road and the traffic call for, whoever drives. */
  public static DriveState task(
      FinalApproach approach, Estimate estimate, GearState gears, boolean dwelling) {
    Preview preview = approach.preview();
    boolean closed = Math.max(preview.liveLimit(), preview.state().speed()) < State.UNDER_WAY;
    boolean unpowered = preview.state().stands() && gears.awaitsGear();
    if (dwelling || closed || unpowered || estimate.rollsBack()) {
      return DriveState.HOLD;
    }
    if (approach.hasBegun()) {
      return preview.state().stands() ? DriveState.HOLD : DriveState.STOP;
    }
    return DriveState.DRIVE;
  }

  public Supervisor lost() {
    return new Supervisor(DriveState.LOST, resuming, stalled);
  }

  /** At a sample that comes a time after the last. */
  public Supervisor entering(DriveState task, Preview preview, boolean overridden, double elapsed) {
    State vehicle = preview.state();
    boolean tooFast = vehicle.speed() > preview.leg().ceilingAt(vehicle.position()).speed();
    double left =
        overridden || (resuming > 0 && tooFast) ? RESUMING_TIME : Math.max(0, resuming - elapsed);
    return new Supervisor(overridden ? DriveState.OVERRIDDEN : task, left, stalled);
  }

  /**
   * After the command for that sample has been chosen.
   *
   * @param free whether it stands or is behind its schedule, with no traffic in the way and the
   *     command at no declared limit
   * @param cruise what a cruise control with no map would do
   * @param gained the speed in m/s since the last sample, as it was measured
   */
  public Supervisor watching(
      Preview preview, boolean free, Supplier<Plan> cruise, double gained, double elapsed) {
    if (!trustsMemory()) {
      return this;
    }
    State vehicle = preview.state();
    boolean crawls =
        state == DriveState.DRIVE
            && free
            && vehicle.speed() < Math.min(CRAWL, CRAWL_SHARE * preview.liveLimit())
            && vehicle.speed()
                < CRAWL_SHARE
                    * cruise
                        .get()
                        .leg(preview.legIndex())
                        .after(vehicle.position(), LONGEST_STALL)
                        .speed()
            && preview.leg().aim() - vehicle.position() > ROLLING_UP * vehicle.speed();
    double patience = LONGEST_STALL + 2 * preview.from().reaction();
    double excused = Math.max(0, gained) / STARTING;
    double time = crawls ? Math.max(0, stalled + elapsed - excused) : 0;
    return new Supervisor(state, resuming, time > patience ? Double.POSITIVE_INFINITY : time);
  }

  /** Whether the driver has just let go. */
  public boolean handsBack() {
    return state == DriveState.DRIVE && resuming > 0;
  }

  /** After a stall, the trip goes on with no map, no learned limit of power and no requests. */
  public boolean trustsMemory() {
    return Double.isFinite(stalled);
  }
}

package ecodrive.internal.controller.planning;

import static ecodrive.internal.controller.model.Numbers.clamp;

import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.constraints.RedPhase;
import ecodrive.internal.controller.constraints.RoadRules.Zone;
import ecodrive.internal.controller.estimation.Estimate;

/**
 * Where to read the plans, which were made on the map, on a day when the odometer disagrees with
 * it. The hills lie where the map says, but the limits and stops where the odometer says. So the
 * plans are read at the place on the map, and the shift fades out towards each limit and stop.
 *
 * @param distance how far ahead of the vehicle's position they are read, in m
 * @param delay what the rest of the trip takes beyond their time to go from there, in s
 */
public record PlanShift(double distance, double delay) {
  static final PlanShift NONE = new PlanShift(0, 0);

  /** The shift changes by this many metres a metre. */
  private static final double FADE = 0.25;

  /**
   * It has faded out this far before a limit, a signal or a stop, in m, which a horizon may reach.
   */
  private static final double SETTLED = 250;

  /** The shift for an estimate, with a time in s left for driving. */
  public static PlanShift of(Preview preview, Estimate estimate, double timeLeft) {
    double position = preview.state().position();
    double offset = estimate.mapOffset();
    Zone zone = preview.course().rules().zonesBetween(position, position).get(0);
    double ahead = Math.min(zone.to(), preview.leg().end()) - position;
    for (RedPhase red : preview.redPhases()) {
      ahead = Math.min(ahead, red.position() - position);
    }
    double behind = Math.max(zone.from(), preview.leg().start());
    double room = Math.min(ahead - SETTLED, behind > 0 ? position - behind : ahead);
    double most = FADE * Math.max(0, room);
    // An odometer that begins below zero must not keep the vehicle at the plans' standing start.
    double atStart = Math.min(offset, offset - FADE * (position + offset));
    // Nor must a map that is felt to lie further on.
    double back = FADE * Math.max(0, position - preview.leg().start());
    double distance = clamp(offset, -Math.min(most, back), most);
    distance = atStart > 0 ? Math.max(distance, atStart) : distance;
    double meanSpeed =
        Math.max(1, (preview.course().rules().length() - position) / Math.max(1, timeLeft));
    return new PlanShift(
        distance, distance / meanSpeed + Math.max(0, timeLeft) * (1 - estimate.odometerScale()));
  }
}

package ecodrive.internal.controller.control;

import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.mpc.Situation;
import ecodrive.internal.controller.planning.Course;
import ecodrive.internal.controller.planning.Itinerary.Zone;
import ecodrive.internal.controller.safety.Obstacle;
import ecodrive.internal.controller.safety.SafetyFilter;
import ecodrive.internal.controller.safety.Vantage;
import java.util.List;

/** Puts a command through the safety filter for every limit, stop and obstacle of a situation. */
final class Safeguard {
  /** A smaller force, per mass, is the solver's distance from the bound and not a command. */
  private static final double LEAST_COMMAND = 2e-4;

  /** Down to a limit that came without warning, the MPC brakes; the speed may only not rise. */
  private static final double SUDDEN_LIMIT_ALLOWANCE = 0.3;

  private Safeguard() {}

  /** The command per mass, lowered as far as safety needs. */
  static double apply(Situation situation, double wanted) {
    Vantage vantage = situation.vantage();
    State state = vantage.state();
    SafetyFilter filter = new SafetyFilter(vantage);
    double fullBrake = -vantage.vehicle().maxBrake();
    double command =
        Double.isNaN(wanted)
            ? fullBrake
            : Numbers.clamp(wanted, fullBrake, vantage.vehicle().maxTraction());
    double live = Math.max(situation.liveLimit(), state.speed() + SUDDEN_LIMIT_ALLOWANCE);
    List<Zone> zones = vantage.course().itinerary().zonesBetween(state.position(), reach(vantage));
    // A limit that does not end within reach, or only with the road, simply holds.
    double end = zones.size() > 1 ? zones.get(0).to() : Double.POSITIVE_INFINITY;
    command = filter.keepingBelow(zones.get(0).limit(), end, command);
    command = filter.keepingBelow(live, Double.POSITIVE_INFINITY, command);
    for (Zone zone : zones.subList(1, zones.size())) {
      command = filter.slowingFor(zone.limit(), zone.from(), command);
    }
    command = filter.stoppingBefore(situation.leg().end() + Course.STOP_SHORT, command);
    for (Obstacle obstacle : situation.obstacles()) {
      command = filter.stoppingBefore(obstacle.lastRestingPlace(), command);
    }
    return Math.abs(command) < LEAST_COMMAND ? 0 : command;
  }

  /** A position beyond which no limit can call for braking yet: twice the stopping distance. */
  private static double reach(Vantage vantage) {
    State state = vantage.state();
    double reaction = vantage.period() + vantage.timeConstant();
    double stopping = 2 * reaction + state.speed() / vantage.assuredBraking(state.position());
    return state.position() + (state.speed() + 1) * stopping;
  }
}

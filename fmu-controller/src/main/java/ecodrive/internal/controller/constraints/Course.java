package ecodrive.internal.controller.constraints;

import ecodrive.internal.controller.constraints.RoadRules.Stop;
import ecodrive.internal.controller.constraints.RoadRules.Zone;
import ecodrive.internal.controller.model.EnergyModel;
import ecodrive.internal.controller.model.LongitudinalDynamics;
import ecodrive.internal.controller.model.RoadLoad;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.trip.Comfort;
import ecodrive.internal.controller.trip.Finish;
import ecodrive.internal.controller.trip.Start;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A vehicle on a road, cut into legs from the start and between the stops: what every plan is made
 * on.
 */
public record Course(
    LongitudinalDynamics vehicle,
    EnergyModel energy,
    RoadLoad road,
    RoadRules rules,
    Margins margins,
    Comfort comfort,
    List<Leg> legs) {
  private static final double SHORTEST_CELL = 10;
  private static final int MAX_CELLS = 12_000;

  /** The speed changes by this, in m/s², from that of the start and to that of the end. */
  private static final double TRANSITION = 0.5;

  /**
   * Lays the course out.
   *
   * @param step of the prediction, in s
   */
  public static Course of(
      LongitudinalDynamics vehicle,
      EnergyModel energy,
      RoadLoad road,
      RoadRules rules,
      Margins margins,
      Comfort comfort,
      double step) {
    List<Zone> extended = rules.zones().stream().map(zone -> extend(zone, step)).toList();
    double cell = Math.max(SHORTEST_CELL, rules.distance() / MAX_CELLS);
    Leg.Rates rates =
        new Leg.Rates(
            load -> Math.min(comfort.maxDeceleration(), margins.plannedBraking(vehicle, load)),
            Math.min(TRANSITION, comfort.maxDeceleration()),
            (load, speed) ->
                Math.min(
                    Math.min(TRANSITION, comfort.maxAcceleration()),
                    Margins.RUN_UP_TRACTION_SHARE * vehicle.traction(speed)
                        - vehicle.resistance(load, speed)));
    List<Leg> legs = new ArrayList<>();
    Start from = rules.start();
    for (int i = rules.firstLeg(); i < rules.stops().size(); i++) {
      Finish finish = rules.finishOf(i);
      double stop = rules.stops().get(i).position();
      double aim =
          finish.isAtSpeed() ? stop : stop - Margins.STOP_SHORT * Margins.stopScale(finish);
      double to = Math.max(aim, (from.position() + stop) / 2);
      Leg.Ends ends = new Leg.Ends(from, to, finish);
      legs.add(new Leg(ends, cell, within(extended, from.position(), to), road, margins, rates));
      from = new Start(to, 0);
    }
    return new Course(vehicle, energy, road, rules, margins, comfort, List.copyOf(legs));
  }

  /** The index of the leg that a position is on; the first or the last one beyond the road. */
  public int legAt(double position) {
    int found =
        Collections.binarySearch(
            rules.stops(), new Stop(position, 0), Comparator.comparingDouble(Stop::position));
    return Math.max(0, Math.min(legs.size() - 1, legTo(found >= 0 ? found : -found - 1)));
  }

  /** The index among the legs of the one that ends at a stop of the rules. */
  public int legTo(int stop) {
    return stop - (rules.stops().size() - legs.size());
  }

  /** The stop at the end of a leg. */
  public Stop stopAfter(int leg) {
    return rules.stops().get(leg - legTo(0));
  }

  public int cells() {
    return legs.stream().mapToInt(Leg::cells).sum();
  }

  /** The state in which every plan begins. */
  public State start() {
    return new State(rules.start().position(), rules.start().speed(), 0);
  }

  /** The same course, with the costs that its optimum is sought by. */
  public Course asPlanned() {
    return comfort.pulseAndGlide()
        ? this
        : new Course(vehicle, energy.withoutPulses(), road, rules, margins, comfort, legs);
  }

  /** The same legs, with the vehicle and the road as they have turned out today. */
  public Course with(LongitudinalDynamics today, RoadLoad felt) {
    return new Course(today, energy.withMass(today.mass()), felt, rules, margins, comfort, legs);
  }

  private static Zone extend(Zone zone, double step) {
    double by = Margins.LIMIT_EXTENSION * step * zone.limit();
    return new Zone(zone.from() - by, zone.to() + by, zone.limit());
  }

  private static List<Zone> within(List<Zone> zones, double from, double to) {
    return zones.stream().filter(zone -> zone.to() > from && zone.from() < to).toList();
  }
}

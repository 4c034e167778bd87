package ecodrive.internal.controller.state;

import ecodrive.internal.controller.PlanRequest;
import ecodrive.internal.controller.PlanningState;
import ecodrive.internal.controller.constraints.RoadRules;
import ecodrive.internal.controller.constraints.RoadRules.Zone;
import ecodrive.internal.controller.identification.LearnedModel;
import ecodrive.internal.controller.trip.Comfort;
import ecodrive.internal.controller.trip.Start;
import ecodrive.internal.controller.trip.Tunables;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** What the plans are made for, in a saved state. The plans themselves are made again. */
final class PlanningFormat {
  private PlanningFormat() {}

  static void write(StateOutput out, PlanningState planning) throws IOException {
    writeRequest(out, planning.planned());
    out.optional(
        planning.underWay(),
        request -> {
          writeRequest(out, planning.wanted());
          writeRequest(out, request);
          out.count(planning.instalments());
        });
  }

  /** For a trip that has reached a leg. */
  static PlanningState read(StateInput in, RoadRules road, int leg) throws IOException {
    PlanRequest planned = readRequest(in, road, leg);
    return in.flag()
        ? new PlanningState(
            planned,
            readRequest(in, road, leg),
            Optional.of(readRequest(in, road, leg)),
            in.count(StateInput.MAX_COUNT))
        : PlanningState.settled(planned);
  }

  private static void writeRequest(StateOutput out, PlanRequest request) throws IOException {
    Tunables tunables = request.tunables();
    Comfort comfort = tunables.comfort();
    out.numbers(tunables.deadline(), tunables.maxSpeed(), tunables.comfortWeight());
    out.numbers(
        comfort.underspeed(),
        comfort.overspeed(),
        comfort.maxAcceleration(),
        comfort.maxDeceleration(),
        comfort.lateralAcceleration());
    out.flags(comfort.pulseAndGlide());
    out.numbers(tunables.maxHeadway());
    LearnedModelFormat.writeExpected(out, request.rules().expected());
    LearnedModelFormat.writeZones(out, request.rules().zones());
    out.numbers(
        request.rules().start().position(), request.rules().start().speed(), request.time());
    out.list(request.safeTrips(), out::count);
  }

  private static PlanRequest readRequest(StateInput in, RoadRules road, int leg)
      throws IOException {
    Tunables tunables =
        new Tunables(
            in.positive(),
            in.positive(),
            in.positive(),
            new Comfort(
                in.finite(),
                in.finite(),
                in.positive(),
                in.positive(),
                in.positive(),
                in.since(3, in::flag, true)),
            in.since(3, in::finite, Comfort.UNLIMITED));
    List<Zone> expected = LearnedModelFormat.readExpected(in);
    List<Zone> zones = LearnedModelFormat.readZones(in);
    RoadRules rules =
        new RoadRules(road.sections(), expected, zones, road.stops(), road.start(), road.finish())
            .from(new Start(in.finite(), in.finite()));
    StateInput.require(
        zones.get(zones.size() - 1).to() == road.length() && rules.firstLeg() <= leg);
    return new PlanRequest(
        tunables,
        rules,
        in.finite(),
        in.list(0, LearnedModel.MAX_SAFE_TRIPS_IN_ALL, () -> in.count(Integer.MAX_VALUE)));
  }
}

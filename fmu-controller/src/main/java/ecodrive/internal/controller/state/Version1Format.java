package ecodrive.internal.controller.state;

import ecodrive.internal.controller.ControllerState;
import ecodrive.internal.controller.PlanningState;
import ecodrive.internal.controller.TrafficLoss;
import ecodrive.internal.controller.actuation.Demand;
import ecodrive.internal.controller.actuation.Target;
import ecodrive.internal.controller.constraints.RoadRules;
import ecodrive.internal.controller.constraints.TripProgress;
import ecodrive.internal.controller.estimation.ActuatorEstimate;
import ecodrive.internal.controller.estimation.CommandHistory;
import ecodrive.internal.controller.estimation.CommandHistory.Issued;
import ecodrive.internal.controller.estimation.CommandMapEstimate;
import ecodrive.internal.controller.estimation.CutOffTrim;
import ecodrive.internal.controller.estimation.Estimate;
import ecodrive.internal.controller.estimation.ForceCheck;
import ecodrive.internal.controller.estimation.GearState;
import ecodrive.internal.controller.estimation.Interval;
import ecodrive.internal.controller.estimation.LagEstimate;
import ecodrive.internal.controller.estimation.Miswiring;
import ecodrive.internal.controller.estimation.ModelError;
import ecodrive.internal.controller.estimation.MotionFilter;
import ecodrive.internal.controller.estimation.OdometryCheck;
import ecodrive.internal.controller.estimation.PositionFilter;
import ecodrive.internal.controller.estimation.PowerLimitEstimate;
import ecodrive.internal.controller.identification.Coverage;
import ecodrive.internal.controller.identification.LearnedModel;
import ecodrive.internal.controller.identification.LearnedModel.SafeTrip;
import ecodrive.internal.controller.identification.MeterGuard;
import ecodrive.internal.controller.identification.TrafficDelay;
import ecodrive.internal.controller.model.CommandMap;
import ecodrive.internal.controller.model.SpeedLoop;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.mpc.WarmStart;
import ecodrive.internal.controller.state.SavedSession.TripSoFar;
import ecodrive.internal.controller.supervisor.Supervisor;
import ecodrive.internal.controller.tracking.Track;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.Start;
import ecodrive.internal.controller.trip.Tunables;
import ecodrive.internal.vehicle.powertrain.EngineDrag;
import ecodrive.internal.vehicle.powertrain.Powertrain;
import ecodrive.vehicle.Vehicle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Reads the released version 1 of a saved state. The solver's last plan is left behind, and so is
 * how sure the estimates were.
 */
final class Version1Format {
  private static final int COMMANDS = 6;
  private static final int LAG_PAIRS = 104;
  private static final int FILTER_NUMBERS = 8;
  private static final int MAX_STEPS = 202;

  private Version1Format() {}

  static LearnedModel readLearned(StateInput in, Vehicle declared) throws IOException {
    // The length of this part in bytes.
    in.count(Integer.MAX_VALUE);
    RoadRules rules = LearnedModelFormat.readRules(in);
    StateInput.require(in.count(5) == 5);
    VehicleEstimate vehicle = LearnedModelFormat.readVehicle(in);
    List<Double> sines = LearnedModelFormat.readSines(in);
    TrafficDelay delay = readDelay(in, rules);
    List<SafeTrip> safeTrips = in.list(0, LearnedModel.MAX_SAFE_TRIPS, () -> readSafeTrip(in));
    // Whether the newest trip had this deadline.
    in.flag();
    return new LearnedModel(
        rules,
        sines,
        Coverage.WHOLE,
        vehicle,
        Powertrain.of(declared),
        delay,
        safeTrips,
        MeterGuard.IDLE,
        0,
        EngineDrag.UNKNOWN,
        List.of());
  }

  /**
   * It held the usual delay and the reserve from each place on; here are two days that lose that.
   */
  private static TrafficDelay readDelay(StateInput in, RoadRules rules) throws IOException {
    in.list(1, StateInput.MAX_COUNT, in::finite);
    List<Double> reserve = in.list(1, StateInput.MAX_COUNT, in::finite);
    int stretches = TrafficDelay.stretches(rules.length());
    double stretch = rules.length() / stretches;
    List<Double> day = new ArrayList<>();
    for (int i = 0; i < stretches; i++) {
      double after = i + 1 < stretches ? reserve.get((i + 1) * reserve.size() / stretches) : 0;
      double lost = reserve.get(i * reserve.size() / stretches) - after;
      double limit = rules.zonesBetween(i * stretch, i * stretch).get(0).limit();
      day.add(lost > 0 ? lost + stretch / limit : 0);
    }
    return new TrafficDelay(reserve.get(0) > 0 ? List.of(day, day) : List.of(), List.of());
  }

  private static SafeTrip readSafeTrip(StateInput in) throws IOException {
    int number = in.count(Integer.MAX_VALUE);
    // The fingerprint of its tuning.
    in.in().readLong();
    return new SafeTrip(number, readSamples(in, 1));
  }

  static TripSoFar readTrip(StateInput in, LearnedModel learned, Tunables tunables)
      throws IOException {
    boolean onMap = !in.flag() && !learned.sines().isEmpty();
    Estimate estimate = readEstimate(in, onMap);
    List<Track> leaders = EstimateFormat.readLeader(in, estimate.position()).stream().toList();
    double stopLine = in.number();
    TripProgress progress = ControllerStateFormat.readProgress(in, learned);
    WarmStart warmStart = new WarmStart(Optional.empty(), in.number());
    skipPlan(in);
    List<Sample> samples = readSamples(in, 0);
    double lost = in.finite();
    // A speed limit that had never changed, and whether there had been any traffic.
    in.number();
    in.flag();
    TrafficLoss loss = new TrafficLoss(lost, in.flag());
    PlanningState planning = PlanningState.before(tunables, learned, Start.AT_ORIGIN);
    return new TripSoFar(
        new ControllerState(
            estimate,
            ControllerStateFormat.trackerOf(estimate, leaders),
            progress,
            Supervisor.INITIAL,
            Demand.NONE,
            Target.initial(SpeedLoop.UNKNOWN),
            new ControllerState.LastSample(stopLine, Double.NEGATIVE_INFINITY, warmStart, 0, false),
            loss,
            CutOffTrim.NONE,
            GearState.UNKNOWN,
            planning),
        samples);
  }

  private static Estimate readEstimate(StateInput in, boolean onMap) throws IOException {
    ActuatorEstimate actuator = readActuator(in);
    // The speed and the bias, then their covariance and the sensor's noise.
    List<Double> filter = in.list(FILTER_NUMBERS, FILTER_NUMBERS, in::number);
    double time = in.number();
    double position = in.number();
    return new Estimate(
        time,
        PositionFilter.at(position),
        MotionFilter.at(filter.get(0), onMap).withBias(filter.get(1)),
        actuator,
        OdometryCheck.at(position),
        new ModelError(in.number(), in.number(), in.number(), 0),
        onMap);
  }

  private static ActuatorEstimate readActuator(StateInput in) throws IOException {
    List<Double> times = in.list(COMMANDS, COMMANDS, in::number);
    List<Double> forces = in.list(COMMANDS, COMMANDS, in::number);
    List<Issued> commands =
        IntStream.range(0, COMMANDS)
            .mapToObj(i -> new Issued(times.get(i), forces.get(i)))
            .toList();
    // The record of each pair on that version's grid, and of the chosen one.
    in.list(LAG_PAIRS, LAG_PAIRS, in::number);
    in.number();
    LagEstimate lag = LagEstimate.of(in.number(), in.number());
    PowerLimitEstimate power = EstimateFormat.readPower(in);

    return new ActuatorEstimate(
        in.number(),
        new ForceCheck(in.number(), in.flag(), false, 0, Miswiring.NONE, ForceCheck.Witness.NONE),
        new CommandHistory(commands),
        Interval.Reading.NONE,
        lag,
        power,
        CommandMapEstimate.of(CommandMap.IDEAL),
        false);
  }

  /** Its step and start time, four numbers a node, and the place in a stored trip's replay. */
  private static void skipPlan(StateInput in) throws IOException {
    int steps = in.count(MAX_STEPS);
    int numbers = 2 + (steps > 0 ? 4 * (steps + 1) : 0);
    in.in().readFully(new byte[numbers * Double.BYTES + Integer.BYTES]);
  }

  private static List<Sample> readSamples(StateInput in, int least) throws IOException {
    return in.list(
        least,
        StateInput.MAX_COUNT,
        () ->
            new Sample(
                in.number(), in.number(), in.number(), in.number(), in.number(), in.number()));
  }
}

package ecodrive.internal.controller.state;

import static ecodrive.internal.controller.state.StateInput.MAX_COUNT;
import static ecodrive.internal.controller.state.StateInput.require;

import ecodrive.controller.value.Actuation;
import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.constraints.RedPhase;
import ecodrive.internal.controller.constraints.RoadRules;
import ecodrive.internal.controller.constraints.RoadRules.Section;
import ecodrive.internal.controller.constraints.RoadRules.Stop;
import ecodrive.internal.controller.constraints.RoadRules.Zone;
import ecodrive.internal.controller.identification.Coverage;
import ecodrive.internal.controller.identification.LearnedModel;
import ecodrive.internal.controller.identification.LearnedModel.SafeTrip;
import ecodrive.internal.controller.identification.MeterGuard;
import ecodrive.internal.controller.identification.TrafficDelay;
import ecodrive.internal.controller.model.CommandMap;
import ecodrive.internal.controller.model.Controls;
import ecodrive.internal.controller.model.PedalCurves;
import ecodrive.internal.controller.model.SpeedLoop;
import ecodrive.internal.controller.model.VehicleEstimate;
import ecodrive.internal.controller.trip.Finish;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.Start;
import ecodrive.internal.vehicle.driveline.Gearbox;
import ecodrive.internal.vehicle.powertrain.EngineDrag;
import ecodrive.vehicle.Vehicle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What a trip started from, in a saved state. */
final class LearnedModelFormat {
  private LearnedModelFormat() {}

  static void write(StateOutput out, LearnedModel learned) throws IOException {
    writeZones(out, learned.rules().zones());
    out.list(learned.rules().stops(), stop -> out.numbers(stop.position(), stop.dwell()));
    out.list(
        learned.rules().sections(), at -> out.numbers(at.from(), at.speedLimit(), at.curvature()));
    out.numbers(learned.rules().finish().speed(), learned.rules().finish().tolerance());
    writeExpected(out, learned.rules().expected());
    out.list(learned.sines(), out::numbers);
    out.list(learned.coverage().stretches(), stretch -> out.numbers(stretch.from(), stretch.to()));
    out.list(learned.coverage().trips(), out::count);
    VehicleEstimate vehicle = learned.vehicle();
    out.numbers(
        vehicle.mass(),
        vehicle.dragFactor(),
        vehicle.timeConstant(),
        vehicle.deadTime(),
        vehicle.maxPower());
    CommandMap commandMap = vehicle.commandMap();
    out.numbers(
        commandMap.coastForce(),
        commandMap.creepForce(),
        commandMap.deadband(),
        commandMap.tractionGain(),
        commandMap.brakeGain());
    out.out().writeUTF(vehicle.controls().actuation().name());
    out.list(vehicle.controls().pedals(), out::numbers);
    out.numbers(vehicle.controls().loop().lag(), vehicle.controls().loop().droop());
    out.flags(vehicle.forceMeasured());
    PowertrainFormat.write(out, learned.powertrain());
    out.list(learned.trafficDelay().days(), day -> out.list(day, out::numbers));
    out.list(
        learned.trafficDelay().redPhases(),
        red -> out.numbers(red.position(), red.from(), red.until()));

    out.list(
        learned.safeTrips(),
        trip -> {
          out.count(trip.number());
          writeSamples(out, trip.samples());
        });
    out.optional(learned.guard().baseline(), mode -> out.out().writeUTF(mode.name()));
    out.list(learned.guard().evidence(), out::count);
    out.numbers(learned.meterLag());
    out.numbers(learned.engineDrag().gearing());
    out.list(learned.engineDrag().cutOff().edges(), out::numbers);
    out.list(learned.drivelineTrips(), out::count);
  }

  static LearnedModel read(StateInput in, Vehicle declared) throws IOException {
    RoadRules limits = readRules(in);
    List<Section> sections = readSections(in, limits.length());
    Finish finish = new Finish(in.finite(), in.positive());
    RoadRules rules =
        new RoadRules(
            sections, readExpected(in), limits.zones(), limits.stops(), Start.AT_ORIGIN, finish);
    return new LearnedModel(
        rules,
        readSines(in),
        new Coverage(
            in.list(0, MAX_COUNT, () -> new Coverage.Stretch(in.number(), in.number())),
            in.list(0, MAX_COUNT, () -> in.count(Integer.MAX_VALUE))),
        readActuator(in, readVehicle(in)),
        PowertrainFormat.read(in, declared),
        readDelay(in, rules),
        in.list(
            0,
            LearnedModel.MAX_SAFE_TRIPS_IN_ALL,
            () -> new SafeTrip(in.count(Integer.MAX_VALUE), readSamples(in, 1))),
        new MeterGuard(
            in.optional(() -> in.since(3, () -> readBaseline(in), Mode.CRUISE)),
            in.list(0, MeterGuard.MOST_EVIDENCE, () -> in.count(Integer.MAX_VALUE))),
        in.finite(),
        in.since(
            3,
            () -> new EngineDrag(in.positive(), PowertrainFormat.readCutOff(in)),
            EngineDrag.UNKNOWN),
        in.since(3, () -> in.list(0, MAX_COUNT, () -> in.count(Integer.MAX_VALUE)), List.of()));
  }

  private static Mode readBaseline(StateInput in) throws IOException {
    Mode mode = in.named(Mode::valueOf);
    require(mode == Mode.CRUISE || mode == Mode.COASTING);
    return mode;
  }

  static void writeExpected(StateOutput out, List<Zone> zones) throws IOException {
    out.list(zones, zone -> out.numbers(zone.from(), zone.to(), zone.limit()));
  }

  static List<Zone> readExpected(StateInput in) throws IOException {
    return in.since(
        3,
        () -> in.list(0, MAX_COUNT, () -> new Zone(in.finite(), in.finite(), in.positive())),
        List.of());
  }

  static void writeZones(StateOutput out, List<Zone> zones) throws IOException {
    out.list(zones, zone -> out.numbers(zone.to(), zone.limit()));
  }

  static List<Zone> readZones(StateInput in) throws IOException {
    List<Zone> zones = new ArrayList<>();
    double end = 0;
    for (int left = in.count(MAX_COUNT); left > 0; left--) {
      Zone zone = new Zone(end, in.finite(), in.finite());
      require(zone.to() > end && zone.limit() > 0);
      zones.add(zone);
      end = zone.to();
    }
    require(!zones.isEmpty());
    return List.copyOf(zones);
  }

  private static List<Section> readSections(StateInput in, double length) throws IOException {
    List<Section> sections =
        in.list(1, MAX_COUNT, () -> new Section(in.finite(), in.number(), in.finite()));
    double reached = -1;
    for (Section section : sections) {
      require(section.from() > reached && section.from() < length && section.speedLimit() > 0);
      reached = section.from();
    }
    return sections;
  }

  /**
   * The limits and the stops, which are all that version 1 has: each limit counts as the route's.
   */
  static RoadRules readRules(StateInput in) throws IOException {
    List<Zone> zones = readZones(in);
    List<Stop> stops = in.list(1, MAX_COUNT, () -> new Stop(in.finite(), in.finite()));
    double reached = 0;
    for (Stop stop : stops) {
      require(stop.position() > reached && stop.dwell() >= 0);
      reached = stop.position();
    }
    require(reached == zones.get(zones.size() - 1).to());
    List<Section> sections =
        zones.stream().map(zone -> new Section(zone.from(), zone.limit(), 0)).toList();
    return new RoadRules(sections, List.of(), zones, stops, Start.AT_ORIGIN, Finish.AT_REST);
  }

  static List<Double> readSines(StateInput in) throws IOException {
    List<Double> sines = in.list(0, MAX_COUNT, in::finite);
    require(sines.stream().allMatch(sine -> Math.abs(sine) < 1));
    return sines;
  }

  static VehicleEstimate readVehicle(StateInput in) throws IOException {
    VehicleEstimate vehicle =
        new VehicleEstimate(in.finite(), in.finite(), in.finite(), in.finite(), in.number());
    require(vehicle.mass() > 0 && vehicle.timeConstant() > 0);
    return vehicle;
  }

  /** What version 1 did not know of a vehicle. */
  private static VehicleEstimate readActuator(StateInput in, VehicleEstimate body)
      throws IOException {
    return body.withActuator(
        new CommandMap(
            in.finite(),
            in.finite(),
            in.finite(),
            in.since(3, in::positive, 1.0),
            in.since(3, in::positive, 1.0)),
        in.since(3, () -> readControls(in), Controls.FORCES),
        in.flag());
  }

  private static Controls readControls(StateInput in) throws IOException {
    Controls controls =
        new Controls(
            in.named(Actuation::valueOf),
            in.list(0, PedalCurves.TERMS, in::finite),
            new SpeedLoop(in.finite(), in.finite()));
    require(PedalCurves.areTerms(controls.pedals()));
    return controls;
  }

  private static TrafficDelay readDelay(StateInput in, RoadRules rules) throws IOException {
    int stretches = TrafficDelay.stretches(rules.length());
    List<List<Double>> days =
        in.list(0, MAX_COUNT, () -> in.list(stretches, stretches, in::finite));
    require(days.size() != 1);
    List<RedPhase> reds =
        in.list(0, MAX_COUNT, () -> new RedPhase(in.finite(), in.number(), in.finite(), 0));
    if (in.version() == 2) {
      // Whether there had been trips enough to tell traffic from an accident.
      in.flag();
    }
    return new TrafficDelay(days, reds);
  }

  static void writeSamples(StateOutput out, List<Sample> samples) throws IOException {
    out.list(
        samples,
        at -> {
          out.numbers(
              at.time(),
              at.position(),
              at.speed(),
              at.wheelForce(),
              at.command(),
              at.trafficDelay(),
              at.fuelRate(),
              at.batteryPower(),
              at.stopLineDistance(),
              at.speedLimit());
          out.flags(at.overridden());
          out.count(at.gear());
          out.numbers(at.engineSpeed());
          out.count(at.gearRequest());
          out.count(at.coastRequest());
          out.numbers(at.pedal());
        });
  }

  static List<Sample> readSamples(StateInput in, int least) throws IOException {
    return in.list(
        least,
        MAX_COUNT,
        () ->
            new Sample(
                in.number(),
                in.number(),
                in.number(),
                in.number(),
                in.number(),
                in.number(),
                in.finite(),
                in.finite(),
                in.finite(),
                in.since(3, in::finite, Measurement.NONE),
                in.since(3, in::flag, false),
                in.since(3, () -> in.count(Integer.MAX_VALUE), 0),
                in.since(3, in::finite, 0.0),
                in.since(3, () -> in.count(Gearbox.MOST_GEARS), 0),
                in.since(3, () -> in.count(2), 0),
                in.since(3, in::finite, 0.0)));
  }
}

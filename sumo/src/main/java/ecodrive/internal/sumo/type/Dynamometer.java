package ecodrive.internal.sumo.type;

import ecodrive.internal.sumo.traci.Answer;
import ecodrive.internal.sumo.traci.Simulation;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.sumo.traci.VehicleOrders;
import ecodrive.internal.sumo.traci.Vehicles;
import ecodrive.vehicle.EnergyMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures SUMO's energy model of a vehicle. SUMO works a rate out from the vehicle's last speed
 * and acceleration whenever it is asked, so those are set and the rate is read, with no step taken.
 * That serves every emission model, with all the type's parameters, in every version.
 */
final class Dynamometer {
  /** Accelerations in m/s² lie close together near rolling, where an engine's cut-off is. */
  private static final double FINE_STEP = 0.02;

  private static final double COARSE_STEP = 0.1;
  private static final double FINE_RANGE = 0.7;

  private final Traci traci;
  private final String vehicle;
  private final EnergyMap.Source source;

  /** How long before a step's end the model takes the speed, in s. */
  private final double speedLead;

  Dynamometer(Traci traci, String vehicle, EnergyMap.Source source, String emissionClass) {
    this.traci = traci;
    this.vehicle = vehicle;
    this.source = source;
    boolean averages = CarType.isElectricModel(emissionClass);
    speedLead = averages ? traci.ask(Simulation.stepLength()) / 2 : 0;
  }

  /** Up to a speed in m/s, and between two accelerations in m/s². */
  RateTable measure(double topSpeed, double hardestBraking, double hardestAcceleration) {
    List<Double> accelerations = accelerations(hardestBraking, hardestAcceleration);
    double sine = Math.sin(Math.toRadians(traci.ask(Vehicles.slope(vehicle))));
    double idle = ask(0, 0).get();
    List<RateTable.Row> rows = new ArrayList<>();
    rows.add(
        new RateTable.Row(
            0,
            List.of(
                new RateTable.Reading(accelerations.get(0), idle),
                new RateTable.Reading(accelerations.get(accelerations.size() - 1), idle))));
    // A step that began at a negative speed would mean nothing.
    int slowest = (int) Math.floor(hardestAcceleration * speedLead) + 1;
    for (int speed = slowest; speed <= Math.max(slowest, topSpeed + 1); speed++) {
      List<RateTable.Reading> readings = withinPower(readAt(speed, accelerations));
      if (readings.size() > 1) {
        rows.add(new RateTable.Row(speed, readings));
      }
    }
    return new RateTable(source, sine, rows);
  }

  private static List<Double> accelerations(double lowest, double highest) {
    return Stream.of(
            multiples(COARSE_STEP, lowest, highest),
            multiples(FINE_STEP, Math.max(lowest, -FINE_RANGE), Math.min(highest, FINE_RANGE)))
        .flatMap(Function.identity())
        .distinct()
        .sorted()
        .toList();
  }

  /** They cover the range, and are rounded so that those of two steps coincide. */
  private static Stream<Double> multiples(double step, double from, double to) {
    return IntStream.rangeClosed((int) Math.floor(from / step), (int) Math.ceil(to / step))
        .mapToObj(i -> Math.round(i * step / FINE_STEP) * FINE_STEP);
  }

  private List<RateTable.Reading> readAt(double speed, List<Double> accelerations) {
    List<Double> possible = accelerations.stream().filter(a -> speed + a * speedLead > 0).toList();
    List<Answer<Double>> rates = possible.stream().map(a -> ask(speed, a)).toList();
    return IntStream.range(0, possible.size())
        .mapToObj(i -> new RateTable.Reading(possible.get(i), rates.get(i).get()))
        .filter(reading -> Double.isFinite(reading.rate()))
        .toList();
  }

  private Answer<Double> ask(double speed, double acceleration) {
    traci.send(VehicleOrders.setLastStep(vehicle, speed + acceleration * speedLead, acceleration));
    return traci.askLater(CarType.rate(source, vehicle));
  }

  /** Beyond the rated power PHEMlight holds its rate, which would make that power free. */
  private static List<RateTable.Reading> withinPower(List<RateTable.Reading> readings) {
    for (int i = 1; i < readings.size(); i++) {
      RateTable.Reading before = readings.get(i - 1);
      if (before.acceleration() > 0 && readings.get(i).rate() <= before.rate()) {
        return readings.subList(0, i - 1);
      }
    }
    return readings;
  }
}

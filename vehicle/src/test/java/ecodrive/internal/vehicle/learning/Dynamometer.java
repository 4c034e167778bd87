package ecodrive.internal.vehicle.learning;

import ecodrive.internal.vehicle.learning.MeterLog.Reading;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Drives a vehicle at random from a seed, and reads a meter twice a second. */
final class Dynamometer {
  private static final double STEP = 0.05;
  private static final int STEPS_PER_READING = 10;

  /** Lags in s; noise as a share of the mean rate; the share of readings that are wild. */
  record Meter(double delay, double timeConstant, double noise, double wild) {
    static final Meter EXACT = new Meter(0, 0, 0, 0);
  }

  private final Vehicle vehicle;
  private final SteadyRate rate;
  private boolean onCommand;
  private Meter meter = Meter.EXACT;
  private double topSpeed = 22;
  private double hardest = 2;

  Dynamometer(Vehicle vehicle, SteadyRate rate) {
    this.vehicle = vehicle;
    this.rate = rate;
  }

  Dynamometer chargingTheCommand() {
    onCommand = true;
    return this;
  }

  Dynamometer with(Meter other) {
    meter = other;
    return this;
  }

  /** Keeps to a speed in m/s, and to forces that give an acceleration in m/s². */
  Dynamometer within(double speed, double acceleration) {
    topSpeed = speed;
    hardest = acceleration;
    return this;
  }

  List<MeterLog> logs(int trips) {
    List<MeterLog> logs = new ArrayList<>();
    for (int trip = 0; trip < trips; trip++) {
      logs.add(new MeterLog(drive(trip, 350)));
    }
    return logs;
  }

  List<Reading> drive(long seed, double seconds) {
    Random random = new Random(seed * 7919 + 1);
    List<Reading> readings = new ArrayList<>();
    double[] rates = new double[(int) (seconds / STEP)];
    double speed = 0;
    double force = 0;
    double command = 0;
    double wish = 0;
    double shown = rate.at(0, 0);
    for (int i = 0; i < rates.length; i++) {
      rates[i] = rate.at(speed, onCommand ? command : force);
      double delayed = rates[Math.max(0, i - (int) Math.round(meter.delay() / STEP))];
      shown += (delayed - shown) * STEP / (STEP + meter.timeConstant());
      if (i % STEPS_PER_READING == 0) {
        readings.add(new Reading(i * STEP, speed, force, shown));
        if (i * STEP > 5 && (random.nextDouble() < 0.08 || speed > topSpeed)) {
          double share = Math.pow(random.nextDouble(), 2);
          boolean pulls = random.nextDouble() > speed / topSpeed * 0.7 && speed < topSpeed;
          double most =
              vehicle.energyMap().isEmpty() ? 1e9 : vehicle.energyMap().get().maxForce(topSpeed);
          wish = (pulls ? 1 : -1) * share * hardest * vehicle.mass();
          wish = Math.min(wish, Math.min(most, vehicle.maxForce()));
        }
        command += (wish - command) / 2;
      }
      force = command + (force - command) * Math.exp(-STEP / vehicle.forceTimeConstant());
      double load = vehicle.roadLoad(0) + vehicle.dragFactor() * speed * speed;
      speed = Math.max(0, speed + STEP * (force - load) / vehicle.mass());
    }
    return disturbed(readings, random);
  }

  private List<Reading> disturbed(List<Reading> readings, Random random) {
    double mean = readings.stream().mapToDouble(r -> Math.abs(r.rate())).average().orElseThrow();
    List<Reading> disturbed = new ArrayList<>();
    for (Reading r : readings) {
      double shown = r.rate() + meter.noise() * mean * random.nextGaussian();
      if (random.nextDouble() < meter.wild()) {
        shown = random.nextBoolean() ? 0 : 50 * mean * random.nextDouble();
      }
      disturbed.add(new Reading(r.time(), r.speed(), r.force(), shown));
    }
    return disturbed;
  }
}

package ecodrive.internal.controller.control;

import ecodrive.controller.value.Command;
import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.Mode;
import ecodrive.controller.value.Status;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.controller.trip.TripSummary;
import ecodrive.internal.controller.trip.VehicleEstimate;
import ecodrive.vehicle.Vehicle;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Drives one trip, a sample at a time, with a proportional speed law. */
public final class Driver {
  private final Settings settings;
  private final double length;
  private final List<Sample> samples = new ArrayList<>();
  private boolean finished;

  /**
   * Prepares the trip, which includes any whole-trip plan.
   *
   * @throws IllegalArgumentException if the deadline is known to be out of reach
   */
  public Driver(Settings settings, Briefing briefing) {
    this.settings = settings;
    length = briefing.length();
    if (length / settings.maxSpeed() > settings.deadline()) {
      throw new IllegalArgumentException("trip.deadline is too short");
    }
  }

  /** The outputs before the first sample. */
  public Command initialCommand() {
    return new Command(0, 0, false, Status.NORMAL, settings.deadline(), 0);
  }

  /**
   * The command for one sample.
   *
   * @param time in s after the start, increasing
   * @param period how long the command will be held, in s: the longer of sample time and host step
   */
  public Command sample(double time, double period, Measurement measured) {
    Vehicle vehicle = settings.vehicle();
    double left = length - measured.position();
    double pace = left / Math.max(1, settings.deadline() - 25 - time);
    double target = Math.min(Math.min(pace + 1, settings.maxSpeed()), Math.sqrt(Math.max(0, left)));
    double wanted = left < 0.7 ? vehicle.minForce() : vehicle.mass() * (target - measured.speed());
    double force = Math.max(vehicle.minForce(), Math.min(vehicle.maxForce(), wanted));
    if (!finished) {
      samples.add(
          new Sample(time, measured.position(), measured.speed(), measured.wheelForce(), force, 0));
    }
    finished |= left < 1 && measured.speed() < 0.05;
    return new Command(
        Math.max(0, force), Math.min(0, force), finished, Status.NORMAL, settings.deadline(), 0);
  }

  /** Whether the vehicle has come to rest at or beyond the end, so that the trip can be stored. */
  public boolean finished() {
    return finished;
  }

  /** The finished trip. */
  public Trip trip() {
    double arrival = samples.get(samples.size() - 1).time();
    TripSummary summary =
        new TripSummary(
            Mode.CRUISE,
            settings.vehicle(),
            VehicleEstimate.of(settings.vehicle()),
            0,
            settings.deadline(),
            arrival,
            arrival <= settings.deadline(),
            false,
            0,
            List.of());
    return new Trip(summary, List.copyOf(samples));
  }

  /** Writes all that changes during a trip. */
  public void save(DataOutput out) throws IOException {
    out.writeBoolean(finished);
    out.writeInt(samples.size());
    for (Sample sample : samples) {
      out.writeDouble(sample.time());
      out.writeDouble(sample.position());
    }
  }

  /** Goes back or on to a state saved by a driver with the same settings and briefing. */
  public void restore(DataInput in) throws IOException {
    finished = in.readBoolean();
    samples.clear();
    for (int i = in.readInt(); i > 0; i--) {
      samples.add(new Sample(in.readDouble(), in.readDouble(), 0, 0, 0, 0));
    }
  }
}

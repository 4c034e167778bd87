package ecodrive.internal.controller.control;

import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.vehicle.FuelModel;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The record of the trip under way: its samples, and what traffic has cost it. */
final class Logbook {
  /** Samples closer than this, in s, would fill the memory and teach nothing more. */
  private static final double SHORTEST_INTERVAL = 0.2;

  /** A vehicle at this share of its pace has recovered from a hold-up. */
  private static final double RECOVERED = 0.97;

  private List<Sample> samples = new ArrayList<>();
  private double trafficDelay;
  private double steadyLimit;
  private boolean hindered;
  private boolean recovering;

  List<Sample> samples() {
    return List.copyOf(samples);
  }

  boolean hindered() {
    return hindered;
  }

  /** Notes a sample's speed limit, and tells whether every sample so far had the same. */
  boolean isSteady(double speedLimit) {
    steadyLimit = isEmpty() || speedLimit == steadyLimit ? speedLimit : Double.NEGATIVE_INFINITY;
    return steadyLimit == speedLimit;
  }

  /** Counts the time by which the vehicle falls behind its pace in traffic and just after it. */
  void countDelay(boolean heldBack, double speed, double paceSpeed, double elapsed) {
    hindered |= heldBack;
    recovering = heldBack || (recovering && speed < RECOVERED * paceSpeed);
    if (recovering) {
      trafficDelay += elapsed * (1 - Math.min(1, speed / Math.max(paceSpeed, 0.1)));
    }
  }

  /** Adds a sample, in SI units; the last one of a trip is always kept. */
  void record(
      double time, double position, double speed, double force, double command, boolean last) {
    boolean due = samples.isEmpty() || time - last().time() > SHORTEST_INTERVAL - 1e-6;
    if (due || last) {
      samples.add(new Sample(time, position, speed, force, command, trafficDelay));
    }
  }

  boolean isEmpty() {
    return samples.isEmpty();
  }

  Sample last() {
    return samples.get(samples.size() - 1);
  }

  /** The fuel in g by a model. */
  static double fuel(List<Sample> samples, FuelModel model) {
    double fuel = 0;
    for (int i = 1; i < samples.size(); i++) {
      Sample from = samples.get(i - 1);
      Sample to = samples.get(i);
      double speed = Math.max(0, (from.speed() + to.speed()) / 2);
      fuel += (to.time() - from.time()) * model.rate(speed, Math.max(0, from.command()));
    }
    return fuel;
  }

  void save(DataOutput out) throws IOException {
    write(out, samples);
    out.writeDouble(trafficDelay);
    out.writeDouble(steadyLimit);
    out.writeBoolean(hindered);
    out.writeBoolean(recovering);
  }

  void restore(DataInput in) throws IOException {
    samples = read(in);
    trafficDelay = Numbers.readNumber(in);
    steadyLimit = Numbers.readNumber(in);
    hindered = in.readBoolean();
    recovering = in.readBoolean();
  }

  static void write(DataOutput out, List<Sample> samples) throws IOException {
    out.writeInt(samples.size());
    for (Sample sample : samples) {
      out.writeDouble(sample.time());
      out.writeDouble(sample.position());
      out.writeDouble(sample.speed());
      out.writeDouble(sample.wheelForce());
      out.writeDouble(sample.command());
      out.writeDouble(sample.trafficDelay());
    }
  }

  static List<Sample> read(DataInput in) throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (int left = Numbers.readCount(in); left > 0; left--) {
      samples.add(
          new Sample(
              Numbers.readNumber(in),
              Numbers.readNumber(in),
              Numbers.readNumber(in),
              Numbers.readNumber(in),
              Numbers.readNumber(in),
              Numbers.readNumber(in)));
    }
    return samples;
  }
}

package ecodrive.internal.controller.control;

import ecodrive.internal.controller.model.Numbers;
import ecodrive.internal.controller.model.State;
import ecodrive.internal.controller.planning.Itinerary;
import ecodrive.internal.controller.planning.Itinerary.Stop;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Which leg the vehicle is on, and whether it is serving a stop or has reached the end. */
final class Progress {
  /** At rest within this distance in m, a stop is reached: 1 m, less something for noise. */
  static final double REACHED = 0.88;

  private static final double AT_REST = 0.05;

  /** A stop that is further behind than this, in m, was not on this trip's way. */
  private static final double LEFT_BEHIND = 30;

  private final Itinerary itinerary;
  private int leg;
  private double departure = Double.NEGATIVE_INFINITY;
  private boolean finished;
  private boolean arrived;

  Progress(Itinerary itinerary) {
    this.itinerary = itinerary;
  }

  void update(double time, State estimated, double measuredSpeed) {
    int last = itinerary.stops().size() - 1;
    while (leg < last && estimated.position() > stop().position() + LEFT_BEHIND) {
      leg++;
    }
    double beyond = estimated.position() - stop().position();
    if (finished || beyond < -REACHED || Math.max(estimated.speed(), measuredSpeed) >= AT_REST) {
      return;
    }
    if (leg == last) {
      finished = true;
      arrived = beyond <= 1;
    } else {
      departure = time + stop().dwell();
      leg++;
    }
  }

  int leg() {
    return leg;
  }

  /** The stop at the end of this leg. */
  Stop stop() {
    return itinerary.stops().get(leg);
  }

  /** When the present leg may begin, in s after the start. */
  double departure() {
    return departure;
  }

  /** Whether the vehicle has come to rest at or beyond the end. */
  boolean finished() {
    return finished;
  }

  boolean arrived() {
    return arrived;
  }

  void save(DataOutput out) throws IOException {
    out.writeInt(leg);
    out.writeDouble(departure);
    out.writeBoolean(finished);
    out.writeBoolean(arrived);
  }

  void restore(DataInput in) throws IOException {
    leg = Numbers.readCount(in, itinerary.stops().size() - 1);
    departure = Numbers.readNumber(in);
    finished = in.readBoolean();
    arrived = in.readBoolean();
  }
}

package ecodrive.internal.controller.control;

import ecodrive.internal.controller.trip.StoredTrip;
import ecodrive.route.Route;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/** All that a trip starts from: the road's rules and what earlier trips taught. Immutable. */
public record Briefing(double length) {
  /**
   * Learns from earlier trips, given oldest first.
   *
   * @param useElevation whether the route's elevation may serve as a prior
   */
  public static Briefing learn(
      Settings settings, Route route, boolean useElevation, List<StoredTrip> trips) {
    return new Briefing(route.length());
  }

  public static Briefing read(DataInput in) throws IOException {
    return new Briefing(in.readDouble());
  }

  public void write(DataOutput out) throws IOException {
    out.writeDouble(length);
  }
}

package ecodrive.internal.sumo.traci;

import ecodrive.internal.sumo.traci.VehicleOrders.Property;
import java.util.List;
import java.util.Optional;

/** TraCI's questions about one vehicle. Units are SI. */
public final class Vehicles {
  private static final int GET = 0xa4;
  private static final int DRIVING_DISTANCE = 0x01;

  /** Bits of the lane-change model's state: blocked is by a leader or follower on either side. */
  private static final int URGENT = 1 << 8;

  private static final int BLOCKED = 0b11111 << 9;

  private static final double MILLIGRAMS_PER_GRAM = 1000;
  private static final double JOULES_PER_WATT_HOUR = 3600;

  /** The vehicle ahead. SUMO's distance to it leaves out the follower's minimum gap. */
  public record Leader(String id, double distance) {}

  /** A traffic light on the route: the index of the link, and that link's state. */
  public record SignalAhead(String id, int link, double distance, char state) {}

  private Vehicles() {}

  public static Query<Double> speed(String id) {
    return Query.of(GET, 0x40, id, Reply::real);
  }

  /** The distance driven since the departure. */
  public static Query<Double> odometer(String id) {
    return Query.of(GET, 0x84, id, Reply::real);
  }

  /** Empty while the vehicle is parked off the road. */
  public static Query<Optional<LaneId>> lane(String id) {
    return Query.of(GET, 0x51, id, reply -> Lanes.optionalId(reply.text()));
  }

  /** Where its front is, from the start of its lane. */
  public static Query<Double> lanePosition(String id) {
    return Query.of(GET, 0x56, id, Reply::real);
  }

  public static Query<List<String>> edges(String id) {
    return Query.of(GET, 0x54, id, Reply::texts);
  }

  /** The index in {@link #edges} of the edge that it is on, or has just left for a junction. */
  public static Query<Integer> edgeIndex(String id) {
    return Query.of(GET, 0x69, id, Reply::integer);
  }

  /** The id of its route, which changes when SUMO reroutes it. */
  public static Query<String> routeId(String id) {
    return Query.of(GET, 0x53, id, Reply::text);
  }

  public static Query<String> type(String id) {
    return Query.of(GET, 0x4f, id, Reply::text);
  }

  public static Query<String> vehicleClass(String id) {
    return Query.of(GET, 0x49, id, Reply::text);
  }

  public static Query<Double> get(String id, Property property) {
    return Query.of(GET, property.variable(), id, Reply::real);
  }

  /** The middle of its front bumper. */
  public static Query<Point> front(String id) {
    return Query.of(GET, 0x42, id, Reply::point);
  }

  /** Of the road under it, in degrees. */
  public static Query<Double> slope(String id) {
    return Query.of(GET, 0x36, id, Reply::real);
  }

  /** The limit where it is now, for its class and with its speed factor. */
  public static Query<Double> allowedSpeed(String id) {
    return Query.of(GET, 0xb7, id, Reply::real);
  }

  /** During the last step, in g/s. */
  public static Query<Double> fuelRate(String id) {
    return Query.of(GET, 0x65, id, reply -> reply.real() / MILLIGRAMS_PER_GRAM);
  }

  /** During the last step, in W. NaN beyond what the model's motor can do. */
  public static Query<Double> batteryPower(String id) {
    return Query.of(GET, 0x71, id, reply -> reply.real() * JOULES_PER_WATT_HOUR);
  }

  /** Whether it is at a scheduled stop. */
  public static Query<Boolean> atStop(String id) {
    return Query.of(GET, 0xb5, id, reply -> (reply.integer() & 1) != 0);
  }

  public static Query<Optional<Leader>> leader(String id, double range) {
    return Query.of(
        GET,
        0x68,
        id,
        new Payload().real(range),
        reply -> {
          reply.compound();
          Leader leader = new Leader(reply.text(), reply.real());
          return leader.id().isEmpty() ? Optional.empty() : Optional.of(leader);
        });
  }

  /** Nearest first. */
  public static Query<List<SignalAhead>> signalsAhead(String id) {
    return Query.of(
        GET,
        0x70,
        id,
        reply ->
            reply.counted(
                () ->
                    new SignalAhead(reply.text(), reply.integer(), reply.real(), reply.letter())));
  }

  /** Along its route; infinite if the place is not on the rest of it. */
  public static Query<Double> distanceTo(String id, LaneId lane, double position) {
    Payload place = new Payload().compound(2).roadPosition(lane, position);
    return Query.of(
        GET,
        0x83,
        id,
        place.rawByte(DRIVING_DISTANCE),
        reply -> {
          double distance = reply.real();
          return distance < 0 ? Double.POSITIVE_INFINITY : distance;
        });
  }

  /** Whether it carries one of SUMO's devices, such as "battery". */
  public static Query<Boolean> hasDevice(String id, String device) {
    Payload key = new Payload().text("has." + device + ".device");
    return Query.of(GET, 0x7e, id, key, reply -> reply.text().equals("true"));
  }

  /** How far its middle is to the left of its lane's. */
  public static Query<Double> lateralPosition(String id) {
    return Query.of(GET, 0xb8, id, Reply::real);
  }

  /** Whether its route calls for the lane to its left (1) or right (-1) now, and that is taken. */
  public static Query<Boolean> needsGap(String id, int side) {
    return Query.of(
        GET,
        0x13,
        id,
        new Payload().integer(side),
        reply -> {
          reply.compound();
          int state = reply.integer();
          return (state & URGENT) != 0 && (state & BLOCKED) != 0;
        });
  }
}

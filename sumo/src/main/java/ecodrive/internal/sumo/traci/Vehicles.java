package ecodrive.internal.sumo.traci;

import java.util.List;
import java.util.Optional;

/** TraCI's questions about one vehicle. Units are SI. */
public final class Vehicles {
  private static final int GET = 0xa4;
  private static final int SUBSCRIBE_CONTEXT = 0x84;
  private static final int CONTEXT_ANSWER = 0x94;
  private static final int ID_LIST = 0x00;
  private static final int DRIVING_DISTANCE = 0x01;
  private static final double MILLIGRAMS_PER_GRAM = 1000;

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

  public static Query<String> emissionClass(String id) {
    return Query.of(GET, 0x4a, id, Reply::text);
  }

  public static Query<Double> length(String id) {
    return Query.of(GET, 0x44, id, Reply::real);
  }

  public static Query<Double> minGap(String id) {
    return Query.of(GET, 0x4c, id, Reply::real);
  }

  public static Query<Double> maxSpeed(String id) {
    return Query.of(GET, 0x41, id, Reply::real);
  }

  /** The limit where it is now, for its class and with its speed factor. */
  public static Query<Double> allowedSpeed(String id) {
    return Query.of(GET, 0xb7, id, Reply::real);
  }

  /** During the last step, in g/s. */
  public static Query<Double> fuelRate(String id) {
    return Query.of(GET, 0x65, id, reply -> reply.real() / MILLIGRAMS_PER_GRAM);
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

  /** The vehicles within a radius of this one, by a subscription that ends at {@code now}. */
  public static Query<List<String>> around(String id, double radius, double now) {
    Payload context = new Payload().rawDouble(Payload.NONE).rawDouble(now).rawText(id);
    context.rawByte(GET).rawDouble(radius).rawByte(1).rawByte(ID_LIST);
    return new Query<>(
        new Command(SUBSCRIBE_CONTEXT, context),
        reply -> {
          reply.expect(CONTEXT_ANSWER).rawText();
          reply.expect(GET).expect(0); // no variable comes with the ids
          return reply.repeat(reply.rawInt(), reply::rawText);
        });
  }
}

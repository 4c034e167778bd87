package ecodrive.internal.sumo.traci;

import java.util.List;
import java.util.Optional;

/** TraCI's questions about lanes. Lengths are in m and speeds in m/s. */
public final class Lanes {
  private static final int GET = 0xa3;
  private static final int GET_EDGE = 0xaa;
  private static final int GET_SIMULATION = 0xab;
  private static final int FOES = 0x37;

  /**
   * A way from the end of a lane to a lane beyond the junction.
   *
   * @param via the next lane within the junction, if there is one
   * @param state SUMO's letter for the right of way or the signal
   */
  public record Link(LaneId to, Optional<LaneId> via, char state) {
    /** The lane that a vehicle enters. */
    public LaneId next() {
      return via.orElse(to);
    }
  }

  private Lanes() {}

  public static Query<Integer> count(String edge) {
    return Query.of(GET_EDGE, 0x52, edge, Reply::integer);
  }

  /** The length to drive, which need not be that of the drawn shape. */
  public static Query<Double> length(LaneId lane) {
    return Query.of(GET, 0x44, lane.toString(), Reply::real);
  }

  public static Query<Double> speedLimit(LaneId lane) {
    return Query.of(GET, 0x41, lane.toString(), Reply::real);
  }

  /** The vehicle classes that may use it; empty if all may. */
  public static Query<List<String>> allowed(LaneId lane) {
    return Query.of(GET, 0x34, lane.toString(), Reply::texts);
  }

  public static Query<List<Link>> links(LaneId lane) {
    return Query.of(GET, 0x33, lane.toString(), reply -> reply.counted(() -> link(reply)));
  }

  /** The lanes within a junction that cross or join this one. */
  public static Query<List<LaneId>> crossingFoes(LaneId internal) {
    return Query.of(GET, FOES, internal.toString(), new Payload().text(""), Lanes::ids);
  }

  /** Where a position on a lane lies. A lane's shape has no heights in TraCI, but this has. */
  public static Query<Point> point(LaneId lane, double position) {
    Payload arguments = new Payload().compound(2).roadPosition(lane, position);
    arguments.rawByte(Payload.UNSIGNED_BYTE).rawByte(Payload.POSITION_3D);
    return Query.of(
        GET_SIMULATION,
        0x82,
        "",
        arguments,
        reply -> {
          reply.expect(Payload.POSITION_3D);
          return new Point(reply.rawDouble(), reply.rawDouble(), reply.rawDouble());
        });
  }

  static Optional<LaneId> optionalId(String id) {
    return id.isEmpty() ? Optional.empty() : Optional.of(LaneId.parse(id));
  }

  private static List<LaneId> ids(Reply reply) {
    return reply.texts().stream().map(LaneId::parse).toList();
  }

  private static Link link(Reply reply) {
    LaneId to = LaneId.parse(reply.text());
    Optional<LaneId> via = optionalId(reply.text());
    reply.unsignedByte(); // has priority
    reply.unsignedByte(); // is open
    reply.unsignedByte(); // has a foe
    char state = reply.text().charAt(0);
    reply.text(); // direction
    reply.real(); // length
    return new Link(to, via, state);
  }
}

package ecodrive.internal.sumo.traci;

import java.util.List;
import java.util.function.Function;

/** Who is within a radius in m of a vehicle, by a subscription that ends at the time given. */
public final class Nearby {
  private static final int SUBSCRIBE = 0x84;
  private static final int ANSWER = 0x94;
  private static final int VEHICLES = 0xa4;
  private static final int PERSONS = 0xae;
  private static final int SPEED = 0x40;
  private static final int POSITION = 0x42;
  private static final int HEADING = 0x43;
  private static final int EDGE = 0x50;
  private static final int NEXT_EDGE = 0xc1;

  /** A vehicle, with its speed in m/s. */
  public record Other(String id, Point front, double speed) {}

  /**
   * Someone on foot.
   *
   * @param heading in degrees clockwise from north
   * @param nextEdge a crossing, for one who is on the walking area before it
   */
  public record Person(
      String id, Point position, double speed, double heading, String edge, String nextEdge) {}

  private Nearby() {}

  /** The vehicle itself is among them. */
  public static Query<List<Other>> vehicles(String id, double radius, double now) {
    return around(
        id,
        radius,
        now,
        VEHICLES,
        List.of(POSITION, SPEED),
        reply ->
            new Other(
                reply.rawText(),
                reply.subscribed(POSITION).point(),
                reply.subscribed(SPEED).real()));
  }

  public static Query<List<Person>> persons(String id, double radius, double now) {
    return around(
        id,
        radius,
        now,
        PERSONS,
        List.of(POSITION, SPEED, HEADING, EDGE, NEXT_EDGE),
        reply ->
            new Person(
                reply.rawText(),
                reply.subscribed(POSITION).point(),
                reply.subscribed(SPEED).real(),
                reply.subscribed(HEADING).real(),
                reply.subscribed(EDGE).text(),
                reply.subscribed(NEXT_EDGE).text()));
  }

  private static <T> Query<List<T>> around(
      String id,
      double radius,
      double now,
      int domain,
      List<Integer> variables,
      Function<Reply, T> item) {
    Payload request = new Payload().rawDouble(Payload.NONE).rawDouble(now).rawText(id);
    request.rawByte(domain).rawDouble(radius).rawByte(variables.size());
    variables.forEach(request::rawByte);
    return new Query<>(
        new Command(SUBSCRIBE, request),
        id,
        reply -> {
          reply.expect(ANSWER).skipText().expect(domain).expect(variables.size());
          return reply.repeat(reply.rawInt(), () -> item.apply(reply));
        });
  }
}

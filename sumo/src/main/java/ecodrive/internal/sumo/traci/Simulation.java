package ecodrive.internal.sumo.traci;

import java.util.List;

/** TraCI's questions about the simulation as a whole. Times are in s. */
public final class Simulation {
  private static final int GET = 0xab;
  private static final int GET_VERSION = 0x00;
  private static final int GET_EDGE = 0xaa;
  private static final int SET_ROUTE = 0xc6;

  private Simulation() {}

  static Query<Integer> apiVersion() {
    return new Query<>(
        new Command(GET_VERSION, new Payload()), reply -> reply.expect(GET_VERSION).rawInt());
  }

  /** When the next step begins. */
  public static Query<Double> time() {
    return Query.of(GET, 0x66, "", Reply::real);
  }

  public static Query<Double> stepLength() {
    return Query.of(GET, 0x7b, "", Reply::real);
  }

  /** Negative if the configuration sets none. */
  public static Query<Double> endTime() {
    return Query.of(GET, 0x1d, "", Reply::real);
  }

  /** Zero once no vehicle is on the road or still to come. */
  public static Query<Integer> expectedVehicles() {
    return Query.of(GET, 0x7d, "", Reply::integer);
  }

  /** The vehicles that entered the road in the last step. */
  public static Query<List<String>> departed() {
    return Query.of(GET, 0x74, "", Reply::texts);
  }

  /** The vehicles that left the simulation in the last step. */
  public static Query<List<String>> arrived() {
    return Query.of(GET, 0x7a, "", Reply::texts);
  }

  /** The vehicles that SUMO began to teleport in the last step. */
  public static Query<List<String>> teleported() {
    return Query.of(GET, 0x76, "", Reply::texts);
  }

  /** The vehicles that were in a collision in the last step. */
  public static Query<List<String>> colliding() {
    return Query.of(GET, 0x81, "", Reply::texts);
  }

  /** The people on an edge. */
  public static Query<List<String>> persons(String edge) {
    return Query.of(GET_EDGE, 0x1a, edge, Reply::texts);
  }

  public static Command addRoute(String id, List<String> edges) {
    return Command.of(SET_ROUTE, 0x80, id, new Payload().texts(edges));
  }
}

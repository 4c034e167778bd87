package ecodrive.internal.sumo.traci;

import java.nio.file.Path;
import java.util.List;

/** TraCI's questions about the simulation as a whole. Times are in s. */
public final class Simulation {
  private static final int GET = 0xab;
  private static final int GET_VERSION = 0x00;
  private static final int GET_VEHICLE = 0xa4;
  private static final int SET = 0xcb;
  private static final int SET_ROUTE = 0xc6;

  private Simulation() {}

  static Query<Integer> apiVersion() {
    return new Query<>(
        new Command(GET_VERSION, new Payload()), "", reply -> reply.expect(GET_VERSION).rawInt());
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

  /** An option's value, with a file's path as SUMO opens it. */
  public static Query<String> option(String name) {
    return Query.of(GET, 0x32, name, Reply::text);
  }

  /** The vehicles that are on the road. */
  public static Query<List<String>> vehicles() {
    return Query.of(GET_VEHICLE, 0x00, "", Reply::texts);
  }

  public static Command addRoute(String id, List<String> edges) {
    return Command.of(SET_ROUTE, 0x80, id, new Payload().texts(edges));
  }

  /** Writes the vehicles and their types to a file, whose name gets the outputs' prefix. */
  public static Command saveState(Path file) {
    return Command.of(SET, 0x95, "", new Payload().text(file.toString()));
  }
}

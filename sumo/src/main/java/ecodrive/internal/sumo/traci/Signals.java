package ecodrive.internal.sumo.traci;

import java.util.List;

/** TraCI's questions about traffic lights. A state has one letter for each link. */
public final class Signals {
  private static final int GET = 0xa2;
  private static final int FIXED_TIME = 0;

  /**
   * One phase of a program.
   *
   * @param shortest the least time that it lasts, in s
   * @param next the phases that may follow; empty for the next in order
   */
  public record Phase(String state, double shortest, List<Integer> next) {}

  /** A signal plan, and the index of the phase that it is in. */
  public record Program(String id, boolean fixedTime, int current, List<Phase> phases) {}

  private Signals() {}

  /** Red, or red and yellow together. */
  public static boolean isRed(char state) {
    return state == 'r' || state == 'u';
  }

  public static boolean isYellow(char state) {
    return state == 'y' || state == 'Y';
  }

  /** The state that held during the last step. */
  public static Query<String> state(String signal) {
    return Query.of(GET, 0x20, signal, Reply::text);
  }

  /** The earliest time, in s, at which the phase ends. */
  public static Query<Double> nextSwitch(String signal) {
    return Query.of(GET, 0x2d, signal, Reply::real);
  }

  public static Query<String> activeProgram(String signal) {
    return Query.of(GET, 0x29, signal, Reply::text);
  }

  public static Query<List<Program>> programs(String signal) {
    return Query.of(
        GET, 0x2b, signal, reply -> reply.repeat(reply.compound(), () -> program(reply)));
  }

  private static Program program(Reply reply) {
    reply.compound();
    String id = reply.text();
    boolean fixedTime = reply.integer() == FIXED_TIME;
    int current = reply.integer();
    List<Phase> phases = reply.repeat(reply.compound(), () -> phase(reply, fixedTime));
    reply.repeat(reply.compound(), reply::texts); // parameters
    return new Program(id, fixedTime, current, phases);
  }

  private static Phase phase(Reply reply, boolean fixedTime) {
    reply.compound();
    double duration = reply.real();
    String state = reply.text();
    double minimum = reply.real();
    reply.real(); // maximum
    List<Integer> next = reply.repeat(reply.compound(), reply::integer);
    reply.text(); // name
    return new Phase(state, fixedTime || minimum < 0 ? duration : minimum, next);
  }
}

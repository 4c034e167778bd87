package ecodrive.internal.sumo.traci;

import java.util.List;
import java.util.Set;

/** TraCI's questions about traffic lights. A state has one letter for each link. */
public final class Signals {
  private static final int GET = 0xa2;
  private static final int FIXED_TIME = 0;

  /** The types of program that keep to their list of phases: actuated and delay-based. */
  private static final Set<Integer> ADAPTIVE = Set.of(3, 5);

  /** What decides when a signal switches. */
  public enum Control {
    FIXED_TIME,
    /** Traffic does, within each phase's shortest and longest time. */
    ADAPTIVE,
    /** Rules that the list of phases does not show, as with NEMA or a railway crossing. */
    OTHER
  }

  /**
   * One phase of a program.
   *
   * @param shortest the least time that it lasts, in s
   * @param next the phases that may follow; empty for the next in order
   */
  public record Phase(String state, double shortest, List<Integer> next) {}

  /** A signal plan. */
  public record Program(String id, Control control, List<Phase> phases) {
    /** The indices of the phases that may follow one. */
    public List<Integer> after(int phase) {
      List<Integer> next = phases.get(phase).next();
      return next.isEmpty() || next.get(0) < 0 ? List.of((phase + 1) % phases.size()) : next;
    }
  }

  private Signals() {}

  /** Red, or red and yellow together. */
  public static boolean isRed(char state) {
    return state == 'r' || state == 'u';
  }

  /** Red or yellow. */
  public static boolean showsStop(char state) {
    return isRed(state) || state == 'y' || state == 'Y';
  }

  public static boolean isGreen(char state) {
    return state == 'G' || state == 'g';
  }

  /** The state that held during the last step. */
  public static Query<String> state(String signal) {
    return Query.of(GET, 0x20, signal, Reply::text);
  }

  /** The earliest time, in s, at which the phase ends. */
  public static Query<Double> nextSwitch(String signal) {
    return Query.of(GET, 0x2d, signal, Reply::real);
  }

  /** The index of the phase that held during the last step. */
  public static Query<Integer> phase(String signal) {
    return Query.of(GET, 0x28, signal, Reply::integer);
  }

  /** For each link of a signal, the lanes that end at its line. */
  public static Query<List<List<LaneId>>> approaches(String signal) {
    return Query.of(
        GET,
        0x27,
        signal,
        reply ->
            reply.counted(
                () -> reply.repeat(reply.integer(), () -> LaneId.parse(reply.texts().get(0)))));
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
    int type = reply.integer();
    boolean fixedTime = type == FIXED_TIME;
    reply.integer(); // current phase
    List<Phase> phases = reply.repeat(reply.compound(), () -> phase(reply, fixedTime));
    reply.repeat(reply.compound(), reply::texts); // parameters
    Control varying = ADAPTIVE.contains(type) ? Control.ADAPTIVE : Control.OTHER;
    return new Program(id, fixedTime ? Control.FIXED_TIME : varying, phases);
  }

  private static Phase phase(Reply reply, boolean fixedTime) {
    reply.compound();
    double duration = reply.real();
    String state = reply.text();
    double minimum = reply.real();
    reply.real(); // longest duration
    List<Integer> next = reply.repeat(reply.compound(), reply::integer);
    reply.text(); // name
    return new Phase(state, fixedTime || minimum < 0 ? duration : minimum, next);
  }
}

package ecodrive.internal.sumo.traci;

import java.util.List;

/** TraCI's commands to one vehicle. Units are SI. */
public final class VehicleOrders {
  private static final int SET = 0xc4;
  private static final int REMOVED_AS_ARRIVED = 0x02;

  /** The real-valued properties that can be set. */
  public enum Property {
    /** For the steps to come, in place of the driver's choice. */
    SPEED(0x40),
    MAX_SPEED(0x41),
    ACCELERATION(0x46),
    DECELERATION(0x47),
    /** The time gap that the driver keeps. */
    HEADWAY(0x48),
    /** How much the driver dawdles at random, from 0 to 1: SUMO's sigma. */
    IMPERFECTION(0x5d),
    /** The share of the limit that the driver aims at. */
    SPEED_FACTOR(0x5e),
    /** The time between the driver's decisions. */
    ACTION_STEP(0x7d);

    private final int variable;

    Property(int variable) {
      this.variable = variable;
    }
  }

  private VehicleOrders() {}

  public static Command set(String id, Property property, double value) {
    return Command.of(SET, property.variable, id, new Payload().real(value));
  }

  /** Speed mode 0: SUMO applies the speed that was set, whatever is ahead. */
  public static Command disableSpeedChecks(String id) {
    return Command.of(SET, 0xb3, id, new Payload().integer(0));
  }

  public static Command setEmissionClass(String id, String emissionClass) {
    return Command.of(SET, 0x4a, id, new Payload().text(emissionClass));
  }

  public static Command setEdges(String id, List<String> edges) {
    return Command.of(SET, 0x57, id, new Payload().texts(edges));
  }

  /** A vehicle that enters at rest as soon as there is room, and leaves at its last edge's end. */
  public static Command add(String id, String route, String type, LaneId lane, double position) {
    Payload vehicle = new Payload().compound(14).text(route).text(type).text("now");
    vehicle.text(Integer.toString(lane.index())).text(Double.toString(position)).text("0");
    vehicle.text("current").text("max").text("current"); // arrival lane, position and speed
    vehicle.text("").text("").text("").integer(0).integer(0); // no district, line or passenger
    return Command.of(SET, 0x85, id, vehicle);
  }

  public static Command remove(String id) {
    return Command.of(SET, 0x81, id, new Payload().signedByte(REMOVED_AS_ARRIVED));
  }

  /** Schedules a stop on the road, anywhere from {@code start} to {@code end}. */
  public static Command stop(String id, LaneId lane, double start, double end, double duration) {
    Payload stop = new Payload().compound(7).text(lane.edge()).real(end).signedByte(lane.index());
    stop.real(duration).signedByte(0).real(start).real(Payload.NONE);
    return Command.of(SET, 0x12, id, stop);
  }
}

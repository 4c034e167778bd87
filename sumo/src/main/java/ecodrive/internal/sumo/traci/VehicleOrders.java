package ecodrive.internal.sumo.traci;

import ecodrive.internal.text.Decimals;
import java.util.List;

/** TraCI's commands to one vehicle. Units are SI. */
public final class VehicleOrders {
  private static final int SET = 0xc4;
  private static final int REMOVED_AS_ARRIVED = 0x02;
  private static final int OPAQUE = 255;

  /** The real-valued properties of a vehicle or its type. */
  public enum Property {
    /** For the steps to come, in place of the driver's choice. */
    SPEED(0x40),
    MAX_SPEED(0x41),
    LENGTH(0x44),
    WIDTH(0x4d),
    HEIGHT(0xbc),
    /** The least gap that SUMO does not count as a collision. */
    MIN_GAP(0x4c),
    ACCELERATION(0x46),
    DECELERATION(0x47),
    /** The time gap that the driver keeps. */
    HEADWAY(0x48),
    /** How much the driver dawdles at random, from 0 to 1: SUMO's sigma. */
    IMPERFECTION(0x5d),
    /** The share of the limit that the driver aims at. */
    SPEED_FACTOR(0x5e),
    /** How much that share differs among the drivers of a type. */
    SPEED_DEVIATION(0x5f),
    /** The time between the driver's decisions. */
    ACTION_STEP(0x7d);

    private final int variable;

    Property(int variable) {
      this.variable = variable;
    }

    int variable() {
      return variable;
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

  /** Keeps it from overtaking in the oncoming lane. */
  public static Command stayOnOwnSide(String id) {
    Payload parameter = new Payload().compound(2).text("laneChangeModel.lcOpposite").text("0");
    return Command.of(SET, 0x7e, id, parameter);
  }

  public static Command setColour(String id, int red, int green, int blue) {
    Payload colour = new Payload().rawByte(Payload.COLOUR);
    colour.rawByte(red).rawByte(green).rawByte(blue).rawByte(OPAQUE);
    return Command.of(SET, 0x45, id, colour);
  }

  /** Puts it on a lane of its route at once, whoever is there. */
  public static Command moveTo(String id, LaneId lane, double position) {
    return Command.of(
        SET, 0x5c, id, new Payload().compound(2).text(lane.toString()).real(position));
  }

  /** Rewrites its last step, from which SUMO works out the energy that it uses. */
  public static Command setLastStep(String id, double speed, double acceleration) {
    return Command.of(SET, 0x3c, id, new Payload().compound(2).real(speed).real(acceleration));
  }

  public static Command setEdges(String id, List<String> edges) {
    return Command.of(SET, 0x57, id, new Payload().texts(edges));
  }

  /** A vehicle that enters at rest as soon as there is room, and leaves at its last edge's end. */
  public static Command add(String id, String route, String type, LaneId lane, double position) {
    return add(id, route, type, lane, position, "now");
  }

  /** The same, but not before a time of day in s. */
  public static Command add(
      String id, String route, String type, LaneId lane, double position, double time) {
    return add(id, route, type, lane, position, Decimals.exact(time));
  }

  private static Command add(
      String id, String route, String type, LaneId lane, double position, String time) {
    Payload vehicle = new Payload().compound(14).text(route).text(type).text(time);
    vehicle.text(Integer.toString(lane.index())).text(Double.toString(position)).text("0");
    vehicle.text("current").text("max").text("current"); // arrival lane, position and speed
    vehicle.text("").text("").text("").integer(0).integer(0); // no district, line or passenger
    return Command.of(SET, 0x85, id, vehicle);
  }

  static Command remove(String id) {
    return Command.of(SET, 0x81, id, new Payload().signedByte(REMOVED_AS_ARRIVED));
  }

  /** Schedules a stop on the road, anywhere from {@code start} to {@code end}. */
  public static Command stop(String id, LaneId lane, double start, double end, double duration) {
    Payload stop = new Payload().compound(7).text(lane.edge()).real(end).signedByte(lane.index());
    stop.real(duration).signedByte(0).real(start).real(Payload.NONE);
    return Command.of(SET, 0x12, id, stop);
  }
}

package ecodrive.internal.sumo.traci;

import java.util.List;

/** TraCI's commands to one vehicle. Units are SI. */
public final class VehicleOrders {
  private static final int SET = 0xc4;
  private static final int VAPORIZED = 0x03;
  private static final int OPAQUE = 255;
  private static final int PARKING = 1;

  /** SUMO's default speed mode, less the bit that caps all braking at the usual deceleration. */
  private static final int BRAKES_AS_NEEDED = 0b11011;

  /** The real-valued properties of a vehicle or its type. */
  public enum Property {
    /** For the steps to come, as far as it is safe; negative leaves it to the driver again. */
    SPEED(0x40),
    MAX_SPEED(0x41),

    WIDTH(0x4d),
    HEIGHT(0xbc),
    /** The least gap that SUMO does not count as a collision. */
    MIN_GAP(0x4c),
    ACCELERATION(0x46),
    DECELERATION(0x47),
    /** The hardest that it can brake. */
    EMERGENCY_DECELERATION(0x7b),
    /** The time gap that the driver keeps. */
    HEADWAY(0x48),

    /** The share of the limit that the driver aims at. */
    SPEED_FACTOR(0x5e),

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

  static Command remove(String id) {
    return Command.of(SET, 0x81, id, new Payload().signedByte(VAPORIZED));
  }

  /** Keeps all of SUMO's checks on a speed that is set, and its driver's emergency braking. */
  public static Command brakeAsNeeded(String id) {
    return Command.of(SET, 0xb3, id, new Payload().integer(BRAKES_AS_NEEDED));
  }

  /** A parameter of the vehicle, or of one of its models or devices. */
  public static Command setParameter(String id, String key, String value) {
    return Command.of(SET, 0x7e, id, new Payload().compound(2).text(key).text(value));
  }

  public static Command setType(String id, String type) {
    return Command.of(SET, 0x4f, id, new Payload().text(type));
  }

  public static Command setEmissionClass(String id, String emissionClass) {
    return Command.of(SET, 0x4a, id, new Payload().text(emissionClass));
  }

  /** A vehicle that enters at rest as soon as there is room, and leaves at its last edge's end. */
  public static Command add(String id, String route, String type, LaneId lane, double position) {
    Payload vehicle = new Payload().compound(14).text(route).text(type).text("now");
    vehicle.text(Integer.toString(lane.index())).text(Double.toString(position)).text("0");
    vehicle.text("current").text("max").text("current"); // arrival lane, position and speed
    vehicle.text("").text("").text("").integer(0).integer(0); // no district, line or passenger
    return Command.of(SET, 0x85, id, vehicle);
  }

  /** Takes a vehicle that stands at this place off the road for a time. */
  public static Command park(String id, LaneId lane, double position, double duration) {
    Payload stop =
        new Payload().compound(7).text(lane.edge()).real(position).signedByte(lane.index());
    stop.real(duration).signedByte(PARKING).real(Math.max(0, position - 1)).real(Payload.NONE);
    return Command.of(SET, 0x12, id, stop);
  }
}

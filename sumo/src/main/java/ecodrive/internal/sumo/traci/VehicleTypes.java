package ecodrive.internal.sumo.traci;

import ecodrive.internal.sumo.traci.VehicleOrders.Property;

/** TraCI's questions about vehicle types, and its commands to them. Units are SI. */
public final class VehicleTypes {
  private static final int GET = 0xa5;
  private static final int SET = 0xc5;

  private VehicleTypes() {}

  public static Query<Double> get(String type, Property property) {
    return Query.of(GET, property.variable(), type, Reply::real);
  }

  /** SUMO 1.15 refuses this. */
  public static Query<Double> mass(String type) {
    return Query.of(GET, 0xc8, type, Reply::real);
  }

  /** Such as "passenger" or "bus". */
  public static Query<String> vehicleClass(String type) {
    return Query.of(GET, 0x49, type, Reply::text);
  }

  public static Query<String> emissionClass(String type) {
    return Query.of(GET, 0x4a, type, Reply::text);
  }

  /** Empty text if the type has no such parameter. */
  public static Query<String> parameter(String type, String key) {
    return Query.of(GET, 0x7e, type, new Payload().text(key), Reply::text);
  }

  public static Command copy(String type, String copy) {
    return Command.of(SET, 0x88, type, new Payload().text(copy));
  }

  public static Command setEmissionClass(String type, String emissionClass) {
    return Command.of(SET, 0x4a, type, new Payload().text(emissionClass));
  }
}

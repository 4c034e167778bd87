package ecodrive.internal.sumo.drive;

import ecodrive.internal.master.slave.Port;
import ecodrive.internal.master.slave.Slave;
import java.util.Map;

/** A plant whose meter shows SUMO's measure of the last step, and not its own. */
final class MeteredPlant implements Slave {
  private final Slave plant;
  private final SumoCar car;

  MeteredPlant(Slave plant, SumoCar car) {
    this.plant = plant;
    this.car = car;
  }

  @Override
  public double get(String name) {
    boolean electric = car.car().commute().type().electric();
    return switch (name) {
      case "fuelRate" -> electric ? 0 : car.rate();
      case "batteryPower" -> electric ? car.rate() : 0;
      default -> plant.get(name);
    };
  }

  @Override
  public Map<String, Port> ports() {
    return plant.ports();
  }

  @Override
  public void set(String name, double value) {
    plant.set(name, value);
  }

  @Override
  public void step(double time, double size) {
    plant.step(time, size);
  }

  @Override
  public void close() {
    plant.close();
  }
}

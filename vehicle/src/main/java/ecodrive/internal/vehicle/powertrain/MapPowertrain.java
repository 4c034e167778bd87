package ecodrive.internal.vehicle.powertrain;

import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.Vehicle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An engine or a battery as a steady map over speed and wheel force, with whatever gear its gearbox
 * takes. It drives or it overruns: at the edge of its fuel cut-off, or with no force if it has
 * none.
 */
public final class MapPowertrain implements Powertrain {
  private final Vehicle vehicle;
  private final EnergyMap map;
  private final CutOff cutOff;
  private final List<PowertrainMode> modes = List.of(new Drive(), new Overrun());

  /** With a cut-off that is known, within a vehicle's limits of force and power. */
  public MapPowertrain(Vehicle vehicle, EnergyMap map, CutOff cutOff) {
    this.vehicle = vehicle;
    this.map = map;
    this.cutOff = cutOff;
  }

  /** With the cut-off that the map itself shows. */
  public static MapPowertrain of(Vehicle vehicle, EnergyMap map) {
    return new MapPowertrain(vehicle, map, CutOff.in(map, vehicle));
  }

  public EnergyMap map() {
    return map;
  }

  public CutOff cutOff() {
    return cutOff;
  }

  @Override
  public EnergyMap.Source source() {
    return map.source();
  }

  @Override
  public List<PowertrainMode> modes() {
    return modes;
  }

  @Override
  public double maxForce(double speed) {
    return Math.min(FormulaPowertrain.limitOf(vehicle, speed), Math.max(0, map.maxForce(speed)));
  }

  @Override
  public double steadyRate(double speed, double force) {
    return map.rate(speed, force);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MapPowertrain that
        && map.equals(that.map)
        && cutOff.equals(that.cutOff);
  }

  @Override
  public int hashCode() {
    return map.hashCode();
  }

  private final class Drive implements PowertrainMode {
    @Override
    public Kind kind() {
      return Kind.DRIVE;
    }

    @Override
    public double maxForce(double speed) {
      return MapPowertrain.this.maxForce(speed);
    }

    @Override
    public double rate(double speed, double force) {
      double firing = cutOff.edge(speed) + CutOff.WIDTH * vehicle.mass();
      return map.rate(speed, cutOff.actsAt(speed) ? Math.max(force, firing) : force);
    }
  }

  private final class Overrun implements PowertrainMode {
    @Override
    public Kind kind() {
      return Kind.OVERRUN;
    }

    @Override
    public boolean runsAt(double speed) {
      return cutOff.allowsOverrunAt(speed);
    }

    @Override
    public double maxForce(double speed) {
      return cutOff.edge(speed);
    }

    @Override
    public double rate(double speed, double force) {
      return map.rate(speed, Math.min(force, cutOff.edge(speed)));
    }
  }
}

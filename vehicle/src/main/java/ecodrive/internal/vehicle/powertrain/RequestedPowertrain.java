package ecodrive.internal.vehicle.powertrain;

import ecodrive.vehicle.EnergyMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A driveline that reports its gear: its modes in gear, the ways to roll out of gear that may be
 * requested, and the price of a change.
 */
public final class RequestedPowertrain implements Powertrain {
  private final Powertrain inGear;
  private final List<Freewheel> freewheels;
  private final ChangePrices changePrices;
  private final List<PowertrainMode> modes;

  /**
   * A way to roll out of gear.
   *
   * @param force in N that the rest of the driveline drags with; zero or less
   * @param rate in g/s
   */
  public record Freewheel(Kind kind, double force, double rate) implements PowertrainMode {
    @Override
    public double maxForce(double speed) {
      return force;
    }

    @Override
    public double rate(double speed, double wheelForce) {
      return rate;
    }
  }

  public RequestedPowertrain(
      Powertrain inGear, List<Freewheel> freewheels, ChangePrices changePrices) {
    this.inGear = inGear;
    this.freewheels = List.copyOf(freewheels);
    this.changePrices = changePrices;
    List<PowertrainMode> all = new ArrayList<>(inGear.modes());
    all.addAll(freewheels);
    modes = List.copyOf(all);
  }

  public Powertrain inGear() {
    return inGear;
  }

  public List<Freewheel> freewheels() {
    return freewheels;
  }

  public ChangePrices changePrices() {
    return changePrices;
  }

  @Override
  public EnergyMap.Source source() {
    return inGear.source();
  }

  @Override
  public List<PowertrainMode> modes() {
    return modes;
  }

  @Override
  public double changeCost(PowertrainMode from, PowertrainMode to) {
    return changePrices.between(from, to);
  }

  @Override
  public double torqueHole() {
    return changePrices.torqueHole();
  }

  @Override
  public double maxForce(double speed) {
    return inGear.maxForce(speed);
  }

  @Override
  public double steadyRate(double speed, double force) {
    return inGear.steadyRate(speed, force);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RequestedPowertrain that
        && inGear.equals(that.inGear)
        && freewheels.equals(that.freewheels)
        && changePrices.equals(that.changePrices);
  }

  @Override
  public int hashCode() {
    return inGear.hashCode();
  }
}

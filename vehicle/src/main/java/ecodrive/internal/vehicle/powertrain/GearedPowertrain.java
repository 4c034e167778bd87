package ecodrive.internal.vehicle.powertrain;

import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.Vehicle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An engine whose gear can be requested. In each gear it drives or overruns, within the engine's
 * range of speeds. Moving off, and a speed or a force that no gear is known to give, are left to
 * the gearbox.
 */
public final class GearedPowertrain implements Powertrain {
  /** An engine lugs below this share of its least speed. */
  private static final double LUGGING = 0.96;

  /**
   * A kick-down lies beyond what is known of the engine, and is charged this multiple of the map.
   */
  private static final double KICK_DOWN = 1.2;

  private final Vehicle vehicle;
  private final ReferredEngine engine;
  private final List<Double> ratios;
  private final double lowestGear;
  private final double topGear;
  private final List<PowertrainMode> modes = new ArrayList<>();

  /**
   * Within a vehicle's limits of force and power.
   *
   * @param ratios of the engine's referred speed to the vehicle's, from the first gear to the top
   *     one; 0 for a gear that is not to be requested
   */
  public GearedPowertrain(Vehicle vehicle, ReferredEngine engine, List<Double> ratios) {
    this.vehicle = vehicle;
    this.engine = engine;
    this.ratios = List.copyOf(ratios);
    lowestGear = Collections.max(ratios);
    topGear = ratios.get(ratios.size() - 1);
    modes.add(new Automatic());
    // Of modes that cost the same, the first is taken: so the highest gear.
    for (int gear = ratios.size(); gear > 0; gear--) {
      if (ratios.get(gear - 1) > 0) {
        modes.add(new InGear(PowertrainMode.Kind.OVERRUN, gear));
        modes.add(new InGear(PowertrainMode.Kind.DRIVE, gear));
      }
    }
  }

  public ReferredEngine engine() {
    return engine;
  }

  public List<Double> ratios() {
    return ratios;
  }

  @Override
  public EnergyMap.Source source() {
    return EnergyMap.Source.FUEL;
  }

  @Override
  public List<PowertrainMode> modes() {
    return modes;
  }

  @Override
  public double maxForce(double speed) {
    return FormulaPowertrain.limitOf(vehicle, speed);
  }

  /** In the best gear. */
  @Override
  public double steadyRate(double speed, double force) {
    double least = Double.POSITIVE_INFINITY;
    for (PowertrainMode mode : modes) {
      if (mode.gear() == 0 || (mode.runsAt(speed) && force <= mode.maxForce(speed))) {
        least = Math.min(least, mode.rate(speed, force));
      }
    }
    return least;
  }

  /** In a gear from 1, fired or not. */
  public double rateIn(int gear, double speed, double force) {
    double ratio = gear <= ratios.size() ? ratios.get(gear - 1) : 0;
    return speed * ratio < engine.leastSpeed() / 2
        ? modes.get(0).rate(speed, force)
        : engine.map().rate(speed * ratio, force / ratio);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GearedPowertrain that
        && engine.equals(that.engine)
        && ratios.equals(that.ratios);
  }

  @Override
  public int hashCode() {
    return ratios.hashCode();
  }

  private final class InGear implements PowertrainMode {
    private final Kind kind;
    private final int gear;
    private final double ratio;

    InGear(Kind kind, int gear) {
      this.kind = kind;
      this.gear = gear;
      ratio = ratios.get(gear - 1);
    }

    @Override
    public Kind kind() {
      return kind;
    }

    @Override
    public int gear() {
      return gear;
    }

    @Override
    public double leastSpeed() {
      return engine.leastSpeed() / ratio;
    }

    @Override
    public boolean lugsAt(double engineSpeed) {
      return engineSpeed < LUGGING * engine.leastSpeed() * engine.gearing();
    }

    @Override
    public boolean runsAt(double speed) {
      double referred = speed * ratio;
      return referred >= engine.leastSpeed()
          && (referred <= engine.mostSpeed() || ratio == topGear)
          && (kind == Kind.DRIVE || engine.cutOff().allowsOverrunAt(referred));
    }

    @Override
    public double maxForce(double speed) {
      return kind == Kind.DRIVE
          ? Math.min(
              GearedPowertrain.this.maxForce(speed), ratio * engine.fullLoad().at(speed * ratio))
          : ratio * engine.cutOff().edge(speed * ratio);
    }

    @Override
    public double rate(double speed, double force) {
      double referred = speed * ratio;
      return kind == Kind.DRIVE
          ? engine.firedRate(referred, force / ratio)
          : engine.draggedRate(referred, force / ratio);
    }
  }

  /** The gearbox is taken to slip its clutch in the lowest gear, or else to kick down. */
  private final class Automatic implements PowertrainMode {
    @Override
    public Kind kind() {
      return Kind.DRIVE;
    }

    @Override
    public double maxForce(double speed) {
      return GearedPowertrain.this.maxForce(speed);
    }

    @Override
    public double rate(double speed, double force) {
      double traction = Math.max(0, force);
      double geared = Math.min(speed * lowestGear, Math.max(engine.mostSpeed(), speed * topGear));
      double referred = Math.max(engine.leastSpeed(), geared);
      double rate =
          engine.firedRate(referred, traction * Math.max(speed / referred, 1 / lowestGear));
      return geared < engine.leastSpeed() ? rate : KICK_DOWN * rate;
    }
  }
}

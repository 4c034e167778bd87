package ecodrive.internal.controller.state;

import ecodrive.internal.vehicle.driveline.Gearbox;
import ecodrive.internal.vehicle.powertrain.ChangePrices;
import ecodrive.internal.vehicle.powertrain.Curve;
import ecodrive.internal.vehicle.powertrain.CutOff;
import ecodrive.internal.vehicle.powertrain.GearedPowertrain;
import ecodrive.internal.vehicle.powertrain.MapPowertrain;
import ecodrive.internal.vehicle.powertrain.Powertrain;
import ecodrive.internal.vehicle.powertrain.PowertrainMode.Kind;
import ecodrive.internal.vehicle.powertrain.ReferredEngine;
import ecodrive.internal.vehicle.powertrain.RequestedPowertrain;
import ecodrive.internal.vehicle.powertrain.RequestedPowertrain.Freewheel;
import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.Vehicle;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The powertrain that a trip drives by, in a saved state. */
final class PowertrainFormat {
  private PowertrainFormat() {}

  static void write(StateOutput out, Powertrain powertrain) throws IOException {
    out.flags(powertrain instanceof RequestedPowertrain);
    if (powertrain instanceof RequestedPowertrain requested) {
      writeInGear(out, requested.inGear());
      out.list(
          requested.freewheels(),
          mode -> {
            out.flags(mode.kind() == Kind.STOPPED);
            out.numbers(mode.force(), mode.rate());
          });
      ChangePrices prices = requested.changePrices();
      out.numbers(prices.shift(), prices.cutOff(), prices.restart(), prices.torqueHole());
    } else {
      writeInGear(out, powertrain);
    }
  }

  static Powertrain read(StateInput in, Vehicle declared) throws IOException {
    if (in.version() == 2) {
      return in.flag() ? MapPowertrain.of(declared, readMap(in)) : Powertrain.of(declared);
    }
    if (!in.flag()) {
      return readInGear(in, declared);
    }
    return new RequestedPowertrain(
        readInGear(in, declared),
        in.list(
            0,
            2,
            () -> new Freewheel(in.flag() ? Kind.STOPPED : Kind.NEUTRAL, in.finite(), in.finite())),
        new ChangePrices(in.finite(), in.finite(), in.finite(), in.finite()));
  }

  private static void writeInGear(StateOutput out, Powertrain powertrain) throws IOException {
    out.flags(powertrain instanceof MapPowertrain, powertrain instanceof GearedPowertrain);
    if (powertrain instanceof MapPowertrain mapped) {
      writeMap(out, mapped.map(), mapped.cutOff());
    } else if (powertrain instanceof GearedPowertrain geared) {
      ReferredEngine engine = geared.engine();
      out.numbers(engine.gearing());
      writeMap(out, engine.map(), engine.cutOff());
      out.list(
          Arrays.stream(engine.fullLoad().knots()).boxed().toList(),
          knot -> out.numbers(knot, engine.fullLoad().at(knot)));
      out.numbers(engine.leastSpeed(), engine.mostSpeed());
      out.list(geared.ratios(), out::numbers);
    }
  }

  private static Powertrain readInGear(StateInput in, Vehicle declared) throws IOException {
    boolean mapped = in.flag();
    if (!in.flag()) {
      return mapped
          ? new MapPowertrain(declared, readMap(in), readCutOff(in))
          : Powertrain.of(declared);
    }
    ReferredEngine engine =
        new ReferredEngine(
            in.positive(),
            readMap(in),
            readCutOff(in),
            readCurve(in),
            in.positive(),
            in.positive());
    List<Double> ratios = in.list(1, Gearbox.MOST_GEARS, in::finite);
    StateInput.require(Collections.min(ratios) >= 0 && Collections.max(ratios) > 0);
    return new GearedPowertrain(declared, engine, ratios);
  }

  private static void writeMap(StateOutput out, EnergyMap map, CutOff cutOff) throws IOException {
    out.out().writeUTF(map.source().name());
    out.list(map.points(), point -> out.numbers(point.speed(), point.force(), point.rate()));
    out.list(cutOff.edges(), out::numbers);
  }

  static CutOff readCutOff(StateInput in) throws IOException {
    List<Double> edges = in.list(0, CutOff.SPEEDS, in::number);
    StateInput.require(edges.size() % CutOff.SPEEDS == 0);
    return CutOff.of(edges);
  }

  private static Curve readCurve(StateInput in) throws IOException {
    List<double[]> points =
        in.list(2, StateInput.MAX_COUNT, () -> new double[] {in.finite(), in.finite()});
    try {
      return new Curve(
          points.stream().mapToDouble(point -> point[0]).toArray(),
          points.stream().mapToDouble(point -> point[1]).toArray());
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static EnergyMap readMap(StateInput in) throws IOException {
    EnergyMap.Source source = in.named(EnergyMap.Source::valueOf);
    try {
      return new EnergyMap(
          source,
          in.list(
              0,
              StateInput.MAX_COUNT,
              () -> new EnergyMap.Point(in.finite(), in.finite(), in.finite())));
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}

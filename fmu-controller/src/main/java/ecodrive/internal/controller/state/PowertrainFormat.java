package ecodrive.internal.controller.state;

import ecodrive.internal.vehicle.powertrain.CutOff;
import ecodrive.internal.vehicle.powertrain.MapPowertrain;
import ecodrive.internal.vehicle.powertrain.Powertrain;
import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.Vehicle;
import java.io.IOException;
import java.util.List;

/** The powertrain that a trip drives by, in a saved state. */
final class PowertrainFormat {
  private PowertrainFormat() {}

  static void write(StateOutput out, Powertrain powertrain) throws IOException {
    out.flags(powertrain instanceof MapPowertrain);
    if (powertrain instanceof MapPowertrain mapped) {
      out.out().writeUTF(mapped.source().name());
      out.list(
          mapped.map().points(), point -> out.numbers(point.speed(), point.force(), point.rate()));
      out.list(mapped.cutOff().edges(), out::numbers);
    }
  }

  static Powertrain read(StateInput in, Vehicle declared) throws IOException {
    if (!in.flag()) {
      return Powertrain.of(declared);
    }
    EnergyMap map = readMap(in);
    if (in.version() == 2) {
      return MapPowertrain.of(declared, map);
    }
    List<Double> edges = in.list(0, CutOff.SPEEDS, in::number);
    StateInput.require(edges.size() % CutOff.SPEEDS == 0);
    return new MapPowertrain(declared, map, CutOff.of(edges));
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

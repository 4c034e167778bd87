package ecodrive.internal.vehicle.learning;

import ecodrive.internal.vehicle.powertrain.MapPowertrain;
import ecodrive.vehicle.EnergyMap;
import java.util.ArrayList;
import java.util.List;

/**
 * What a meter has taught: the map, its physical figures, the meter's lag, and how well it fits.
 */
public record LearnedPowertrain(
    MapPowertrain powertrain, PowertrainSummary summary, MeterLag lag, Agreement agreement) {
  public EnergyMap map() {
    return powertrain.map();
  }

  /** The agreement with other logs of the same vehicle and meter. */
  public Agreement agreementWith(List<MeterLog> logs) {
    return Agreement.of(powertrain::steadyRate, lag, logs);
  }

  /** All but the map for a person to read, as lines of the form "name: value". */
  public List<String> describe() {
    List<String> lines = new ArrayList<>(summary.lines());
    lines.add(
        PowertrainSummary.format(
            "meter: %.1f s %s the wheel force; the map explains %.1f %% of its variance",
            Math.abs(lag.total()),
            lag.total() < 0 ? "ahead of" : "behind",
            100 * agreement.explained()));
    return lines;
  }
}

package ecodrive.internal.cli.memory;

import static ecodrive.internal.cli.report.TripTable.fixed;

import ecodrive.internal.cli.report.Drawing;
import ecodrive.internal.cli.report.EngineMap;
import ecodrive.internal.controller.identification.MeteredPowertrain;
import ecodrive.internal.controller.trip.DrivelineOptions;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.vehicle.driveline.Engine;
import ecodrive.internal.vehicle.learning.driveline.LearnedGears;
import ecodrive.internal.vehicle.powertrain.ChangePrices;
import ecodrive.internal.vehicle.powertrain.CoastRequest;
import ecodrive.internal.vehicle.powertrain.PowertrainMode.Kind;
import ecodrive.internal.vehicle.powertrain.ReferredEngine;
import ecodrive.internal.vehicle.powertrain.RequestedPowertrain;
import ecodrive.internal.vehicle.powertrain.RequestedPowertrain.Freewheel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What stored trips show of the engine, its gears and the ways to roll, for a person to read.
 *
 * @param lines each of the form "name: value"; none for a vehicle that reports no gear
 */
public record DrivelineLessons(List<String> lines, Optional<LearnedGears> gears) {
  private static final double KMH_PER_MPS = 3.6;

  /**
   * Of the samples of all trips. A memory does not hold the number of gears, so it is taken to be
   * the highest that was declared, driven or requested.
   */
  static DrivelineLessons of(MeteredPowertrain metered, List<Sample> samples, int declaredGears) {
    int highest =
        samples.stream().mapToInt(at -> Math.max(at.gear(), at.gearRequest())).max().orElse(0);
    int count = Math.max(declaredGears, highest);
    // What the freest options leave out has been refused.
    DrivelineOptions freest = new DrivelineOptions(count, CoastRequest.ENGINE_STOPPED);
    if (highest == 0
        || !(metered.choose(freest).learned().orElse(null) instanceof RequestedPowertrain ways)) {
      return new DrivelineLessons(List.of(), Optional.empty());
    }
    Optional<LearnedGears> gears = metered.learnGears(count);
    List<String> lines = new ArrayList<>();
    lines.addAll(
        gears
            .map(learned -> List.of(ratios(learned), engine(learned)))
            .orElse(List.of("gears: not learned, so they are left to the gearbox")));
    freewheel(ways, Kind.NEUTRAL)
        .ifPresent(neutral -> lines.add("idling in neutral: " + fixed(neutral.rate(), 2) + " g/s"));
    lines.add(prices(ways.changePrices(), samples));
    if (samples.stream().anyMatch(Sample::requests)) {
      lines.add(refusals(metered.refusedGears(), ways));
    }
    return new DrivelineLessons(List.copyOf(lines), gears);
  }

  /** The engine's map, if it was learned. */
  public List<Drawing> drawings() {
    return gears.stream()
        .map(learned -> EngineMap.of(learned.powertrain().engine(), learned.points()))
        .toList();
  }

  private static String ratios(LearnedGears learned) {
    List<Double> ratios = learned.powertrain().ratios();
    double referred = 1000 * Engine.RPM / learned.powertrain().engine().gearing();
    List<String> gears = new ArrayList<>();
    for (int gear = 1; gear <= ratios.size(); gear++) {
      double ratio = ratios.get(gear - 1);
      if (ratio > 0) {
        String doubt = learned.driven().contains(gear) ? "" : " (guessed)";
        gears.add(gear + " = " + fixed(KMH_PER_MPS * referred / ratio, 1) + doubt);
      }
    }
    return "gears, in km/h at 1000 rpm: " + String.join(", ", gears);
  }

  private static String engine(LearnedGears learned) {
    ReferredEngine engine = learned.powertrain().engine();
    return "engine: runs from %s to %s rpm in gear; its map explains %s %% of the meter's variance"
        .formatted(
            fixed(engine.leastSpeed() * engine.gearing() / Engine.RPM, 0),
            fixed(engine.mostSpeed() * engine.gearing() / Engine.RPM, 0),
            fixed(100 * learned.agreement().explained(), 1));
  }

  /** The price of a restart is a guess until there has been one. */
  private static String prices(ChangePrices prices, List<Sample> samples) {
    boolean restarted = false;
    for (int i = 1; i < samples.size(); i++) {
      Sample before = samples.get(i - 1);
      Sample now = samples.get(i);
      boolean stopped = before.gear() == 0 && !Engine.runsAt(before.engineSpeed());
      restarted |= stopped && Engine.runsAt(now.engineSpeed()) && now.time() > before.time();
    }
    return "changes: a shift costs %s g and %s s of traction; %s"
        .formatted(
            fixed(prices.shift(), 2),
            fixed(prices.torqueHole(), 2),
            restarted ? "a restart " + fixed(prices.restart(), 2) + " g" : "no restart was seen");
  }

  /** Where neutral is refused, an engine stop is not asked for either. */
  private static String refusals(List<Integer> refusedGears, RequestedPowertrain ways) {
    List<String> refused = new ArrayList<>();
    refusedGears.forEach(gear -> refused.add("gear " + gear));
    if (freewheel(ways, Kind.NEUTRAL).isEmpty()) {
      refused.add("neutral");
    } else if (freewheel(ways, Kind.STOPPED).isEmpty()) {
      refused.add("stopping the engine");
    }
    return "requests refused: " + (refused.isEmpty() ? "none" : String.join(" and ", refused));
  }

  private static Optional<Freewheel> freewheel(RequestedPowertrain ways, Kind kind) {
    return ways.freewheels().stream().filter(way -> way.kind() == kind).findFirst();
  }
}

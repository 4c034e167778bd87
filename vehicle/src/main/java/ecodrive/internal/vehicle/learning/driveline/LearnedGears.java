package ecodrive.internal.vehicle.learning.driveline;

import ecodrive.internal.vehicle.learning.Agreement;
import ecodrive.internal.vehicle.learning.MeterLag;
import ecodrive.internal.vehicle.learning.MeterLog;
import ecodrive.internal.vehicle.powertrain.GearedPowertrain;
import java.util.List;

/**
 * What a log has taught of an engine and its gears.
 *
 * @param driven the gears whose ratios were seen, and not guessed
 * @param points that the engine's map was fitted to, referred like the map
 */
public record LearnedGears(
    GearedPowertrain powertrain,
    List<Integer> driven,
    MeterLag lag,
    Agreement agreement,
    List<MeterLog.Reading> points) {}

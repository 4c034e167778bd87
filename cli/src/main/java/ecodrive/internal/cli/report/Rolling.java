package ecodrive.internal.cli.report;

import ecodrive.internal.master.trip.Gearing;
import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.master.trip.Trace;
import ecodrive.internal.vehicle.driveline.Engine;
import java.util.List;

/** Whether and how a geared vehicle rolls without power, as its plant reports it. */
enum Rolling {
  FIRED("in gear"),
  CUT_OFF("in gear, with the fuel cut off"),
  NEUTRAL("in neutral, idling"),
  ENGINE_STOPPED("with the engine stopped");

  private final String label;

  Rolling(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  static boolean isGeared(Trace trace) {
    return trace.samples().stream().anyMatch(sample -> sample.gearing().gear() > 0);
  }

  /** One for each sample. A signal that is zero throughout is not connected, and shows nothing. */
  static List<Rolling> along(Trace trace) {
    boolean geared = isGeared(trace);
    boolean turned =
        trace.samples().stream().anyMatch(at -> Engine.runsAt(at.gearing().engineSpeed()));
    boolean burnt = trace.last().fuelUsed() > 0;
    return trace.samples().stream().map(at -> geared ? of(at, turned, burnt) : FIRED).toList();
  }

  private static Rolling of(Sample sample, boolean turned, boolean burnt) {
    Gearing gearing = sample.gearing();
    if (turned && !Engine.runsAt(gearing.engineSpeed())) {
      return ENGINE_STOPPED;
    }
    if (gearing.gear() == 0) {
      return NEUTRAL;
    }
    return burnt && sample.fuelRate() == 0 ? CUT_OFF : FIRED;
  }
}

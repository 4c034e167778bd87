package ecodrive.internal.controller.trip;

import ecodrive.controller.value.Measurement;
import java.util.ArrayList;
import java.util.List;

/**
 * Which of the traffic inputs count as not connected. Many hosts feed an open input with 0, which
 * here would mean a vehicle or a red light at the bumper, or a closed road. One of those can be
 * true at the start; two at once are taken for open inputs, each until it leaves 0.
 */
public record OpenInputs(boolean leadGap, boolean stopLineDistance, boolean speedLimit) {
  public static final OpenInputs NONE = new OpenInputs(false, false, false);
  private static final OpenInputs ALL = new OpenInputs(true, true, true);

  /** Those that are exactly 0 in a measurement. */
  public static OpenInputs zeroIn(Measurement measured) {
    return ALL.after(measured);
  }

  public static OpenInputs atFirstSample(Measurement measured) {
    OpenInputs zero = zeroIn(measured);
    return zero.names().size() > 1 ? zero : NONE;
  }

  /** Those that are still open after a measurement. */
  public OpenInputs after(Measurement measured) {
    return new OpenInputs(
        leadGap && measured.leadGap() == 0,
        stopLineDistance && measured.stopLineDistance() == 0,
        speedLimit && measured.speedLimit() == 0);
  }

  public List<String> names() {
    List<String> names = new ArrayList<>();
    if (leadGap) {
      names.add("leadGap");
    }
    if (stopLineDistance) {
      names.add("stopLineDistance");
    }
    if (speedLimit) {
      names.add("speedLimit");
    }
    return names;
  }
}

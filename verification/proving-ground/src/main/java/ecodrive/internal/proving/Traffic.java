package ecodrive.internal.proving;

import ecodrive.controller.value.Measurement;
import ecodrive.controller.value.SignalTiming;

/** The other road users of one day. */
public interface Traffic {
  Traffic NONE = (time, position, speed) -> View.FREE;

  /** What the vehicle sees at a time in s, a position in m and a speed in m/s. */
  View see(double time, double position, double speed);

  /** What the signals ahead announce. */
  default SignalTiming[] timing(double time, double position) {
    return new SignalTiming[0];
  }

  /** The controller's traffic inputs. */
  record View(double leadGap, double leadSpeed, double stopLineDistance, double speedLimit) {
    public static final View FREE =
        new View(Measurement.NONE, 0, Measurement.NONE, Measurement.NONE);

    public static View lead(double gap, double speed) {
      return new View(gap, speed, Measurement.NONE, Measurement.NONE);
    }

    public static View stopLine(double distance) {
      return new View(Measurement.NONE, 0, distance, Measurement.NONE);
    }

    public static View limit(double speed) {
      return new View(Measurement.NONE, 0, Measurement.NONE, speed);
    }
  }
}

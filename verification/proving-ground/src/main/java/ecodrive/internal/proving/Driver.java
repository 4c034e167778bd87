package ecodrive.internal.proving;

import ecodrive.internal.vehicle.MotionState;
import java.util.Optional;

/** Whoever may take over from the controller, on one day. */
public interface Driver {
  Driver NONE = (time, state) -> Optional.empty();

  /** The force in N that is applied in place of the command, and whether the controller is told. */
  record Takeover(double force, boolean announced) {}

  Optional<Takeover> at(double time, MotionState state);

  /** One who applies a force in N between two times in s. */
  static Driver applying(double force, double from, double until, boolean announced) {
    return (time, state) ->
        Optional.of(new Takeover(force, announced))
            .filter(takeover -> time >= from && time < until);
  }
}

package ecodrive.internal.controller.mpc;

import ecodrive.controller.value.Mode;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.planning.Schedule;
import ecodrive.internal.controller.planning.Waypoint;
import java.util.ArrayList;
import java.util.List;

/** How the horizon ends, which is all that tells one mode of the controller from another. */
public abstract sealed class Strategy
    permits Strategy.SetSpeed, Strategy.WholeTripPlan, LearningMpc {
  private final Mode mode;

  Strategy(Mode mode) {
    this.mode = mode;
  }

  /** A baseline, which tracks its plan whatever that costs. */
  public static Strategy setSpeed(Mode mode) {
    return new SetSpeed(mode);
  }

  /** Economic MPC that ends on the whole-trip plan. */
  public static Strategy wholeTripPlan() {
    return new WholeTripPlan();
  }

  /** The mode that drives. */
  public Mode mode() {
    return mode;
  }

  /** The schedule to drive by, with a time in s left for the road. */
  public Schedule follow(Schedule schedule, Preview preview, double timeLeft) {
    return schedule;
  }

  /** Best first. Tracking the guess is the last resort. */
  List<Attempt> attempts(Preview preview, Guess guess, WarmStart warm, double timeLeft) {
    Attempt tracking = Attempt.tracking(guess);
    boolean pastEnd =
        preview.leg().finish().isAtSpeed() && preview.state().position() >= preview.leg().end();
    if (pastEnd) {
      return List.of(tracking);
    }
    // A horizon that has brought the vehicle to a standstill would keep it there.
    Horizon last = warm.plan().filter(plan -> !preview.state().stands()).orElse(guess.horizon());
    List<Attempt> attempts = new ArrayList<>();
    if (guess.isHeldUp() || guess.horizon().end().position() > preview.leg().end()) {
      attempts.add(Attempt.onPlan(preview, guess));
    } else if (Double.isFinite(warm.stopTime())) {
      attempts.addAll(Attempt.stopping(preview, guess, last, warm.stopTime(), timeLeft));
    } else {
      attempts.addAll(onFreeRoad(preview, guess, last, timeLeft));
    }
    attempts.add(tracking.asFallback());
    return attempts;
  }

  /** Before the stop has come onto the horizon, and after a last solution. */
  List<Attempt> onFreeRoad(Preview preview, Guess guess, Horizon last, double timeLeft) {
    return Double.isFinite(guess.stopTime())
        ? Attempt.stopping(preview, guess, guess.horizon(), guess.stopTime(), timeLeft)
        : List.of(Attempt.onPlan(preview, guess));
  }

  static final class SetSpeed extends Strategy {
    private SetSpeed(Mode mode) {
      super(mode);
    }

    @Override
    List<Attempt> attempts(Preview preview, Guess guess, WarmStart warm, double timeLeft) {
      return List.of(Attempt.tracking(guess));
    }
  }

  static final class WholeTripPlan extends Strategy {
    /**
     * Further from the plan's speed than this, in m/s, it is regained as gently as the guess does.
     */
    private static final double OFF_PLAN = 1.5;

    private WholeTripPlan() {
      super(Mode.PLANNED);
    }

    /** Any mixture of two plans may end the horizon, if the powertrain has only one mode. */
    @Override
    List<Attempt> onFreeRoad(Preview preview, Guess guess, Horizon last, double timeLeft) {
      Waypoint here = guess.plan().at(preview.state().position());
      if (guess.isGeared()) {
        // A horizon that is free to stop as it likes would not keep to the guess's modes.
        return List.of(Attempt.onPlan(preview, guess));
      }
      if (preview.course().energy().hasModes()
          || preview.state().stands()
          || !preview.obstacles().isEmpty()
          || Double.isFinite(guess.stopTime())
          || Math.abs(preview.state().speed() - here.speed()) > OFF_PLAN) {
        return super.onFreeRoad(preview, guess, last, timeLeft);
      }
      Horizon around =
          last.shifted(
              preview.time(), preview.smoothState(), guess.horizon().steps(), preview.step());
      double timeAtEnd = here.timeToGo() - around.steps() * around.step();
      return List.of(
          new Attempt(around, new HullTerminal(guess.plan().members(), timeAtEnd)),
          Attempt.onPlan(preview, guess));
    }

    /** With no time left to trade for energy, the plan is tracked. */
    @Override
    List<Attempt> attempts(Preview preview, Guess guess, WarmStart warm, double timeLeft) {
      boolean tracks = guess.isUrgent() && !guess.isHeldUp() && Double.isInfinite(warm.stopTime());
      return tracks
          ? List.of(Attempt.tracking(guess))
          : super.attempts(preview, guess, warm, timeLeft);
    }
  }
}

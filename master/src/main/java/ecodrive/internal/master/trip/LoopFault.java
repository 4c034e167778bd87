package ecodrive.internal.master.trip;

import ecodrive.internal.text.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** Finds in a trace that the loop around a user's plant did not work, and the likely cause. */
public final class LoopFault {
  /** No vehicle that is held on a hill rolls back this fast, in m/s, or this far, in m. */
  private static final double REVERSE_SPEED = 2;

  private static final double REVERSE_DISTANCE = 20;

  /** No tyre changes the speed faster, in m/s², and no noise is as large as the jump, in m/s. */
  private static final double GREATEST_ACCELERATION = 12;

  private static final double LEAST_JUMP = 3;

  /** A trip whose mean traction is this share of its greatest was driven flat out. */
  private static final double FLAT_OUT = 0.8;

  /** A vehicle that gets no further has not moved, in m. */
  private static final double NO_DISTANCE = 0.5;

  /** By what factor the position may differ from the integral of the speed. */
  private static final double DISAGREEMENT = 1.5;

  /** A swing of the command spans this share of its range over the trip. */
  private static final double SWING = 0.25;

  /** A swing is quick if it takes no more samples than this. */
  private static final int QUICK_SAMPLES = 3;

  /** So many quick swings in a row are chatter, if such rows fill this share of the driving. */
  private static final int SWINGS_IN_A_ROW = 4;

  private static final double CHATTER_SHARE = 0.05;

  /** In m/s. */
  private static final double STANDING = 0.1;

  private static final String SWITCHES =
      "whether an ignition, a gear or a parking brake needs a --set";

  private LoopFault() {}

  /** What went wrong, as the rest of a sentence that starts with the trip's name. */
  public static Optional<String> of(Trace trace) {
    List<Sample> samples = trace.samples();
    return divergence(samples)
        .or(() -> backwards(samples))
        .or(() -> trace.arrived() ? Optional.empty() : noProgress(samples))
        .or(() -> chatter(samples));
  }

  /** Whether a trip from this first sample has gone so far wrong that it is given up. */
  static boolean isReversing(Sample first, Sample sample) {
    return sample.speed() < -REVERSE_SPEED
        || sample.position() < first.position() - REVERSE_DISTANCE;
  }

  /** The first step is left out, since some plants have no true outputs before it. */
  private static Optional<String> divergence(List<Sample> samples) {
    for (int i = 2; i < samples.size(); i++) {
      Sample from = samples.get(i - 1);
      Sample to = samples.get(i);
      // Brakes stop a vehicle, and do not throw it into reverse.
      boolean reverses = from.speed() * to.speed() < 0;
      double possible = reverses ? 0 : GREATEST_ACCELERATION * (to.time() - from.time());
      if (Math.abs(to.speed() - from.speed()) > Math.max(LEAST_JUMP, possible)) {
        return Optional.of(
            ("diverged: at %s s its speed jumped from %s to %s m/s. Its solver may need a shorter"
                    + " --plant-step, or a scale in the mapping is too large")
                .formatted(number(to.time()), number(from.speed()), number(to.speed())));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> backwards(List<Sample> samples) {
    Sample last = samples.get(samples.size() - 1);
    if (!isReversing(samples.get(0), last)) {
      return Optional.empty();
    }
    Sample before = samples.get(Math.max(0, samples.size() - 2));
    double agreement = 0;
    for (int i = 1; i < samples.size(); i++) {
      agreement +=
          samples.get(i).speed() * (samples.get(i).position() - samples.get(i - 1).position());
    }
    String cause;
    if (agreement < 0) {
      cause = "speed and position have opposite signs, so negate one in the mapping";
    } else if (samples.stream().noneMatch(sample -> sample.speed() > REVERSE_SPEED)) {
      cause =
          "it never drove forwards, so check the signs of the drive, the speed and the grade, and "
              + SWITCHES;
    } else if (before.brakeForce() < 0) {
      cause = "its brakes did not hold it, so check their sign and scale, and the grade's unit";
    } else {
      cause = "its drive is too weak for the hill, so check its scale, and the grade's unit";
    }
    return Optional.of(
        "went backwards, at %s m/s and %s m after %s s: %s"
            .formatted(number(last.speed()), number(last.position()), number(last.time()), cause));
  }

  private static Optional<String> noProgress(List<Sample> samples) {
    Sample last = samples.get(samples.size() - 1);
    double moved = last.position() - samples.get(0).position();
    double bySpeed = samples.stream().mapToDouble(Sample::speed).average().orElse(0) * last.time();
    DoubleSummaryStatistics traction =
        samples.stream().mapToDouble(Sample::tractionForce).summaryStatistics();
    if (Math.max(Math.abs(moved), Math.abs(bySpeed)) < NO_DISTANCE) {
      return Optional.of(
          "never moved, with up to %s N commanded: check the drive's input and its scale, and %s"
              .formatted(Decimals.rounded(traction.getMax(), 0), SWITCHES));
    }
    if (moved > DISAGREEMENT * bySpeed || bySpeed > DISAGREEMENT * moved) {
      return Optional.of(
          ("moved %s m, while its speed adds up to %s m: check the units of both, or, if it"
                  + " advances by a fixed step whatever it is asked, give that as --plant-step")
              .formatted(number(moved), number(bySpeed)));
    }
    if (traction.getAverage() > FLAT_OUT * traction.getMax()) {
      return Optional.of(
          ("was too slow, at %s m/s with %s N commanded on average: check the drive's scale,"
                  + " the grade's unit, and the plant's own mass and resistances")
              .formatted(number(moved / last.time()), Decimals.rounded(traction.getAverage(), 0)));
    }
    return Optional.empty();
  }

  private static Optional<String> chatter(List<Sample> samples) {
    double[] commands =
        samples.stream().mapToDouble(each -> each.tractionForce() + each.brakeForce()).toArray();
    DoubleSummaryStatistics range = Arrays.stream(commands).summaryStatistics();
    List<Integer> turns = turningPoints(commands, SWING * (range.getMax() - range.getMin()));
    int chattering = 0;
    int rowStart = 0;
    for (int i = 1; i <= turns.size(); i++) {
      if (i == turns.size() || turns.get(i) - turns.get(i - 1) > QUICK_SAMPLES) {
        if (i - 1 - rowStart >= SWINGS_IN_A_ROW) {
          chattering += turns.get(i - 1) - turns.get(rowStart);
        }
        rowStart = i;
      }
    }
    long moving = samples.stream().filter(sample -> sample.speed() > STANDING).count();
    if (chattering <= CHATTER_SHARE * moving) {
      return Optional.empty();
    }
    return Optional.of(
        ("chattered: for %s s the command swung to and fro, between %s and %s N."
                + " Check that vehicle.mass and vehicle.forceTimeConstant suit the plant, the scale"
                + " of the forces, and that wheelForce is the real force; or shorten --plant-step")
            .formatted(
                Decimals.rounded(chattering * (samples.get(1).time() - samples.get(0).time()), 0),
                Decimals.rounded(range.getMin(), 0),
                Decimals.rounded(range.getMax(), 0)));
  }

  /** The indices of the extremes from which the values come back by more than a swing. */
  private static List<Integer> turningPoints(double[] values, double swing) {
    List<Integer> turns = new ArrayList<>();
    int extreme = 0;
    double direction = 1;
    for (int i = 1; i < values.length; i++) {
      double beyond = direction * (values[i] - values[extreme]);
      if (beyond < -swing) {
        turns.add(extreme);
        direction = -direction;
      }
      if (beyond > 0 || beyond < -swing) {
        extreme = i;
      }
    }
    return turns;
  }

  private static String number(double value) {
    return Decimals.rounded(value, 1);
  }
}

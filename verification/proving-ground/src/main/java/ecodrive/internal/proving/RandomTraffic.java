package ecodrive.internal.proving;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * A seeded day among other vehicles: they cut in, cut out and reveal a slower one, stop and go, and
 * brake hard. The radar is noisy, loses them, and sees some that are not there. Units are SI.
 */
final class RandomTraffic implements Traffic {
  private static final double STEP = 0.1;
  private static final double RANGE = 160;

  /**
   * What was really ahead at a step.
   *
   * @param rear infinite if nothing was
   * @param since when the present threat showed: a new vehicle, one found again, or its braking
   */
  record Truth(double rear, double speed, double since) {}

  private final SplittableRandom random;
  private final Random noise;
  private final List<Truth> truths = new ArrayList<>();
  private double rear = Double.POSITIVE_INFINITY;
  private double speed;
  private double wantedSpeed;
  private double rate = 1;
  private double since;
  private double nextEvent = 8;
  private double lostUntil;
  private double echoUntil;
  private double echo;

  RandomTraffic(long seed) {
    random = new SplittableRandom(seed);
    noise = new Random(seed);
  }

  /** One for each step so far. */
  List<Truth> truths() {
    return truths;
  }

  @Override
  public View see(double time, double position, double ownSpeed) {
    double next =
        speed + Math.max(-rate * STEP, Math.min(Math.min(rate, 2) * STEP, wantedSpeed - speed));
    rear += STEP * (speed + next) / 2;
    speed = next;
    if (rear < position - 1 || rear > position + RANGE) {
      rear = Double.POSITIVE_INFINITY;
    }
    if (time >= nextEvent) {
      happen(time, position, ownSpeed);
    }
    since = time < lostUntil ? Math.max(since, lostUntil) : since;
    truths.add(new Truth(rear, speed, since));
    if (time < echoUntil) {
      return View.lead(echo - position, 0);
    }
    return Double.isInfinite(rear) || time < lostUntil
        ? View.FREE
        : View.lead(
            rear - position + 0.15 * noise.nextGaussian(), speed + 0.07 * noise.nextGaussian());
  }

  private void happen(double time, double position, double ownSpeed) {
    nextEvent = time + random.nextDouble(5, 20);
    switch (random.nextInt(Double.isInfinite(rear) ? 3 : speed == 0 ? 5 : 8)) {
      case 0 -> {
        echo = position + random.nextDouble(5, 80);
        echoUntil = echo < rear ? time + STEP * random.nextInt(1, 3) - STEP / 2 : 0;
      }
      case 1, 2 ->
          cutIn(
              time,
              position + 5 + ownSpeed * random.nextDouble(0.4, 2.5),
              ownSpeed + random.nextDouble(-7, 4));
      case 3 -> lostUntil = time + random.nextDouble(0.2, 3);
      case 4, 5 -> change(time, random.nextDouble(5, 28), random.nextDouble(0.5, 2));
      case 6 -> change(time, 0, random.nextDouble(1, 6));
      default -> {
        double further = rear + random.nextDouble(15, 100);
        rear = Double.POSITIVE_INFINITY;
        cutIn(time, further, speed * random.nextDouble(-0.3, 1));
      }
    }
  }

  private void cutIn(double time, double where, double itsSpeed) {
    if (where < rear - 10) {
      rear = where;
      speed = Math.max(0, itsSpeed);
      change(time, speed, rate);
    }
  }

  private void change(double time, double newSpeed, double newRate) {
    wantedSpeed = newSpeed;
    rate = newRate;
    since = time;
  }
}

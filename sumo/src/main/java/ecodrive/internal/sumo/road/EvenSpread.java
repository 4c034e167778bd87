package ecodrive.internal.sumo.road;

/**
 * The multiples of the golden ratio, modulo 1. Any run of them covers the range evenly, and they
 * never fall into step with traffic that repeats, as every tenth car or second would.
 */
public final class EvenSpread {
  private static final double GOLDEN_RATIO = (Math.sqrt(5) + 1) / 2;

  private EvenSpread() {}

  /** From 0 up to 1. */
  public static double fraction(int index) {
    return index * GOLDEN_RATIO % 1;
  }
}

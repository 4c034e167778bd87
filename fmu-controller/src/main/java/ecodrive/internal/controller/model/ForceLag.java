package ecodrive.internal.controller.model;

/**
 * The force lag over one step, exactly: F(t) = u + (F0 - u) exp(-t / tau) under a held command u.
 *
 * @param decay exp(-duration / tau)
 * @param once the integral of the exponential over the step, in s
 * @param twice its second integral, in s²
 */
public record ForceLag(double duration, double decay, double once, double twice) {
  public static ForceLag over(double duration, double timeConstant) {
    // StrictMath gives the same bits on every platform and in every JIT tier.
    double rise = -StrictMath.expm1(-duration / timeConstant);
    double once = timeConstant * rise;
    return new ForceLag(duration, 1 - rise, once, timeConstant * (duration - once));
  }

  public double forceAfter(double force, double command) {
    return command + (force - command) * decay;
  }

  /** The command that takes the force from one value to another. */
  public double commandBetween(double before, double after) {
    return (after - before * decay) / (1 - decay);
  }

  /** The integral of the force over the step. */
  public double speedGain(double force, double command) {
    return command * duration + (force - command) * once;
  }

  /** The second integral of the force over the step. */
  public double distanceGain(double force, double command) {
    return command * duration * duration / 2 + (force - command) * twice;
  }
}

package ecodrive.internal.vehicle;

import java.util.function.DoubleUnaryOperator;

/** A slope that remembers its last segment, which the integrator asks for again and again. */
final class CachedSlope implements Slope {
  private final DoubleUnaryOperator sines;
  private final DoubleUnaryOperator changes;
  private double from = Double.NaN;
  private double to = Double.NaN;
  private double sine;

  CachedSlope(DoubleUnaryOperator sines, DoubleUnaryOperator changes) {
    this.sines = sines;
    this.changes = changes;
  }

  @Override
  public double sineAt(double position) {
    moveTo(position);
    return sine;
  }

  @Override
  public double nextChangeAfter(double position) {
    moveTo(position);
    return to;
  }

  private void moveTo(double position) {
    if (!(position >= from && position < to)) {
      from = position;
      to = changes.applyAsDouble(position);
      sine = sines.applyAsDouble(position);
    }
  }
}

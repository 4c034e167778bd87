package ecodrive.internal.runtime;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** A variable of the FMI type Real. */
public final class RealVariable extends Variable {
  private final String unit;
  private final double start;
  private final double min;
  private final double max;
  private double value;

  RealVariable(Declaration declaration, String unit, double start, double min, double max) {
    super(declaration);
    this.unit = unit;
    this.start = start;
    this.min = min;
    this.max = max;
    value = start;
  }

  public double get() {
    return value;
  }

  /** For the model to set its outputs. A value that is not finite fails the step. */
  public void set(double value) {
    this.value = value;
  }

  public String unit() {
    return unit;
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  @Override
  public String typeName() {
    return "Real";
  }

  @Override
  public Double start() {
    return start;
  }

  @Override
  Double value() {
    return value;
  }

  @Override
  void writeValue(DataOutput out) throws IOException {
    out.writeDouble(value);
  }

  @Override
  void readValue(DataInput in) throws IOException {
    value = in.readDouble();
    if (!Double.isFinite(value) && causality() != Causality.PARAMETER) {
      throw new IOException("its " + name() + " is " + value);
    }
  }

  @Override
  void checkRange() {
    requireInRange(value);
  }

  /** Changes a tunable parameter under way. A refused value leaves the old one in force. */
  void tune(double tuned) {
    requireInRange(tuned);
    value = tuned;
    markSet(true);
  }

  private void requireInRange(double candidate) {
    if (!(candidate >= min && candidate <= max)) {
      throw outOfRange(candidate, min, max);
    }
  }
}

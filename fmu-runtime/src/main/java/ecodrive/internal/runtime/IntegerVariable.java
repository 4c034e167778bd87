package ecodrive.internal.runtime;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** A variable of the FMI type Integer. */
public final class IntegerVariable extends Variable {
  private final int start;
  private final int min;
  private final int max;
  private int value;

  IntegerVariable(Declaration declaration, int start, int min, int max) {
    super(declaration);
    this.start = start;
    this.min = min;
    this.max = max;
    value = start;
  }

  public int get() {
    return value;
  }

  /** For the model to set its outputs. */
  public void set(int value) {
    this.value = value;
  }

  public int min() {
    return min;
  }

  public int max() {
    return max;
  }

  @Override
  public String typeName() {
    return "Integer";
  }

  @Override
  public Integer start() {
    return start;
  }

  @Override
  Integer value() {
    return value;
  }

  @Override
  void writeValue(DataOutput out) throws IOException {
    out.writeInt(value);
  }

  @Override
  void readValue(DataInput in) throws IOException {
    value = in.readInt();
  }

  @Override
  void checkRange() {
    if (value < min || value > max) {
      throw outOfRange(value, min, max);
    }
  }
}

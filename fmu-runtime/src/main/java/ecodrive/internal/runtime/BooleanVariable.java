package ecodrive.internal.runtime;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** A variable of the FMI type Boolean. */
public final class BooleanVariable extends Variable {
  private final boolean start;
  private boolean value;

  BooleanVariable(Declaration declaration, boolean start) {
    super(declaration);
    this.start = start;
    value = start;
  }

  public boolean get() {
    return value;
  }

  /** For the model to set its outputs. */
  public void set(boolean value) {
    this.value = value;
  }

  @Override
  public String typeName() {
    return "Boolean";
  }

  @Override
  public Boolean start() {
    return start;
  }

  @Override
  Boolean value() {
    return value;
  }

  @Override
  void writeValue(DataOutput out) throws IOException {
    out.writeBoolean(value);
  }

  @Override
  void readValue(DataInput in) throws IOException {
    value = in.readBoolean();
  }
}

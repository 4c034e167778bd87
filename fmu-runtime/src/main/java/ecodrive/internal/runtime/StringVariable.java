package ecodrive.internal.runtime;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** A variable of the FMI type String. */
public final class StringVariable extends Variable {
  /** In characters; at three bytes each, {@link DataOutput#writeUTF} can hold them. */
  static final int MAX_LENGTH = 16_384;

  private final String start;
  private String value;

  StringVariable(Declaration declaration, String start) {
    super(declaration);
    this.start = start;
    value = start;
  }

  public String get() {
    return value;
  }

  void set(String value) {
    this.value = value;
  }

  @Override
  public String typeName() {
    return "String";
  }

  @Override
  public String start() {
    return start;
  }

  @Override
  String value() {
    return value;
  }

  @Override
  void writeValue(DataOutput out) throws IOException {
    out.writeUTF(value);
  }

  @Override
  void readValue(DataInput in) throws IOException {
    value = in.readUTF();
  }
}

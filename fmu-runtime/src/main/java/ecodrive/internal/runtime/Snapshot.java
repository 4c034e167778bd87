package ecodrive.internal.runtime;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;

/** A state that later steps leave as it is, and that becomes bytes only if they are asked for. */
public interface Snapshot {
  void writeTo(DataOutput out) throws IOException;

  /** All of it, for a reader. */
  default DataInputStream opened() throws IOException {
    return new DataInputStream(new ByteArrayInputStream(bytes()));
  }

  /** One that no longer depends on anything that this one reads. */
  default Snapshot copied() throws IOException {
    byte[] bytes = bytes();
    return out -> out.write(bytes);
  }

  private byte[] bytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    writeTo(new DataOutputStream(bytes));
    return bytes.toByteArray();
  }
}

package ecodrive.internal.controller.session;

import ecodrive.controller.value.Command;
import ecodrive.controller.value.Status;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * A session's own part of a saved state. The briefing's bytes and the driver's part follow it.
 *
 * @param length of the road, in m
 * @param nextSample see {@link SampleClock}
 * @param receipt of the stored trip; see {@link Keeper}
 */
record SavedSession(double length, int trip, long nextSample, Command command, long receipt) {
  /** Of the whole state, the briefing and the driver's part included. */
  private static final int VERSION = 1;

  private static final int CHUNK = 1 << 16;

  void write(DataOutput out) throws IOException {
    out.writeInt(VERSION);
    out.writeDouble(length);
    out.writeInt(trip);
    out.writeLong(nextSample);
    out.writeDouble(command.tractionForce());
    out.writeDouble(command.brakeForce());
    out.writeBoolean(command.arrived());
    out.writeUTF(command.status().name());
    out.writeDouble(command.expectedArrival());
    out.writeDouble(command.gradeEstimate());
    out.writeLong(receipt);
  }

  static SavedSession read(DataInput in) throws IOException {
    int version = in.readInt();
    if (version != VERSION) {
      throw new IOException("it has version " + version + ", and this release reads " + VERSION);
    }
    SavedSession saved =
        new SavedSession(finite(in), in.readInt(), in.readLong(), command(in), in.readLong());
    require(saved.length > 0 && saved.trip > 0 && saved.nextSample >= 0);
    return saved;
  }

  static void writeBlock(DataOutput out, byte[] block) throws IOException {
    out.writeInt(block.length);
    out.write(block);
  }

  /** In chunks, so that a false length ends the input and not the heap. */
  static byte[] readBlock(DataInput in) throws IOException {
    int length = in.readInt();
    require(length >= 0);
    byte[] chunk = new byte[Math.min(length, CHUNK)];
    ByteArrayOutputStream block = new ByteArrayOutputStream(chunk.length);
    while (block.size() < length) {
      int count = Math.min(chunk.length, length - block.size());
      in.readFully(chunk, 0, count);
      block.write(chunk, 0, count);
    }
    return block.toByteArray();
  }

  private static Command command(DataInput in) throws IOException {
    Command command =
        new Command(finite(in), finite(in), in.readBoolean(), status(in), finite(in), finite(in));
    require(command.tractionForce() >= 0 && command.brakeForce() <= 0);
    return command;
  }

  private static Status status(DataInput in) throws IOException {
    try {
      return Status.valueOf(in.readUTF());
    } catch (IllegalArgumentException e) {
      throw new IOException("it holds an unknown status", e);
    }
  }

  private static double finite(DataInput in) throws IOException {
    double value = in.readDouble();
    require(Double.isFinite(value));
    return value;
  }

  private static void require(boolean sane) throws IOException {
    if (!sane) {
      throw new IOException("it holds a value that no run can reach");
    }
  }
}

package ecodrive.internal.controller.model;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/** Small operations on numbers and their arrays, and their form in a saved state. */
public final class Numbers {
  /** More entries than the longest trip has samples. */
  private static final int MAX_COUNT = 50_000_000;

  private static final int FIRST_CHUNK = 1024;

  private Numbers() {}

  public static double clamp(double value, double min, double max) {
    return Math.max(min, Math.min(max, value));
  }

  public static double square(double value) {
    return value * value;
  }

  /** The value a share of the way from one number to another. */
  public static double between(double from, double to, double share) {
    return from + share * (to - from);
  }

  /** The interval of an ascending array that holds a value; the first or last one beyond it. */
  public static int intervalOf(double[] ascending, double value) {
    int found = Arrays.binarySearch(ascending, value);
    return Math.max(0, Math.min(ascending.length - 2, found >= 0 ? found : -found - 2));
  }

  /** A hash that is the same on every platform and in every release. */
  public static long fingerprint(double... values) {
    long hash = 1;
    for (double value : values) {
      hash = Long.rotateLeft(hash, 23) * 0x9E3779B97F4A7C15L + Double.doubleToLongBits(value);
    }
    return hash;
  }

  public static void write(DataOutput out, double... values) throws IOException {
    out.writeInt(values.length);
    for (double value : values) {
      out.writeDouble(value);
    }
  }

  /** Reads an array, allocating no more than the input really holds. */
  public static double[] read(DataInput in) throws IOException {
    int count = readCount(in, MAX_COUNT);
    double[] values = new double[Math.min(count, FIRST_CHUNK)];
    for (int i = 0; i < count; i++) {
      if (i == values.length) {
        values = Arrays.copyOf(values, Math.min(count, 2 * i));
      }
      values[i] = readNumber(in);
    }
    return values;
  }

  /** Reads an array into one of the same length. */
  public static void readInto(DataInput in, double[] values) throws IOException {
    double[] read = read(in);
    if (read.length != values.length) {
      throw new IOException(read.length + " numbers where " + values.length + " belong");
    }
    System.arraycopy(read, 0, values, 0, read.length);
  }

  public static double readNumber(DataInput in) throws IOException {
    double value = in.readDouble();
    if (Double.isNaN(value)) {
      throw new IOException("a value is not a number");
    }
    return value;
  }

  public static int readCount(DataInput in, int max) throws IOException {
    int count = in.readInt();
    if (count < 0 || count > max) {
      throw new IOException("the count " + count + " is not between 0 and " + max);
    }
    return count;
  }

  public static int readCount(DataInput in) throws IOException {
    return readCount(in, MAX_COUNT);
  }
}

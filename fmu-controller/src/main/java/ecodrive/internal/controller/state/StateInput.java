package ecodrive.internal.controller.state;

import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reads the values of a saved state, and refuses those that no run can reach.
 *
 * @param version of its format
 */
record StateInput(DataInput in, int version) {
  /** More entries than the longest trip has samples. */
  static final int MAX_COUNT = 50_000_000;

  interface Item<T> {
    T read() throws IOException;
  }

  /** A value that a version has added, or else what stands in for it. */
  <T> T since(int added, Item<T> item, T before) throws IOException {
    return version >= added ? item.read() : before;
  }

  /** May be infinite. */
  double number() throws IOException {
    double value = in.readDouble();
    require(!Double.isNaN(value));
    return value;
  }

  double finite() throws IOException {
    double value = in.readDouble();
    require(Double.isFinite(value));
    return value;
  }

  double positive() throws IOException {
    double value = finite();
    require(value > 0);
    return value;
  }

  boolean flag() throws IOException {
    return in.readBoolean();
  }

  int count(int max) throws IOException {
    int count = in.readInt();
    require(count >= 0 && count <= max);
    return count;
  }

  /** It grows as it is read, so that a false length ends the input and not the heap. */
  <T> List<T> list(int least, int most, Item<T> item) throws IOException {
    int count = count(most);
    require(count >= least);
    List<T> items = new ArrayList<>();
    while (items.size() < count) {
      items.add(item.read());
    }
    return List.copyOf(items);
  }

  <T> Optional<T> optional(Item<T> item) throws IOException {
    return flag() ? Optional.of(item.read()) : Optional.empty();
  }

  <E> E named(Function<String, E> valueOf) throws IOException {
    try {
      return valueOf.apply(in.readUTF());
    } catch (IllegalArgumentException e) {
      throw new IOException("it holds an unknown name", e);
    }
  }

  static void require(boolean sane) throws IOException {
    if (!sane) {
      throw new IOException("it holds a value that no run can reach");
    }
  }
}

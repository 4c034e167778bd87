package ecodrive.internal.controller.state;

import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Writes the values of a saved state, as {@link StateInput} reads them. */
record StateOutput(DataOutput out) {
  interface Item<T> {
    void write(T item) throws IOException;
  }

  void numbers(double... values) throws IOException {
    for (double value : values) {
      out.writeDouble(value);
    }
  }

  void flags(boolean... values) throws IOException {
    for (boolean value : values) {
      out.writeBoolean(value);
    }
  }

  void count(int count) throws IOException {
    out.writeInt(count);
  }

  <T> void list(List<T> items, Item<T> item) throws IOException {
    count(items.size());
    for (T each : items) {
      item.write(each);
    }
  }

  <T> void optional(Optional<T> value, Item<T> item) throws IOException {
    flags(value.isPresent());
    if (value.isPresent()) {
      item.write(value.get());
    }
  }
}

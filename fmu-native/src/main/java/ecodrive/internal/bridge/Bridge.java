package ecodrive.internal.bridge;

import ecodrive.internal.runtime.FmiException;
import ecodrive.internal.runtime.Model;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Address;
import org.teavm.interop.Export;
import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;
import org.teavm.runtime.ExceptionHandling;

/**
 * The Java end of the FMI functions: what runtime.c calls in the compiled program. No exception
 * gets past it.
 */
public final class Bridge {
  /** The results of {@link #call}, as in bridge.h. */
  private static final int SUCCEEDED = 0;

  private static final int FAILED = 1;
  private static final int OUT_OF_MEMORY = 2;

  /** In the order of bridge.h, and made in advance, since there is no room when they happen. */
  private static final Throwable[] FAULTS = {
    new OutOfMemoryError(), new StackOverflowError(), new NegativeArraySizeException()
  };

  /** By their ids. */
  private static @Nullable Component[] components = new Component[1];

  private Bridge() {}

  /** Runs once, and tells the compiler what C will call. */
  public static void main(String[] args) {
    if (isNever() != 0) {
      call(0, 0, Address.fromInt(0), 0, Address.fromInt(0));
      raise(isNever());
    }
  }

  @Export(name = "bridge_call")
  static int call(int operation, int id, Address references, int count, Address values) {
    try {
      perform(operation, id, references, count, values);
      return SUCCEEDED;
    } catch (Throwable thrown) {
      return report(thrown, id);
    }
  }

  @Export(name = "bridge_raise")
  static void raise(int fault) {
    ExceptionHandling.throwException(FAULTS[fault]);
  }

  private static void perform(
      int operation, int id, Address references, int count, Address values) {
    switch (operation) {
      case Component.INSTANTIATE -> values.putInt(add(new Component(Bridge::newModel, references)));
      case Component.FREE -> components[id] = null;
      default ->
          Objects.requireNonNull(components[id]).perform(operation, references, count, values);
    }
  }

  private static int add(Component component) {
    int id = 0;
    while (id < components.length && components[id] != null) {
      id++;
    }
    if (id == components.length) {
      components = Arrays.copyOf(components, 2 * id);
    }
    components[id] = component;
    return id;
  }

  private static int report(Throwable thrown, int id) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return outOfMemory(id);
      }
    }
    try {
      FmiException failure = FmiException.from(thrown);
      Component.log(failure.category(), failure.getMessage());
      return FAILED;
    } catch (OutOfMemoryError whileReporting) {
      return outOfMemory(id);
    }
  }

  private static int outOfMemory(int id) {
    Component component = id < 0 ? null : components[id];
    if (component != null) {
      component.releaseIfFailed();
    }
    return OUT_OF_MEMORY;
  }

  /** The build gives this the body that constructs the FMU's model. */
  private static Model newModel() {
    throw new IllegalStateException("the bridge runs only in a compiled FMU");
  }

  @Unmanaged
  @Import(name = "bridge_is_never")
  private static native int isNever();
}

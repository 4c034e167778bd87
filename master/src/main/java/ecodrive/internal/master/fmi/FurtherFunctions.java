package ecodrive.internal.master.fmi;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.StringArray;
import com.sun.jna.ptr.IntByReference;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Two functions of an instance that FMI4j has made, called through JNA: FMI4j crashes on a list of
 * log categories, and its native library has no status functions. A trip can do without both.
 */
record FurtherFunctions(Path binary, long instance) {
  private static final int OK = 0;
  private static final int TRUE = 1;
  private static final int TERMINATED = 3;

  /** Turns the logging of all other categories off. An FMU that refuses only logs more. */
  void logOnly(String[] categories) {
    Object[] arguments = {
      new Pointer(instance), TRUE, (long) categories.length, new StringArray(categories, "UTF-8")
    };
    function("fmi2SetDebugLogging").ifPresent(function -> function.invokeInt(arguments));
  }

  /** After a discarded step: whether the FMU wants to end the simulation. */
  boolean hasTerminated() {
    IntByReference terminated = new IntByReference();
    Object[] arguments = {new Pointer(instance), TERMINATED, terminated};
    return function("fmi2GetBooleanStatus")
        .map(function -> function.invokeInt(arguments) == OK && terminated.getValue() != 0)
        .orElse(false);
  }

  private Optional<Function> function(String name) {
    try {
      return Optional.of(NativeLibrary.getInstance(binary.toString()).getFunction(name));
    } catch (UnsatisfiedLinkError missing) {
      return Optional.empty();
    }
  }
}

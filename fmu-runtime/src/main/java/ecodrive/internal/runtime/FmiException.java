package ecodrive.internal.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A call that ends in fmi2Error. The message is the one line for the host's log. */
public final class FmiException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final LogCategory category;

  private FmiException(LogCategory category, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.category = category;
  }

  /** The user's mistake. */
  public static FmiException badInput(String message) {
    return new FmiException(LogCategory.BAD_INPUT, message, null);
  }

  /** The host's mistake, or ours. */
  public static FmiException error(String message) {
    return new FmiException(LogCategory.ERROR, message, null);
  }

  /** Sorts what a model has thrown into bad input and internal failure. */
  public static FmiException from(Throwable thrown) {
    if (thrown instanceof FmiException known) {
      return known;
    }
    String message = thrown.getMessage();
    if (thrown instanceof IllegalArgumentException && message != null) {
      return new FmiException(LogCategory.BAD_INPUT, message, thrown);
    }
    if (thrown instanceof OutOfMemoryError) {
      return new FmiException(LogCategory.ERROR, "out of memory", thrown);
    }
    String where =
        Arrays.stream(thrown.getStackTrace())
            .filter(frame -> !frame.getClassName().startsWith("java."))
            .findFirst()
            .map(frame -> " at " + frame)
            .orElse("");
    return new FmiException(LogCategory.ERROR, "internal failure: " + thrown + where, thrown);
  }

  /** {@link LogCategory#BAD_INPUT} or {@link LogCategory#ERROR}. */
  public LogCategory category() {
    return category;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}

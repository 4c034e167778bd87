package ecodrive.internal.runtime.worker;

import ecodrive.internal.runtime.BooleanVariable;
import ecodrive.internal.runtime.Causality;
import ecodrive.internal.runtime.FmiException;
import ecodrive.internal.runtime.Instance;
import ecodrive.internal.runtime.IntegerVariable;
import ecodrive.internal.runtime.LogCategory;
import ecodrive.internal.runtime.Phase;
import ecodrive.internal.runtime.RealVariable;
import ecodrive.internal.runtime.Variable;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Collects the log messages and the results of one request. */
final class Reply implements BiConsumer<LogCategory, String> {
  private static final int MOST_MESSAGES = 10_000;

  private final Bytes messages = new Bytes();
  private final Bytes results = new Bytes();
  private int messageCount;
  private boolean succeeded = true;

  Bytes results() {
    return results;
  }

  @Override
  public void accept(LogCategory category, String message) {
    if (messageCount < MOST_MESSAGES) {
      add(category, message);
    } else if (messageCount == MOST_MESSAGES) {
      add(LogCategory.WARNING, "further messages from this call are left out");
    }
  }

  void fail(FmiException failure) {
    succeeded = false;
    results.clear();
    add(failure.category(), failure.getMessage());
  }

  private void add(LogCategory category, String message) {
    messageCount++;
    messages.putByte(category.fmiStatus());
    messages.putString(category.fmiName());
    messages.putString(message);
  }

  /** Appends the reply to a frame, and gets ready for the next. */
  void moveTo(Bytes frame, @Nullable Instance instance) {
    frame.putInteger(messageCount);
    frame.putAll(messages);
    frame.putFlag(succeeded);
    if (instance != null && instance.phase() == Phase.STEPPING) {
      frame.putFlag(true);
      frame.putReal(instance.time());
      putOutputs(frame, instance.variables().all());
    } else {
      frame.putFlag(false);
      frame.putReal(instance == null ? 0 : instance.time());
    }
    frame.putAll(results);
    messages.clear();
    results.clear();
    messageCount = 0;
    succeeded = true;
  }

  private static void putOutputs(Bytes frame, List<Variable> variables) {
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      if (variable.causality() != Causality.OUTPUT) {
        continue;
      }
      if (variable instanceof RealVariable real) {
        frame.putReal(real.get());
      } else if (variable instanceof IntegerVariable integer) {
        frame.putReal(integer.get());
      } else {
        frame.putReal(((BooleanVariable) variable).get() ? 1 : 0);
      }
    }
  }
}

package ecodrive.internal.compiler;

import java.util.List;
import org.teavm.dependency.AbstractDependencyListener;
import org.teavm.dependency.DependencyAgent;
import org.teavm.dependency.MethodDependency;
import org.teavm.model.ValueType;

/**
 * Tells TeaVM's analysis that any method may throw what the runtime throws. Otherwise it would
 * leave out the names and methods of those exceptions, which a handler then calls.
 */
final class ImplicitExceptions extends AbstractDependencyListener {
  private static final List<Class<?>> TYPES =
      List.of(
          NullPointerException.class,
          ArrayIndexOutOfBoundsException.class,
          ClassCastException.class,
          NegativeArraySizeException.class,
          OutOfMemoryError.class,
          StackOverflowError.class);

  @Override
  public void methodReached(DependencyAgent agent, MethodDependency method) {
    for (Class<?> type : TYPES) {
      method.getThrown().propagate(agent.getType(ValueType.object(type.getName())));
    }
  }
}

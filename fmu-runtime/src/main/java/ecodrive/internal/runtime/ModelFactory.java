package ecodrive.internal.runtime;

import java.lang.reflect.Constructor;
import java.util.function.Supplier;

/** Makes models of a class that is known only by name, as it is to the worker and the packager. */
public final class ModelFactory implements Supplier<Model> {
  private final Constructor<? extends Model> constructor;

  private ModelFactory(Constructor<? extends Model> constructor) {
    this.constructor = constructor;
  }

  public static ModelFactory of(String className) throws ReflectiveOperationException {
    return new ModelFactory(Class.forName(className).asSubclass(Model.class).getConstructor());
  }

  @Override
  public Model get() {
    try {
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(constructor.getName() + " failed: " + e.getCause(), e);
    }
  }
}

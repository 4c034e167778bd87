package ecodrive.internal.runtime;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** One FMU variable: its declaration and its present value. */
public abstract sealed class Variable
    permits RealVariable, IntegerVariable, BooleanVariable, StringVariable {

  /** What every variable declares, whatever its type. */
  record Declaration(
      int valueReference, String name, Causality causality, boolean tunable, String description) {}

  private final Declaration declaration;
  private boolean setByHost;

  Variable(Declaration declaration) {
    this.declaration = declaration;
  }

  /** It never changes once released. */
  public final int valueReference() {
    return declaration.valueReference();
  }

  public final String name() {
    return declaration.name();
  }

  public final Causality causality() {
    return declaration.causality();
  }

  /** Whether it is a parameter that the host may also change between steps. */
  public final boolean isTunable() {
    return declaration.tunable();
  }

  public final String description() {
    return declaration.description();
  }

  /** Whether the host has written it. Some hosts write every start value: see {@link #isStart}. */
  public final boolean wasSet() {
    return setByHost;
  }

  /** Whether the value equals the start value. */
  public final boolean isStart() {
    return value().equals(start());
  }

  /** Real, Integer, Boolean or String. */
  public abstract String typeName();

  /** The start value, boxed. An output's is only what it holds before initialisation. */
  public abstract Object start();

  abstract Object value();

  abstract void writeValue(DataOutput out) throws IOException;

  abstract void readValue(DataInput in) throws IOException;

  /** Refuses a value outside the declared range. */
  void checkRange() {}

  final void markSet(boolean set) {
    setByHost = set;
  }

  final FmiException outOfRange(Object value, Object min, Object max) {
    return FmiException.badInput(
        name() + " is " + value + ", but must be between " + min + " and " + max);
  }
}

package ecodrive.internal.runtime.worker;

import ecodrive.internal.runtime.BooleanVariable;
import ecodrive.internal.runtime.IntegerVariable;
import ecodrive.internal.runtime.RealVariable;
import ecodrive.internal.runtime.Variable;

/** The types of variable. The order gives their codes in protocol.h. */
enum ValueType {
  REAL,
  INTEGER,
  BOOLEAN,
  STRING;

  static ValueType of(Variable variable) {
    if (variable instanceof RealVariable) {
      return REAL;
    }
    if (variable instanceof IntegerVariable) {
      return INTEGER;
    }
    return variable instanceof BooleanVariable ? BOOLEAN : STRING;
  }
}

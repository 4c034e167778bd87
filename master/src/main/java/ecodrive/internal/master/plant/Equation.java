package ecodrive.internal.master.plant;

import ecodrive.internal.master.expression.Expression;
import ecodrive.internal.master.slave.Port;
import ecodrive.internal.text.Decimals;

/** One line of a mapping, solved for what the master has to compute. */
sealed interface Equation {
  /** What stands on its left. A mapping has one line for each. */
  String subject();

  /** A signal of ours, from the plant's variables. */
  record Reading(String subject, Expression value) implements Equation {}

  /** An input of the plant, from our signals and its own variables. */
  record Feed(String subject, Port input, Expression value) implements Equation {}

  /** A signal that stays unconnected, even if the plant has a variable of its name. */
  record Open(String subject) implements Equation {}

  /** A parameter of ours, which the plant has under its own name and in its own unit. */
  record Parameter(String subject, Port port, Expression toOurs, Expression toTheirs)
      implements Equation {
    boolean isPlain() {
      return toOurs.evaluate(theirs -> 0) == 0 && toOurs.evaluate(theirs -> 1) == 1;
    }

    /** The plant's start value as text, in our unit; empty if it has none. */
    String start() {
      if (isPlain()) {
        return port.start();
      }
      double theirs = Decimals.parse(port.start());
      return Double.isNaN(theirs) ? "" : Double.toString(toOurs.evaluate(variable -> theirs));
    }
  }
}

package ecodrive.internal.hosts.probe;

import ecodrive.internal.runtime.Context;
import ecodrive.internal.runtime.Model;
import ecodrive.internal.runtime.RealVariable;
import ecodrive.internal.runtime.Variables;
import java.io.DataInput;
import java.io.DataOutput;

/** A model that no FMU can hold. */
public final class Unportable implements Model {
  private final Variables variables = new Variables("Unportable", "Is refused");
  private final RealVariable result = variables.realOutput(0, "result", "1", -1, 1, "A wave");

  @Override
  public Variables variables() {
    return variables;
  }

  @Override
  public void initialize(Context context, double startTime) {
    result.set(context.toString().matches("(?x) a") ? 1 : 0);
  }

  @Override
  public void step(double elapsed, double stepSize) {
    result.set(Math.sin(elapsed) + StrictMath.sinh(stepSize));
  }

  @Override
  public void save(DataOutput out) {}

  @Override
  public void restore(Context context, DataInput in) {}
}

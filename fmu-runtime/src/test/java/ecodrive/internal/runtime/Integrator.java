package ecodrive.internal.runtime;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** A model for tests, with every kind of variable. Its label can make it misbehave. */
public final class Integrator implements Model {
  public static final int GAIN = 0;
  public static final int REPEATS = 1;
  public static final int NEGATE = 2;
  public static final int LABEL = 3;
  public static final int INPUT = 4;
  public static final int SUM = 5;
  public static final int STEPS = 6;
  public static final int POSITIVE = 7;
  public static final int ELAPSED = 8;

  private final Variables variables = new Variables("Integrator", "Sums its <input> & more");
  private final RealVariable gain = variables.realParameter(0, "gain", "1", 2, 0, 10, "Gain");
  private final IntegerVariable repeats =
      variables.integerParameter(1, "repeats", 1, 1, 5, "Times");
  private final BooleanVariable negate = variables.booleanParameter(2, "negate", false, "Sign");
  private final StringVariable label = variables.stringParameter(3, "label", "", "A \"label\"");
  private final RealVariable input = variables.realInput(4, "input", "m/s", 0, -1e3, 1e3, "Rate");
  private final RealVariable sum = variables.realOutput(5, "sum", "m", -1e9, 1e9, "Integral");
  private final IntegerVariable steps = variables.integerOutput(6, "steps", 0, 1 << 30, "Steps");
  private final BooleanVariable positive = variables.booleanOutput(7, "positive", "Sum > 0");
  private final RealVariable lastStart =
      variables.realOutput(8, "elapsed", "s", 0, 1e9, "Step start");

  private Context context;
  private double hiddenSum;

  @Override
  public Variables variables() {
    return variables;
  }

  @Override
  public void initialize(Context context, double startTime) {
    if (this.context != null) {
      throw new IllegalStateException("initialised twice");
    }
    this.context = context;
    context.log(LogCategory.EVENT, "initialised in " + context.resolve("here"));
    if (label.get().equals("refuse")) {
      throw new IllegalArgumentException("the label refuses");
    }
    hiddenSum = gain.get();
    sum.set(hiddenSum);
  }

  @Override
  public void step(double elapsed, double stepSize) {
    switch (label.get()) {
      case "crash" -> throw new IllegalStateException("the label crashes");
      case "nan" -> hiddenSum = Double.NaN;
      case "warn" -> context.log(LogCategory.WARNING, "the label warns");
      default -> context.log(LogCategory.DETAIL, "stepped");
    }
    hiddenSum += (negate.get() ? -1 : 1) * repeats.get() * gain.get() * input.get() * stepSize;
    sum.set(hiddenSum);
    steps.set(steps.get() + 1);
    positive.set(hiddenSum > 0);
    lastStart.set(elapsed);
  }

  @Override
  public void save(DataOutput out) throws IOException {
    out.writeDouble(hiddenSum);
  }

  @Override
  public void restore(Context context, DataInput in) throws IOException {
    context.log(LogCategory.EVENT, this.context == null ? "restored anew" : "rolled back");
    this.context = context;
    hiddenSum = in.readDouble();
  }

  @Override
  public void rollBackAll() {
    context.log(LogCategory.EVENT, "rolled back all");
  }
}

package ecodrive.internal.hosts.probe;

import ecodrive.internal.runtime.Context;
import ecodrive.internal.runtime.LogCategory;
import ecodrive.internal.runtime.Model;
import ecodrive.internal.runtime.RealVariable;
import ecodrive.internal.runtime.StringVariable;
import ecodrive.internal.runtime.Variables;
import java.io.DataInput;
import java.io.DataOutput;
import java.util.ArrayList;
import java.util.List;

/**
 * A model that tries out the compiler. Each step does the task that its parameter names, and either
 * fails as that says or gives a digest of its results.
 */
public final class Probe implements Model {
  private final Variables variables = new Variables("Probe", "Tries out the compiler");
  private final StringVariable task = variables.stringParameter(0, "task", "", "What to do");
  private final RealVariable result = variables.realOutput(1, "result", "1", -1e10, 1e10, "Digest");
  private final List<Object> hoard = new ArrayList<>();
  private Object[] chain;
  private Context context;
  private int zero;

  @Override
  public Variables variables() {
    return variables;
  }

  @Override
  public void initialize(Context context, double startTime) {
    this.context = context;
    zero = (int) startTime;
  }

  @Override
  public void step(double elapsed, double stepSize) {
    String text = String.valueOf(perform());
    context.log(LogCategory.WARNING, text);
    result.set(text.hashCode());
  }

  private Object perform() {
    Object something = zero == 0 ? "text" : 1;
    int[] nothing = zero == 0 ? null : new int[0];
    return switch (task.get()) {
      case "divide" -> 1L % zero;
      case "null" -> nothing.length;
      case "index" -> (new int[3])[zero - 1];
      case "cast" -> (Integer) something + 1;
      case "negative" -> new double[2][zero - 1];
      case "recurse" -> depth(zero);
      case "giant" -> new long[Integer.MAX_VALUE / 4 + 2 + zero];
      case "hoard small", "hoard large", "hoard wide" -> hoard();
      case "keep 100 MB" -> keep(100);
      default -> Experiments.run(task.get(), zero);
    };
  }

  private double depth(double level) {
    return Math.sqrt(depth(level + 1)) + level;
  }

  /** Gives a sum over all that it has kept so far. */
  private long keep(int megabytes) {
    for (int i = 0; i < megabytes; i++) {
      byte[] block = new byte[1 << 20];
      block[block.length - 1] = 1;
      hoard.add(block);
    }
    return hoard.stream().mapToLong(block -> ((byte[]) block)[(1 << 20) - 1]).sum();
  }

  private Object hoard() {
    while (zero == 0) {
      switch (task.get()) {
        case "hoard small" -> chain = new Object[] {chain};
        case "hoard large" -> hoard.add(new byte[300_000]);
        default -> hoard.add(new Object());
      }
    }
    return chain;
  }

  @Override
  public void save(DataOutput out) {}

  @Override
  public void restore(Context context, DataInput in) {}
}

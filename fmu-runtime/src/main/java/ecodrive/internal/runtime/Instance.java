package ecodrive.internal.runtime;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One FMU instance: a model behind the FMI 2.0 co-simulation state machine. The FMU's C code calls
 * it, and a master in the same JVM can call it directly. Times are in s.
 *
 * <p>Where FMI returns fmi2Error, a method throws {@link FmiException}. A refused call leaves the
 * instance usable. A failure inside the model leaves it {@link Phase#FAILED}.
 */
public final class Instance {
  private final Supplier<? extends Model> models;
  private final Log log;
  private final StateEnvelope envelope;
  private String workingDirectory = System.getProperty("user.dir");
  private Run run;
  private Phase phase = Phase.INSTANTIATED;

  /** Whether initialisation has been tried, for the sake of an output, on these parameters. */
  private boolean previewed;

  /** A state: the phase, the time and the variables, and what the model holds besides. */
  public record Saved(Snapshot frame, Snapshot model) {}

  /** An instance of the models that the supplier makes, whose log messages go to the sink. */
  public Instance(Supplier<? extends Model> models, BiConsumer<LogCategory, String> sink) {
    this.models = models;
    log = new Log(sink);
    run = new Run(models, log, workingDirectory);
    envelope = new StateEnvelope(run.variables());
  }

  /** The declarations. The objects are replaced now and then, so keep only value references. */
  public Variables variables() {
    return run.variables();
  }

  public Phase phase() {
    return phase;
  }

  /** The host's time at the end of the last step. */
  public double time() {
    return run.clock().now();
  }

  /** Where relative paths start, from the next initialisation on; empty if that is unknown. */
  public void setWorkingDirectory(String directory) {
    workingDirectory = directory;
    if (phase == Phase.INSTANTIATED) {
      run.setDirectory(directory);
    }
  }

  public void setDebugLogging(boolean on, List<String> categories) {
    log.configure(on, categories);
  }

  /** The stop time is infinite where there is none. */
  public void setupExperiment(double startTime, double stopTime) {
    Call.SETUP_EXPERIMENT.require(phase);
    run.clock().setUp(startTime, stopTime);
  }

  public void enterInitializationMode() {
    Call.ENTER_INITIALIZATION.require(phase);
    phase = Phase.INITIALIZING;
  }

  public void exitInitializationMode() {
    Call.EXIT_INITIALIZATION.require(phase);
    try {
      run.initialize();
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      throw fail(e);
    }
    phase = Phase.STEPPING;
  }

  public void doStep(double time, double stepSize) {
    if (phase != Phase.STEPPING) {
      Call.DO_STEP.require(phase);
    }
    if (run.clock().check(time, stepSize)) {
      try {
        run.step(time, stepSize);
      } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
        throw fail(e);
      }
    }
  }

  public void terminate() {
    if (phase == Phase.STEPPING) {
      try {
        run.terminate();
      } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
        throw fail(e);
      }
    }
    if (phase != Phase.FAILED) {
      phase = Phase.TERMINATED;
    }
  }

  /** Back to the state after instantiation, with every parameter at its default. */
  public void reset() {
    run = new Run(models, log, workingDirectory);
    phase = Phase.INSTANTIATED;
    previewed = false;
  }

  public double getReal(int reference) {
    RealVariable variable = phase == Phase.STEPPING ? run.variables().real(reference) : null;
    return (variable != null ? variable : readable(reference, RealVariable.class)).get();
  }

  public int getInteger(int reference) {
    return readable(reference, IntegerVariable.class).get();
  }

  public boolean getBoolean(int reference) {
    return readable(reference, BooleanVariable.class).get();
  }

  public String getString(int reference) {
    return readable(reference, StringVariable.class).get();
  }

  public void setReal(int reference, double value) {
    RealVariable variable = phase == Phase.STEPPING ? run.variables().real(reference) : null;
    if (variable != null && variable.causality() == Causality.INPUT && Double.isFinite(value)) {
      variable.set(value);
      variable.markSet(true);
    } else {
      setChecked(variable(reference, RealVariable.class), value);
    }
  }

  private void setChecked(RealVariable variable, double value) {
    boolean changes = value != variable.get();
    requireWritable(variable, changes);
    if (variable.isTunable() && phase == Phase.STEPPING) {
      variable.tune(value);
      return;
    }
    boolean input = variable.causality() == Causality.INPUT;
    if (input && Double.isNaN(value)) {
      throw FmiException.badInput("the input " + variable.name() + " is NaN");
    }
    if (input && Double.isInfinite(value)) {
      variable.set(value > 0 ? variable.max() : variable.min());
    } else if (input || changes) {
      variable.set(value);
    }
    written(variable, changes);
  }

  public void setInteger(int reference, int value) {
    IntegerVariable variable = variable(reference, IntegerVariable.class);
    boolean changes = value != variable.get();
    requireWritable(variable, changes);
    variable.set(value);
    written(variable, changes);
  }

  public void setBoolean(int reference, boolean value) {
    BooleanVariable variable = variable(reference, BooleanVariable.class);
    boolean changes = value != variable.get();
    requireWritable(variable, changes);
    variable.set(value);
    written(variable, changes);
  }

  public void setString(int reference, String value) {
    StringVariable variable = variable(reference, StringVariable.class);
    boolean changes = !value.equals(variable.get());
    requireWritable(variable, changes);
    if (value.length() > StringVariable.MAX_LENGTH) {
      throw FmiException.badInput(
          variable.name() + " is longer than " + StringVariable.MAX_LENGTH + " characters");
    }
    variable.set(value);
    written(variable, changes);
  }

  /** The whole state, parameters included, as bytes that another process can restore. */
  public byte[] getState() {
    return bytesOf(save());
  }

  /** The same for this process alone, at a cost that does not grow with the run. */
  public Saved save() {
    Call.GET_STATE.require(phase);
    Snapshot frame =
        out -> {
          out.writeUTF(phase.name());
          run.save(out);
        };
    try {
      return new Saved(frame.copied(), run.snapshot());
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      throw FmiException.from(e);
    }
  }

  /** A saved state as {@link #getState} would have given it. */
  public byte[] bytesOf(Saved saved) {
    try {
      return envelope.seal(
          out -> {
            saved.frame().writeTo(out);
            saved.model().writeTo(out);
          });
    } catch (RuntimeException | OutOfMemoryError e) {
      throw FmiException.from(e);
    }
  }

  /** Refuses bytes that are not a whole state of this model. */
  public void checkState(byte[] state) {
    envelope.open(state);
  }

  public void setState(byte[] state) {
    StateEnvelope.Opened opened = envelope.open(state);
    restore(opened.content(), opened.variableCount(), null);
  }

  /** Goes back or on to a state that an instance of this model has saved. */
  public void restore(Saved saved) {
    try {
      restore(saved.frame().opened(), variables().all().size(), saved.model());
    } catch (IOException e) {
      throw FmiException.from(e);
    }
  }

  private void restore(DataInputStream in, int variableCount, @Nullable Snapshot model) {
    try {
      Phase saved = Phase.valueOf(in.readUTF());
      previewed = run.restore(in, variableCount, model);
      if (saved == Phase.STEPPING && !previewed) {
        throw new IOException("it holds no model");
      }
      phase = saved;
    } catch (IOException e) {
      String cause = e instanceof EOFException ? "it ends too early" : e.getMessage();
      throw fail(FmiException.badInput("the saved state cannot be restored: " + cause));
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      throw fail(e);
    }
  }

  private <V extends Variable> V variable(int reference, Class<V> type) {
    List<Variable> all = run.variables().all();
    if (reference < 0 || reference >= all.size()) {
      throw FmiException.error(
          "no variable has the value reference " + Integer.toUnsignedString(reference));
    }
    Variable found = all.get(reference);
    if (!type.isInstance(found)) {
      String what = found.name() + ", whose type is " + found.typeName();
      throw FmiException.error("the value reference " + reference + " is " + what);
    }
    return type.cast(found);
  }

  private <V extends Variable> V readable(int reference, Class<V> type) {
    boolean output = variable(reference, type).causality() == Causality.OUTPUT;
    if (output && phase == Phase.INITIALIZING && !previewed) {
      previewed = true;
      try {
        run.initialize();
      } catch (IllegalArgumentException | FmiException e) {
        // The host may be halfway through its parameters. If not, leaving this mode will fail.
        log.write(LogCategory.EVENT, "the outputs have no values yet: " + e.getMessage());
      } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
        throw fail(e);
      }
    }
    return variable(reference, type);
  }

  /** Some hosts write the parameters again with every step; an equal value does no harm. */
  private void requireWritable(Variable variable, boolean changes) {
    if (variable.causality() == Causality.OUTPUT) {
      throw FmiException.error(variable.name() + " is an output, and cannot be set");
    } else if (variable.causality() == Causality.INPUT) {
      Call.SET_INPUT.require(phase, variable);
    } else if (changes) {
      Call call = variable.isTunable() ? Call.TUNE_PARAMETER : Call.SET_PARAMETER;
      call.require(phase, variable);
    }
  }

  /** A parameter out of range is kept, so that a host that ignores the error cannot initialise. */
  private void written(Variable variable, boolean changes) {
    variable.markSet(true);
    if (variable.causality() == Causality.PARAMETER) {
      if (changes) {
        run.parameterChanged();
        previewed = false;
      }
      variable.checkRange();
    }
  }

  private FmiException fail(Throwable thrown) {
    phase = Phase.FAILED;
    return FmiException.from(thrown);
  }
}

package ecodrive.internal.runtime;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A model with its clock, from one reset to the next. It keeps the promises of {@link Model}. */
final class Run {
  private final Supplier<? extends Model> models;
  private final Log log;
  private Model model;
  private Clock clock = new Clock();
  private String directory;

  /** Whether the model has had its first call, and whether that holds for its parameters. */
  private boolean used;

  private boolean ready;

  Run(Supplier<? extends Model> models, Log log, String directory) {
    this.models = models;
    this.log = log;
    this.directory = directory;
    model = models.get();
  }

  Variables variables() {
    return model.variables();
  }

  Clock clock() {
    return clock;
  }

  void setDirectory(String directory) {
    this.directory = directory;
  }

  void parameterChanged() {
    ready = false;
  }

  /** Initialises, unless that has been done with the present parameters. */
  void initialize() {
    if (ready) {
      return;
    }
    variables().checkParameters();
    if (used) {
      Model fresh = models.get();
      copy(variables(), fresh.variables());
      model = fresh;
    }
    used = true;
    model.initialize(new HostContext(directory, log), clock.start());
    variables().checkFinite();
    ready = true;
  }

  void step(double time, double stepSize) {
    model.step(clock.elapsed(), stepSize);
    variables().checkFinite();
    clock.advance(time, stepSize);
  }

  void terminate() {
    model.terminate();
  }

  /** All but the model's own state. */
  void save(DataOutput out) throws IOException {
    out.writeBoolean(ready);
    out.writeUTF(directory);
    clock.write(out);
    variables().write(out);
  }

  /** The model's own state, which is empty until it is initialised. */
  Snapshot snapshot() throws IOException {
    return ready ? model.snapshot() : out -> {};
  }

  /**
   * Returns whether the restored model is initialised. Variables beyond the count start anew.
   *
   * @param own the model's state, unless that follows in the input
   */
  boolean restore(DataInputStream in, int variableCount, @Nullable Snapshot own)
      throws IOException {
    boolean wasReady = in.readBoolean();
    String savedDirectory = in.readUTF();
    clock = Clock.read(in);
    Model fresh = models.get();
    fresh.variables().read(in, variableCount);
    if (ready && wasReady && fresh.variables().hasSameFixedParametersAs(variables())) {
      copy(fresh.variables(), variables());
    } else {
      if (ready) {
        model.rollBackAll();
      }
      model = fresh;
    }
    ready = false;
    used = wasReady;
    if (wasReady) {
      // Relative paths keep their meaning, unless the state has moved to another machine.
      if (new File(savedDirectory).isDirectory()) {
        directory = savedDirectory;
      }
      variables().checkParameters();
      HostContext context = new HostContext(directory, log);
      if (own == null) {
        model.restore(context, in);
      } else {
        model.restore(context, own);
      }
    }
    if (in.available() > 0) {
      throw new IOException("it is longer than this version writes");
    }
    ready = wasReady;
    return ready;
  }

  private static void copy(Variables from, Variables to) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      from.write(new DataOutputStream(bytes));
      to.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())), to.all().size());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package ecodrive.internal.master.fmi;

import ecodrive.internal.master.slave.Port;
import ecodrive.internal.master.system.Shutdown;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import no.ntnu.ihb.fmi4j.FmiStatus;
import no.ntnu.ihb.fmi4j.importer.fmi2.jni.Fmi2CoSimulationLibrary;

/**
 * The child process in which FMI4j loads one FMU and serves the master's {@link Request}s.
 *
 * <p>FMI4j prints an FMU's log to the C library's standard output, where Java cannot read it, and
 * aborts its process when a binary does not load or logs a long line. With a process of its own,
 * each of those, and a crash of the FMU, becomes a message.
 */
public final class Importer {
  private static final int CO_SIMULATION = 1;

  /** A variable as a request names it. */
  private record Variable(String name, Port.Type type, long reference) {
    long[] references() {
      return new long[] {reference};
    }
  }

  private final DataInputStream in = new DataInputStream(new BufferedInputStream(System.in));
  private final DataOutputStream out =
      new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
  private final List<Double> values = new ArrayList<>();
  private final Fmi2CoSimulationLibrary library;
  private final Path binary;
  private final String name;
  private final String guid;
  private final String resources;
  private long instance;
  private boolean running;
  private String failure = "";

  private Importer() throws IOException {
    name = in.readUTF();
    guid = in.readUTF();
    resources = in.readUTF();
    binary = Path.of(in.readUTF());
    library = new Fmi2CoSimulationLibrary(binary.toFile());
  }

  public static void main(String[] arguments) {
    // Ctrl-C reaches this process too. It waits for the master, which then closes the pipe.
    System.exit(Shutdown.interruptibly(Importer::serve));
  }

  private static int serve() {
    try {
      new Importer().serveUntilClosed();
      return 0;
    } catch (IOException e) {
      return 1; // The master is gone, so there is nobody to tell.
    }
  }

  @SuppressWarnings("EnumOrdinal") // Both ends run the same classes.
  private void serveUntilClosed() throws IOException {
    for (int code = in.read(); code >= 0; code = in.read()) {
      handle(Request.values()[code]);
    }
    free();
  }

  private void handle(Request request) throws IOException {
    switch (request) {
      case INSTANTIATE -> {
        boolean logging = in.readBoolean();
        instance = library.instantiate(name, CO_SIMULATION, guid, resources, false, logging);
        // FMI4j would go on with NULL.
        failure = instance == 0 ? "fmi2Instantiate failed" : "";
        call("fmi2SetupExperiment", () -> library.setupExperiment(instance, 0, 0, 0));
      }
      case LOG_ONLY -> logOnly(in.readUTF().split("\n", -1));
      case SET -> set(readVariable(), in.readDouble());
      case SET_TEXT -> {
        Variable variable = readVariable();
        String[] text = {in.readUTF()};
        call(
            "setting " + variable.name(),
            () -> library.setString(instance, variable.references(), text));
      }
      case ENTER_INITIALIZATION ->
          call("fmi2EnterInitializationMode", () -> library.enterInitializationMode(instance));
      case EXIT_INITIALIZATION -> {
        call("fmi2ExitInitializationMode", () -> library.exitInitializationMode(instance));
        running = failure.isEmpty();
      }
      case STEP -> step(in.readDouble(), in.readDouble(), in.readInt());
      case GET -> values.add(get(readVariable()));
      case FREE -> free();
      case REPLY -> reply();
    }
  }

  private void logOnly(String[] categories) {
    if (failure.isEmpty()) {
      new FurtherFunctions(binary, instance).logOnly(categories);
    }
  }

  private void step(double start, double size, int count) {
    for (int i = 0; i < count && failure.isEmpty(); i++) {
      FmiStatus status = library.doStep(instance, start + i * size, size, true);
      check("fmi2DoStep", status);
      if (status == FmiStatus.Discard && new FurtherFunctions(binary, instance).hasTerminated()) {
        failure =
            "ended the simulation itself (fmi2Terminated) before the trip was over;"
                + " give it a later end, or drive a shorter road";
      }
    }
  }

  private Variable readVariable() throws IOException {
    return new Variable(in.readUTF(), Port.Type.valueOf(in.readUTF()), in.readLong());
  }

  private void set(Variable variable, double value) {
    long[] reference = variable.references();
    call(
        "setting " + variable.name(),
        () ->
            switch (variable.type()) {
              case INTEGER ->
                  library.setInteger(instance, reference, new int[] {(int) Math.rint(value)});
              // FMI4j hands these bytes to the FMU as one little-endian int.
              case BOOLEAN ->
                  library.setBoolean(
                      instance, reference, new boolean[] {value != 0, false, false, false});
              default -> library.setReal(instance, reference, new double[] {value});
            });
  }

  private double get(Variable variable) {
    String action = "reading " + variable.name();
    if (variable.type() == Port.Type.INTEGER) {
      int[] value = new int[1];
      call(action, () -> library.getInteger(instance, variable.references(), value));
      return value[0];
    }
    if (variable.type() == Port.Type.BOOLEAN) {
      boolean[] value = new boolean[1];
      call(action, () -> library.getBoolean(instance, variable.references(), value));
      return value[0] ? 1 : 0;
    }
    double[] value = new double[1];
    call(action, () -> library.getReal(instance, variable.references(), value));
    return value[0];
  }

  private void call(String action, Supplier<FmiStatus> function) {
    if (failure.isEmpty()) {
      check(action, function.get());
    }
  }

  private void check(String action, FmiStatus status) {
    if (status != FmiStatus.OK && status != FmiStatus.Warning) {
      failure = action + " gave fmi2" + status;
      running = false;
    }
    if (status == FmiStatus.Fatal) {
      instance = 0; // The standard allows no further call, not even to free it.
    }
  }

  private void free() {
    if (running) {
      call("fmi2Terminate", () -> library.terminate(instance));
    }
    if (instance != 0) {
      library.freeInstance(instance);
    }
    running = false;
    instance = 0;
  }

  private void reply() throws IOException {
    out.writeLong(Request.MARK);
    out.writeUTF(failure);
    out.writeInt(values.size());
    for (double value : values) {
      out.writeDouble(value);
    }
    out.flush();
    values.clear();
  }
}

package ecodrive.internal.master.fmi;

import ecodrive.internal.runtime.LogCategory;
import ecodrive.internal.text.Decimals;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The master's end of one {@link Importer}. */
final class ImporterProcess implements AutoCloseable {
  /** How long an FMU may take to free its instances, in s. */
  private static final long EXIT_SECONDS = 10;

  /** Writes the arguments of a request. */
  interface Arguments {
    void writeTo(DataOutputStream out) throws IOException;
  }

  private final String name;
  private final Path library;
  private final Process process;
  private final DataInputStream replies;
  private final ByteArrayOutputStream queue = new ByteArrayOutputStream();
  private final FmuLog log;
  private final Watchdog watchdog;
  private boolean closed;

  /**
   * Starts the process, and does not wait for it.
   *
   * @param temporary a folder for the files that FMI4j and a crash leave
   * @param timeout how long a reply may take, in s
   */
  ImporterProcess(String name, UnpackedFmu fmu, Path temporary, double timeout) {
    log = new FmuLog(fmu.description()::resolve);
    this.name = name;
    library = fmu.library();
    try {
      process = new ProcessBuilder(command(temporary)).redirectErrorStream(true).start();
      replies = new DataInputStream(process.getInputStream());
      DataOutputStream out = new DataOutputStream(queue);
      out.writeUTF(fmu.description().identifier());
      out.writeUTF(fmu.description().guid());
      out.writeUTF(fmu.resources().toUri().toASCIIString().replaceFirst("/$", ""));
      out.writeUTF(fmu.library().toString());
      send();
    } catch (IOException e) {
      throw new IllegalStateException("cannot start Java for " + name + ": " + e.getMessage(), e);
    }
    watchdog = new Watchdog(timeout, this::kill);
  }

  private static List<String> command(Path temporary) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:+UseSerialGC",
        "-XX:TieredStopAtLevel=1",
        "-XX:-UsePerfData",
        "-XX:-CreateCoredumpOnCrash",
        "-XX:ErrorFile=" + temporary.resolve("crash.log"),
        "-Xmx64m",
        // Generated models keep large arrays on the stack, and expect a C program's.
        "-Xss16m",
        "--enable-native-access=ALL-UNNAMED",
        "-Djava.io.tmpdir=" + temporary,
        "-Djna.tmpdir=" + temporary,
        "-cp",
        System.getProperty("java.class.path"),
        Importer.class.getName());
  }

  @SuppressWarnings("EnumOrdinal") // Both ends run the same classes.
  void queue(Request request) {
    queue.write(request.ordinal());
  }

  void queue(Request request, Arguments arguments) {
    queue(request);
    try {
      arguments.writeTo(new DataOutputStream(queue));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Has the queued requests carried out, and gives the values of the gets among them. If one fails,
   * this ends the process, which alone flushes its log, and throws.
   */
  double[] exchange() {
    queue(Request.REPLY);
    try {
      watchdog.start();
      send();
      skipToReply();
      watchdog.stop();
      String failure = replies.readUTF();
      double[] values = new double[replies.readInt()];
      for (int i = 0; i < values.length; i++) {
        values[i] = replies.readDouble();
      }
      if (!failure.isEmpty()) {
        close();
        throw failure(failure);
      }
      return values;
    } catch (IOException e) {
      close();
      if (watchdog.hasFired()) {
        throw failure(
            "did not answer within %s s, and was ended; if it is only slow, raise --plant-timeout"
                .formatted(Decimals.rounded(watchdog.timeout(), 3)));
      }
      String crash = "crashed or ended its process (status " + process.exitValue() + ")";
      throw failure(log.loadFailure().or(() -> Exports.missingFrom(library)).orElse(crash));
    }
  }

  /** An ecodrive FMU marks the user's mistakes, in messages that stand alone. */
  private RuntimeException failure(String what) {
    String errors = log.errors();
    if (log.hasCategory(LogCategory.BAD_INPUT.fmiName())) {
      return new IllegalArgumentException(errors);
    }
    return new IllegalStateException(name + ": " + what + (errors.isEmpty() ? "" : ": " + errors));
  }

  private void send() throws IOException {
    queue.writeTo(process.getOutputStream());
    queue.reset();
    process.getOutputStream().flush();
  }

  private void skipToReply() throws IOException {
    long window = 0;
    int held = 0;
    while (held < Long.BYTES || window != Request.MARK) {
      int next = replies.read();
      if (next < 0) {
        for (; held > 0; held--) {
          log.add((int) (window >>> (Byte.SIZE * (held - 1))));
        }
        throw new EOFException();
      }
      if (held == Long.BYTES) {
        log.add((int) (window >>> (Long.SIZE - Byte.SIZE)));
      }
      window = (window << Byte.SIZE) | next;
      held = Math.min(Long.BYTES, held + 1);
    }
  }

  boolean isClosed() {
    return closed;
  }

  /** What the FMU has warned of; complete once this is closed. */
  List<String> warnings() {
    return log.warnings();
  }

  /** Ends the process, by force if need be, and reads the rest of its log. */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    watchdog.close();
    CompletableFuture<Void> lastResort =
        CompletableFuture.runAsync(
            this::kill, CompletableFuture.delayedExecutor(EXIT_SECONDS, TimeUnit.SECONDS));
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      // It has died, and its last words are still to be read.
    }
    try (replies) {
      for (int next = replies.read(); next >= 0; next = replies.read()) {
        log.add(next);
      }
    } catch (IOException e) {
      kill();
    }
    process.onExit().join();
    lastResort.cancel(false);
  }

  private void kill() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    // Through its handle, which leaves the pipe open for what it has logged.
    process.toHandle().destroyForcibly();
  }
}

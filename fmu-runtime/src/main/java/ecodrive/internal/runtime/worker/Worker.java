package ecodrive.internal.runtime.worker;

import ecodrive.internal.runtime.ModelFactory;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/** The child JVM of an FMU's native library. It lives as long as its standard input is open. */
public final class Worker {
  private static final Duration BEAT_INTERVAL = Duration.ofMillis(250);
  private static final Duration LONGEST_CALL = Duration.ofMinutes(30);

  private Worker() {}

  /** The one argument is the name of the model's class. */
  public static void main(String[] args) throws ReflectiveOperationException {
    PrintStream lastWords = System.err;
    Dispatcher dispatcher = new Dispatcher(ModelFactory.of(args[0]));
    Connection connection =
        new Connection(
            new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out));
    silenceStandardStreams();
    startHeartbeat(connection);
    try {
      connection.serve(dispatcher);
    } catch (EOFException e) {
      Runtime.getRuntime().halt(0);
    } catch (IOException | RuntimeException | Error e) {
      lastWords.println(e);
      Runtime.getRuntime().halt(1);
    }
  }

  /** Both share the pipe of the replies, where a stray line could land inside a frame. */
  private static void silenceStandardStreams() {
    PrintStream nowhere =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    System.setOut(nowhere);
    System.setErr(nowhere);
  }

  private static void startHeartbeat(Connection connection) {
    Thread thread =
        new Thread("heartbeat") {
          @Override
          public void run() {
            new Heartbeat(connection, BEAT_INTERVAL, LONGEST_CALL).run();
            // The host has died during a long call, whose result nobody will read.
            Runtime.getRuntime().halt(0);
          }
        };
    thread.setDaemon(true);
    thread.start();
  }
}

package ecodrive.internal.sumo.traci;

import ecodrive.internal.master.system.Shutdown;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** One run of SUMO with its TraCI connection. Closing it leaves no process. */
public final class Sumo implements AutoCloseable {
  private static final int OLDEST_API = 20;
  private static final int PORT_ATTEMPTS = 5;
  private static final int CONNECT_MILLISECONDS = 1000;
  private static final Duration CONNECT_PAUSE = Duration.ofMillis(10);
  private static final Duration LAST_WORDS = Duration.ofSeconds(2);

  /** Another program took the port between our choice of it and SUMO's start. */
  private static final class PortTaken extends IllegalStateException {
    private static final long serialVersionUID = 1;

    PortTaken(String complaint) {
      super("SUMO cannot open a port: " + complaint);
    }
  }

  private final SumoProcess process;
  private final Path configuration;
  private final Duration patience;
  private final Socket socket;
  private final Traci traci;

  private Sumo(SumoProcess process, Path configuration, Duration patience, int port) {
    this.process = process;
    this.configuration = configuration;
    this.patience = patience;
    try {
      socket = connect(port);
      traci = new Traci(new Channel(socket, patience, process::alive), this::diagnose);
    } catch (IOException e) {
      throw diagnose(e);
    }
  }

  /**
   * Starts SUMO, and waits until it has loaded the configuration.
   *
   * @param patience how long it may take over loading, and over any one answer
   * @throws IllegalArgumentException with SUMO's own words, if it rejects the configuration
   */
  public static Sumo start(
      SumoInstallation installation, Path configuration, List<String> options, Duration patience) {
    List<String> arguments =
        new ArrayList<>(List.of("-c", configuration.toAbsolutePath().toString()));
    arguments.addAll(options);
    for (int attempt = 1; ; attempt++) {
      int port = freePort();
      SumoProcess process = SumoProcess.start(installation, arguments, port);
      try {
        return new Sumo(process, configuration, patience, port).greeted();
      } catch (RuntimeException e) {
        process.close();
        if (!(e instanceof PortTaken) || attempt == PORT_ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  public Traci traci() {
    return traci;
  }

  /** Lets SUMO complete its output files and end. */
  public void finish() {
    traci.finish();
    if (!process.endsWithin(patience)) {
      throw new IllegalStateException("SUMO did not end in " + patience.toSeconds() + " s");
    }
  }

  private Sumo greeted() {
    try {
      int api = traci.ask(Simulation.apiVersion());
      if (api < OLDEST_API) {
        throw new IllegalStateException(
            "this SUMO is too old (TraCI version " + api + "); install SUMO 1.15 or later");
      }
      return this;
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private static int freePort() {
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    } catch (IOException e) {
      throw new IllegalStateException("no free port for SUMO: " + e.getMessage(), e);
    }
  }

  /** SUMO listens on all interfaces until its one client has come, so this tries often. */
  private Socket connect(int port) throws IOException {
    long start = System.nanoTime();
    while (!process.endsWithin(CONNECT_PAUSE)) {
      Shutdown.check();
      Socket attempt = new Socket(Proxy.NO_PROXY);
      if (connects(attempt, port)) {
        return attempt;
      }
      attempt.close();
      if (System.nanoTime() - start > patience.toNanos()) {
        throw new SocketTimeoutException("it opened no port in " + patience.toSeconds() + " s");
      }
    }
    throw new ConnectException("it ended");
  }

  private static boolean connects(Socket socket, int port) {
    try {
      InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
      socket.connect(new InetSocketAddress(loopback, port), CONNECT_MILLISECONDS);
      // While nobody listens, TCP can connect a socket to itself.
      return socket.getLocalPort() != port;
    } catch (IOException e) {
      return false;
    }
  }

  private RuntimeException diagnose(IOException cause) {
    if (cause instanceof SocketTimeoutException || !process.endsWithin(LAST_WORDS)) {
      return new IllegalStateException("SUMO was stopped: " + cause.getMessage(), cause);
    }
    String complaint = process.complaint();
    if (complaint.isEmpty()) {
      return new IllegalStateException(death(), cause);
    }
    if (complaint.contains("Unable to create listening socket")) {
      return new PortTaken(complaint);
    }
    // SUMO reads routes as it goes, so a fault in them can show at any time.
    return new IllegalArgumentException(configuration + ": SUMO reports: " + complaint, cause);
  }

  private String death() {
    if (process.exitStatus() == 0) {
      return "SUMO was closed before the trip was over";
    }
    String line = process.lastLine();
    return "SUMO died with exit status "
        + process.exitStatus()
        + (line.isEmpty() ? " and no message" : " after printing: " + line);
  }

  @Override
  public void close() {
    process.close();
    try {
      socket.close();
    } catch (IOException e) {
      // Nothing is left to lose: the other end is gone.
    }
  }
}

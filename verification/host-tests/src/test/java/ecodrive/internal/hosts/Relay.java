package ecodrive.internal.hosts;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The Linux end of relay.c. For each connection on its loopback port, it runs the worker of the FMU
 * whose options arrive first, and passes the bytes on. Only the host's working directory is changed
 * on the way, from a path on Wine's drive Z to the Linux one of equal length.
 */
final class Relay implements AutoCloseable {
  private static final Pattern DRIVE_PATH = Pattern.compile("Z:(\\\\[^\\x00]{8,})");

  private final ServerSocket server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
  private final Map<String, Path> resourcesByOptions;

  /** Something to do in the background, which ends when its streams close. */
  private interface Job {
    void run() throws IOException;
  }

  Relay(Map<String, Path> resourcesByOptions) throws IOException {
    this.resourcesByOptions = resourcesByOptions;
    inBackground(
        () -> {
          while (true) {
            Socket shim = server.accept();
            inBackground(() -> serve(shim));
          }
        });
  }

  int port() {
    return server.getLocalPort();
  }

  @Override
  public void close() throws IOException {
    server.close();
  }

  private void serve(Socket shim) throws IOException {
    try (shim) {
      shim.setTcpNoDelay(true);
      Path resources = resourcesByOptions.get(readUpToNul(shim.getInputStream()));
      Path java = Path.of(System.getProperty("java.home"), "bin", "java");
      Process worker =
          new ProcessBuilder(java.toString(), Command.QUICK_START, "@worker.options")
              .directory(resources.toFile())
              .redirectErrorStream(true)
              .start();
      inBackground(() -> pass(worker.getInputStream(), shim.getOutputStream()));
      passRequests(new DataInputStream(shim.getInputStream()), worker.getOutputStream());
    }
  }

  private static String readUpToNul(InputStream in) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int next = in.read(); next > 0; next = in.read()) {
      text.write(next);
    }
    return text.toString(StandardCharsets.UTF_8);
  }

  private static void passRequests(DataInputStream from, OutputStream to) throws IOException {
    try (DataOutputStream out = new DataOutputStream(to)) {
      while (true) {
        int littleEndianSize = from.readInt();
        byte[] request = from.readNBytes(Integer.reverseBytes(littleEndianSize));
        String translated =
            DRIVE_PATH
                .matcher(new String(request, StandardCharsets.ISO_8859_1))
                .replaceAll(
                    path -> Matcher.quoteReplacement("//" + path.group(1).replace('\\', '/')));
        out.writeInt(littleEndianSize);
        out.write(translated.getBytes(StandardCharsets.ISO_8859_1));
        out.flush();
      }
    }
  }

  private static void pass(InputStream from, OutputStream to) throws IOException {
    try (to) {
      byte[] bytes = new byte[1 << 16];
      for (int count = from.read(bytes); count > 0; count = from.read(bytes)) {
        to.write(bytes, 0, count);
        to.flush();
      }
    }
  }

  private static void inBackground(Job job) {
    Thread thread =
        new Thread(
            () -> {
              try {
                job.run();
              } catch (IOException closed) {
                // The other end has gone. If it should not have, the host says so.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }
}

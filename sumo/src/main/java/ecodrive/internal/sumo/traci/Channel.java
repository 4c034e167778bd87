package ecodrive.internal.sumo.traci;

import ecodrive.internal.master.system.Shutdown;
import java.io.EOFException;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Messages over a socket, each after its length, with a time limit on every answer. */
final class Channel {
  private static final int LARGEST_MESSAGE = 64 << 20;
  private static final int POLL_MILLISECONDS = 100;

  private final Socket socket;
  private final Duration patience;
  private final BooleanSupplier peerAlive;

  Channel(Socket socket, Duration patience, BooleanSupplier peerAlive) throws IOException {
    this.socket = socket;
    this.patience = patience;
    this.peerAlive = peerAlive;
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(POLL_MILLISECONDS);
  }

  Reply exchange(byte[] message) throws IOException {
    Shutdown.check();
    Payload framed = new Payload().rawInt(Integer.BYTES + message.length).rawBytes(message);
    socket.getOutputStream().write(framed.toBytes());
    long start = System.nanoTime();
    int size = read(Integer.BYTES, start).getInt();
    if (size < Integer.BYTES || size > LARGEST_MESSAGE) {
      throw Reply.malformed("a message of " + size + " bytes");
    }
    return new Reply(read(size - Integer.BYTES, start));
  }

  private ByteBuffer read(int size, long start) throws IOException {
    byte[] bytes = new byte[size];
    int filled = 0;
    while (filled < size) {
      try {
        int count = socket.getInputStream().read(bytes, filled, size - filled);
        if (count < 0) {
          throw new EOFException("it closed the connection");
        }
        filled += count;
      } catch (SocketTimeoutException e) {
        checkWorthWaiting(start);
      }
    }
    return ByteBuffer.wrap(bytes);
  }

  private void checkWorthWaiting(long start) throws IOException {
    Shutdown.check();
    if (!peerAlive.getAsBoolean()) {
      throw new EOFException("it ended");
    }
    if (System.nanoTime() - start > patience.toNanos()) {
      throw new SocketTimeoutException("it gave no answer in " + patience.toSeconds() + " s");
    }
  }
}

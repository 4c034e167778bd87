package ecodrive.internal.runtime.worker;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HexFormat;

/** The worker's end of the pipes: requests in, and frames out, as protocol.h lays them down. */
final class Connection {
  static final int PROTOCOL_VERSION = 1;

  private static final byte[] FRAME_MARK = HexFormat.of().parseHex("F501EC02D703FE04");
  private static final int HEADER_SIZE = FRAME_MARK.length + Integer.BYTES;
  private static final int LARGEST_BLOCK = 1 << 30;

  private final DataInputStream in;
  private final OutputStream out;
  private final byte[] length = new byte[Integer.BYTES];
  private final Bytes frame = new Bytes();
  private final Bytes beat = new Bytes();
  private final Vigil vigil = new Vigil();

  /** The number of the request in hand, from 1, or 0 between requests. Guarded by this. */
  private long busyWith;

  private long requests;

  Connection(InputStream in, OutputStream out) {
    this.in = new DataInputStream(new BufferedInputStream(in));
    this.out = out;
    startFrame(beat);
  }

  /** Greets the shim and serves it. It ends with an EOFException when the host has gone. */
  void serve(Dispatcher dispatcher) throws IOException {
    startFrame(frame);
    frame.putInteger(PROTOCOL_VERSION);
    sendFrame();
    while (true) {
      Request request = receive();
      startFrame(frame);
      dispatcher.serve(request, frame);
      sendFrame();
    }
  }

  synchronized long busyWith() {
    return busyWith;
  }

  /** Tells the shim that this request is still being worked on, if it is. */
  synchronized void beat(long request) throws IOException {
    if (busyWith == request) {
      beat.writeTo(out);
    }
  }

  private Request receive() throws IOException {
    vigil.watch(in);
    in.readFully(length);
    int size = new Request(length).integer();
    if (size < 0 || size > LARGEST_BLOCK) {
      throw new IOException("a request cannot be " + Integer.toUnsignedString(size) + " bytes");
    }
    byte[] content = in.readNBytes(size);
    if (content.length < size) {
      throw new EOFException();
    }
    synchronized (this) {
      busyWith = ++requests;
    }
    return new Request(content);
  }

  private static void startFrame(Bytes bytes) {
    bytes.putRaw(FRAME_MARK);
    bytes.putInteger(0);
  }

  private synchronized void sendFrame() throws IOException {
    busyWith = 0;
    frame.replaceInteger(FRAME_MARK.length, frame.size() - HEADER_SIZE);
    frame.writeTo(out);
    frame.clear();
  }
}

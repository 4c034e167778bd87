package ecodrive.internal.runtime.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ecodrive.internal.runtime.Causality;
import ecodrive.internal.runtime.Integrator;
import ecodrive.internal.runtime.Model;
import ecodrive.internal.testing.Prerequisites;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WorkerProtocolTest {
  private static final int GREETING_SIZE = 16;
  private static final int BEAT_SIZE = 12;

  /** One request with a whole life cycle, which ends by reading the label. */
  private static byte[] lifeCycle(byte[] label) throws IOException {
    Bytes request = new Bytes();
    request.putInteger(1);
    request.putByte(Operation.INSTANTIATE.ordinal());
    request.putString(new Integrator().variables().guid());
    request.putByte(Operation.SET_LOGGING.ordinal());
    request.putFlag(true);
    request.putInteger(1);
    request.putString("logAll");
    putLabel(request, Operation.SET);
    request.putBlock(Arrays.copyOf(label, label.length + 1));
    request.putByte(Operation.ENTER_INITIALIZATION.ordinal());
    request.putByte(Operation.EXIT_INITIALIZATION.ordinal());
    request.putByte(Operation.STEP.ordinal());
    request.putReal(0);
    request.putReal(1);
    request.putByte(Operation.GET_STATE.ordinal());
    putLabel(request, Operation.GET);
    Bytes block = new Bytes();
    block.putInteger(request.size());
    block.putAll(request);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    block.writeTo(bytes);
    return bytes.toByteArray();
  }

  private static void putLabel(Bytes request, Operation operation) {
    request.putByte(operation.ordinal());
    request.putByte(ValueType.STRING.ordinal());
    request.putInteger(Integrator.LABEL);
  }

  /** All that the worker sends until its input ends, as text. */
  private static String answerTo(byte[] input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Connection connection = new Connection(new ByteArrayInputStream(input), out);
    assertThatThrownBy(() -> connection.serve(new Dispatcher(Integrator::new)))
        .isInstanceOf(IOException.class);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void theCodesAreThoseOfTheShim() throws IOException {
    String header =
        Files.readString(Prerequisites.projectRoot().resolve("fmu-runtime/src/main/c/protocol.h"));
    assertThat(constants(header, "OP")).isEqualTo(names(Operation.values()));
    assertThat(constants(header, "TYPE")).isEqualTo(names(ValueType.values()));
    assertThat(constants(header, "CAUSALITY")).isEqualTo(names(Causality.values()));
    assertThat(header).contains("PROTOCOL_VERSION " + Connection.PROTOCOL_VERSION + "u");
  }

  private static List<String> constants(String header, String prefix) {
    Pattern constant = Pattern.compile("\\b" + prefix + "_(\\w+)");
    return constant.matcher(header).results().map(match -> match.group(1)).toList();
  }

  private static List<String> names(Enum<?>[] values) {
    return Arrays.stream(values).map(Enum::name).toList();
  }

  @Test
  void textGoesToTheModelAndBackAsUtf8() throws IOException {
    String answer = answerTo(lifeCycle("Straße".getBytes(StandardCharsets.UTF_8)));
    assertThat(answer).contains("logDetails", "stepped").endsWith("Straße\0");
  }

  @Test
  void noDamageToARequestIsAnInternalFailure() throws IOException {
    byte[] whole = lifeCycle(new byte[] {'a'});
    Random random = new Random(2);
    int refused = 0;
    for (int run = 0; run < 10_000; run++) {
      byte[] damaged = whole.clone();
      for (int left = 1 + random.nextInt(3); left > 0; left--) {
        damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(run % 2 == 0 ? 16 : 256);
      }
      String answer = answerTo(damaged);
      assertThat(answer).doesNotContain("internal failure", "out of memory");
      refused += answer.contains("garbled") ? 1 : 0;
    }
    assertThat(refused).isGreaterThan(500);
  }

  @Test
  void aBusyWorkerBeatsUntilTheCallHasTakenTooLong() throws Exception {
    CountDownLatch release = new CountDownLatch(1);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Connection connection = busyUntil(release, out);
    Thread heart =
        new Thread(new Heartbeat(connection, Duration.ofMillis(1), Duration.ofMillis(5)));
    heart.start();
    while (out.size() < GREETING_SIZE + 5 * BEAT_SIZE) {
      Thread.sleep(1);
    }
    Thread.sleep(50);
    assertThat(out.size()).isEqualTo(GREETING_SIZE + 5 * BEAT_SIZE);
    heart.interrupt();
    release.countDown();
  }

  @Test
  void aBusyWorkerNoticesThatItsHostHasGone() throws Exception {
    CountDownLatch release = new CountDownLatch(1);
    OutputStream pipe = OutputStream.nullOutputStream();
    Connection connection = busyUntil(release, pipe);
    pipe.close();
    Thread heart = new Thread(new Heartbeat(connection, Duration.ofMillis(1), Duration.ofHours(1)));
    heart.start();
    heart.join(30_000);
    assertThat(heart.isAlive()).isFalse();
    release.countDown();
  }

  /** A connection whose one request is in hand until the latch opens. */
  private static Connection busyUntil(CountDownLatch release, OutputStream out) throws Exception {
    Connection connection = new Connection(new ByteArrayInputStream(lifeCycle(new byte[0])), out);
    CountDownLatch busy = new CountDownLatch(1);
    Supplier<Model> slow =
        () -> {
          busy.countDown();
          while (release.getCount() > 0) {
            Thread.yield();
          }
          return new Integrator();
        };
    Thread server =
        new Thread(
            () ->
                assertThatThrownBy(() -> connection.serve(new Dispatcher(slow)))
                    .isInstanceOf(IOException.class));
    server.setDaemon(true);
    server.start();
    busy.await();
    return connection;
  }
}

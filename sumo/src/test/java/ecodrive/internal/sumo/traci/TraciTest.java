package ecodrive.internal.sumo.traci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.HexFormat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The client against a socket of our own, whose answers are written beforehand. */
class TraciTest {
  private Socket client;
  private Socket server;
  private Traci traci;

  @BeforeEach
  void connect() throws IOException {
    try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      client = new Socket(listener.getInetAddress(), listener.getLocalPort());
      server = listener.accept();
    }
    Channel channel = new Channel(client, Duration.ofMillis(200), () -> true);
    traci = new Traci(channel, cause -> new IllegalStateException(cause.getMessage()));
  }

  @AfterEach
  void disconnect() throws IOException {
    client.close();
    server.close();
  }

  private void answer(String hex) throws IOException {
    server.getOutputStream().write(HexFormat.of().parseHex(hex.replace(" ", "")));
  }

  @Test
  void aQueryIsFramedAndItsAnswerIsRead() throws IOException {
    answer("0000001b 07ab0000000000 10bb6600000000 0b4024000000000000");

    assertThat(traci.ask(Simulation.time())).isEqualTo(10);
    assertThat(server.getInputStream().readNBytes(11))
        .asHexString()
        .isEqualTo("0000000B07AB6600000000");
  }

  @ParameterizedTest
  @CsvSource({
    "'', no answer",
    "0000001b 07ab, no answer",
    "48545450, is not TraCI",
    "ffffffff, is not TraCI",
    "0000000b 07ac0000000000, is not TraCI",
    "0000000b 07abff7fffffff, is not TraCI",
    "00000017 07ab0000000000 0cbb6600000000 0900000001, is not TraCI",
    "0000000d 09abff00000002 6e6f, SUMO refused a command: no"
  })
  void aMissingOrBadAnswerIsAnErrorAndNotAHang(String hex, String message) throws IOException {
    answer(hex);

    assertThatIllegalStateException()
        .isThrownBy(() -> traci.ask(Simulation.time()))
        .withMessageContaining(message);
  }
}

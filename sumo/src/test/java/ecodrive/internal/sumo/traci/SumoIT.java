package ecodrive.internal.sumo.traci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import ecodrive.internal.sumo.Corridor;
import ecodrive.internal.sumo.TestRoad;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.internal.testing.SumoNetwork;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The life cycle of the process, with scripts in SUMO's place where it has to misbehave. */
class SumoIT {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  @TempDir Path folder;

  @AfterEach
  void leavesNoProcess() {
    SumoNetwork.assertNoSumoIsLeft();
  }

  private SumoInstallation script(String body) throws IOException {
    Path file = Files.createDirectories(folder.resolve("bin")).resolve("sumo");
    Files.writeString(file, "#!" + Prerequisites.tool("sh") + "\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return new SumoInstallation(file, Optional.empty());
  }

  private Sumo start(SumoInstallation sumo, Duration patience) throws IOException {
    return Sumo.start(sumo, Corridor.unpack(folder), List.of("--xml-validation=never"), patience);
  }

  @Test
  void sumoHomeComesBeforeThePath() throws IOException {
    Path inHome = script("").program();
    String path = TestRoad.sumo().program().resolveSibling("").toString();

    Map<String, String> both = Map.of("SUMO_HOME", folder.toString(), "PATH", path);

    assertThat(SumoInstallation.find(both).program()).isEqualTo(inHome);
    assertThat(SumoInstallation.find(Map.of("PATH", path)).home()).isPresent();
  }

  @Test
  void aPortThatWasTakenIsFollowedByAnother() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      SumoInstallation unlucky =
          script(
              """
              if mkdir '%1$s/tried'; then
                exec '%2$s' "$1" "$2" "$3" --remote-port %3$s
              fi
              exec '%2$s' "$@"
              """
                  .formatted(folder, TestRoad.sumo().program(), taken.getLocalPort()));

      try (Sumo sumo = start(unlucky, PATIENCE)) {
        assertThat(sumo.traci().ask(Simulation.stepLength())).isEqualTo(0.5);
      }
    }
  }

  @Test
  void aProgramThatNeverListensIsEndedWithItsChildren() throws Exception {
    Path pid = folder.resolve("pid");
    SumoInstallation deaf = script("sleep 600 & echo $! > '" + pid + "'; wait");

    assertThatIllegalStateException()
        .isThrownBy(() -> start(deaf, Duration.ofSeconds(1)))
        .withMessage("SUMO was stopped: it opened no port in 1 s");

    // An orphan that nobody has reaped yet still has a handle, but no command.
    long child = Long.parseLong(Files.readString(pid).strip());
    for (int i = 0; i < 100 && commandOf(child).isPresent(); i++) {
      Thread.sleep(50);
    }
    assertThat(commandOf(child)).isEmpty();
  }

  private static Optional<String> commandOf(long pid) {
    return ProcessHandle.of(pid).flatMap(process -> process.info().command());
  }

  @Test
  void aCrashIsReportedWithItsLastLine() throws IOException {
    SumoInstallation crashing = script("echo Loading; echo 'Assertion x failed.'; exit 134");

    assertThatIllegalStateException()
        .isThrownBy(() -> start(crashing, PATIENCE))
        .withMessage("SUMO died with exit status 134 after printing: Assertion x failed.");
  }

  @Test
  void aSumoThatDiesIsReportedWithItsExitStatus() throws IOException {
    try (Sumo sumo = start(TestRoad.sumo(), PATIENCE)) {
      sumo.traci().step();
      SumoNetwork.sumosUnder(ProcessHandle.current()).forEach(ProcessHandle::destroyForcibly);

      assertThatIllegalStateException()
          .isThrownBy(
              () -> {
                while (true) {
                  sumo.traci().step();
                }
              })
          .withMessageStartingWith("SUMO died with exit status 137");
    }
  }
}

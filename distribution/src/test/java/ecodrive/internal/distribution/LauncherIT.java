package ecodrive.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.testing.Execution;
import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When the launcher builds. Maven is a script here, which copies the real jar and counts. */
class LauncherIT {
  private static final Path ROOT = Prerequisites.projectRoot();
  private static final String MAVEN =
      """
      echo build >>builds
      echo "[INFO] noise"
      mkdir -p cli/target fmu-plant/target fmu-controller/target
      : >fmu-plant/target/EcoDrivePlant.fmu
      : >fmu-controller/target/EcoDriveController.fmu
      [ -h cli/target/lib ] || ln -s '%1$s/lib' cli/target/lib
      '%2$s' '%1$s/ecodrive.jar' cli/target/ecodrive.jar
      """;

  @TempDir Path folder;
  private Machine machine;
  private Path checkout;
  private Path launcher;
  private String maven;

  @BeforeEach
  void layOutACheckout() throws IOException {
    machine = Machine.in(folder);
    maven = MAVEN.formatted(ROOT.resolve("cli/target"), Prerequisites.tool("cp"));
    machine.install("mvn", maven);
    machine.install("cc", "");
    checkout = folder.resolve("my checkout");
    for (String module :
        new String[] {
          "table", "vehicle", "route", "fmu-plant", "master", "sumo", "identification", "cli"
        }) {
      Files.createDirectories(checkout.resolve(module + "/src/main"));
      Files.createDirectories(checkout.resolve(module + "/src/test"));
    }
    Files.createFile(checkout.resolve("pom.xml"));
    launcher = checkout.resolve("ecodrive");
    Files.copy(ROOT.resolve("ecodrive"), launcher, StandardCopyOption.COPY_ATTRIBUTES);
  }

  @Test
  void itBuildsQuietlyAndOnlyWhenASourceIsAddedOrRemoved() throws Exception {
    Execution first = launch().assertDone();
    assertThat(first.out()).startsWith("ecodrive ").hasLineCount(1);
    assertThat(first.err()).isEmpty();

    Files.createFile(checkout.resolve("route/src/test/NewTest.java"));
    launch().assertDone();
    assertBuilds(1);

    Path source = Files.createFile(checkout.resolve("route/src/main/New.java"));
    launch().assertDone();
    assertBuilds(2);

    Files.delete(source);
    launch().assertDone();
    assertBuilds(3);
  }

  @Test
  void twoAtOnceBuildOnce() throws Exception {
    machine.install("mvn", "sleep 1\n" + maven);

    Process other = machine.command(folder, launcher, "--version").start();
    launch().assertDone();

    Execution.of(other).assertDone();
    assertBuilds(1);
  }

  @Test
  void theLockOfAKilledBuildIsTakenOver() throws Exception {
    machine.install("mvn", "kill -9 \"$(readlink target/build.lock)\"");
    assertThat(launch().status()).isEqualTo(137);
    machine.install("mvn", maven);

    launch().assertDone();

    assertThat(Files.isSymbolicLink(checkout.resolve("target/build.lock"))).isFalse();
  }

  @Test
  void itFindsItsCheckoutThroughLinks() throws Exception {
    Files.createSymbolicLink(machine.bin().resolve("eco"), Path.of("../my checkout/ecodrive"));
    launcher = Files.createSymbolicLink(folder.resolve("e"), machine.bin().resolve("eco"));

    assertThat(launch().assertDone().out()).startsWith("ecodrive ");
  }

  @ParameterizedTest
  @CsvSource({"java, no Java 17", "mvn, needs Maven", "cc, needs a C compiler"})
  void aMissingToolIsNamed(String tool, String message) throws Exception {
    Files.delete(machine.bin().resolve(tool));

    Execution result = launch();

    assertThat(result.status()).isOne();
    assertThat(result.err()).hasLineCount(1).contains(message);
  }

  @Test
  void anOldJavaIsPassedOverForANewerOne() throws Exception {
    machine.install("java", "echo 'java version \"1.8.0_202\"' >&2");
    assertThat(launch().err()).contains("no Java 17");

    ProcessBuilder command = machine.command(folder, launcher, "--version");
    command.environment().put("ECODRIVE_JAVA", machine.bin().resolve("java").toString());
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Execution.of(command).assertDone();
  }

  @Test
  void aJavaWithoutACompilerCannotBuild() throws Exception {
    machine.install("java", "echo 'openjdk version \"17.0.1\"'; echo '  java.home = /no/jre'");

    assertThat(launch().err()).hasLineCount(1).contains("needs a JDK", "/no/jre");
  }

  @Test
  void aFailedBuildShowsItsErrorsAndRunsNothing() throws Exception {
    launch().assertDone();
    Files.createFile(checkout.resolve("route/src/main/Broken.java"));
    machine.install("mvn", "echo '[ERROR] Broken.java:1'; exit 1");

    Execution result = launch();

    assertThat(result.status()).isOne();
    assertThat(result.err()).contains("Broken.java:1", "build.log");
    assertThat(result.out()).isEmpty();
  }

  private Execution launch() throws IOException, InterruptedException {
    return Execution.of(machine.command(folder, launcher, "--version"));
  }

  private void assertBuilds(int count) throws IOException {
    assertThat(Files.readAllLines(checkout.resolve("builds"))).hasSize(count);
  }
}

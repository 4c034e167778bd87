package ecodrive.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.testing.Execution;
import ecodrive.internal.testing.Prerequisites;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a new user does. It tests the last commit, and not uncommitted changes. */
class CloneIT {
  @Test
  void aFreshCloneInAPathWithSpacesBuildsAndDrivesTheCommute(@TempDir Path folder)
      throws Exception {
    Path root = Prerequisites.projectRoot();
    Assumptions.assumeTrue(Files.exists(root.resolve(".git")), "skipped: not a git checkout");
    Path git = Prerequisites.tool("git");
    Path clone = folder.resolve("my projects/eco drive");
    Execution.of(Execution.command(folder, git, "clone", "-q", root.toUri(), clone)).assertDone();
    // Its C code is compiled only if it differs from this build's, which saves most of a minute.
    for (String module : List.of("fmu-plant", "fmu-controller")) {
      Path target = Files.createDirectories(clone.resolve(module + "/target"));
      Path built = root.resolve(module + "/target/native");
      Execution.of(Execution.command(folder, Prerequisites.tool("cp"), "-R", built, target))
          .assertDone();
    }
    // The build that runs this test has fetched all that the clone's build needs.
    Machine machine = Machine.in(folder);
    machine.install(
        "mvn",
        "exec '%s' --offline '-Dmaven.repo.local=%s' \"$@\""
            .formatted(Prerequisites.tool("mvn"), System.getProperty("ecodrive.mavenRepository")));
    ProcessBuilder run = Execution.command(clone, "./ecodrive", "run", "--trips=1");
    run.environment().put("PATH", machine.bin() + File.pathSeparator + System.getenv("PATH"));

    Execution result = Execution.of(run).assertDone();

    assertThat(result.out()).contains("Every trip was on time.", "ecodrive-out/report.html");
    assertThat(clone.resolve("ecodrive-out/trip-001.csv")).isNotEmptyFile();
    assertThat(Execution.of(Execution.command(clone, git, "status", "--short")).out()).isEmpty();
  }
}

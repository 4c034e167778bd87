package ecodrive.internal.controller.memory;

import static ecodrive.internal.controller.memory.Trips.ROAD;
import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The memory under real processes, real kills and real file systems that refuse. */
@Timeout(120)
class ProcessesTest {
  private static final int SAMPLES = 20;

  @TempDir Path directory;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void endProcesses() {
    started.forEach(Process::destroyForcibly);
  }

  @Test
  void eightProcessesOnOneNewFolderLoseNoTrip() throws Exception {
    Path shared = directory.resolve("new");
    List<String> reports = new ArrayList<>();
    for (Process storer : startEight(shared, 15)) {
      reports.addAll(storer.inputReader().lines().toList());
      assertThat(storer.waitFor()).as("%s", reports).isZero();
    }
    assertThat(Trips.stored(shared)).isEqualTo(IntStream.rangeClosed(1, 120).boxed().toList());
    assertThat(reports).hasSize(120).allSatisfy(report -> assertStored(shared, report));
  }

  @Test
  void killsInTheMiddleOfSavesLeaveEveryTripWholeAndNothingLocked() throws Exception {
    Random random = new Random(3);
    List<String> reports = new ArrayList<>();
    for (Process storer : startEight(directory, 100_000)) {
      reports.add(storer.inputReader().readLine());
      LockSupport.parkNanos(random.nextInt(20_000_000));
      // Through the handle, which leaves what the process has printed readable.
      storer.toHandle().destroyForcibly();
      assertThat(storer.waitFor()).isNotZero();
      reports.addAll(storer.inputReader().lines().toList());
    }
    int stored = Trips.stored(directory).size();
    assertThat(stored).isBetween(reports.size(), reports.size() + 8);
    assertThat(reports).allSatisfy(report -> assertStored(directory, report));
    assertThat(new RoadMemory(directory, ROAD).store(Trips.trip(0, 2), 1, 1)).isEqualTo(stored + 1);
  }

  @Test
  void aFullDiskFailsTheSaveKeepsEarlierTripsAndLeavesNoDraft() throws Exception {
    String script =
        "mount -t tmpfs -o size=360k none \"$0\" && \"$@\" && find \"$0\" -name '.draft*'";
    assertThat(storeInOwnMounts(script))
        .containsExactly("ready", "1 1", "2 2", "No space left on device; [1, 2]");
  }

  @Test
  void aReadOnlyFolderFailsTheSaveAndStillLoads() throws Exception {
    Trips.fill(new RoadMemory(directory, ROAD), 2);
    assertThat(storeInOwnMounts("mount --bind -o ro \"$0\" \"$0\" && \"$@\""))
        .containsExactly("ready", "Read-only file system; [1, 2]");
  }

  private List<Process> startEight(Path folder, int tripsEach) throws IOException {
    for (int i = 0; i < 8; i++) {
      start(storer(folder, i * tripsEach, tripsEach, SAMPLES));
    }
    for (Process storer : started) {
      assertThat(storer.inputReader().readLine()).isEqualTo("ready");
    }
    for (Process storer : started) {
      storer.getOutputStream().close();
    }
    return started;
  }

  /** Permissions do not stop root, but a mount does; it is private to the process. */
  private List<String> storeInOwnMounts(String script) throws Exception {
    String unshare = Prerequisites.tool("unshare").toString();
    boolean allowed = start(List.of(unshare, "-rm", "true")).waitFor() == 0;
    Prerequisites.require(allowed, "permission to make a mount namespace");
    List<String> command =
        new ArrayList<>(List.of(unshare, "-rm", "sh", "-c", script, directory.toString()));
    command.addAll(storer(directory, 1, 3, 1000));
    Process storer = start(command);
    storer.getOutputStream().close();
    return storer.inputReader().lines().toList();
  }

  private Process start(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    Process process = builder.start();
    started.add(process);
    return process;
  }

  private static List<String> storer(Path folder, int firstSeed, int trips, int samples) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-XX:-UsePerfData",
        "-cp",
        System.getProperty("java.class.path"),
        Storer.class.getName(),
        folder.toString(),
        Integer.toString(firstSeed),
        Integer.toString(trips),
        Integer.toString(samples));
  }

  private static void assertStored(Path folder, String report) {
    String[] seedAndNumber = report.split(" ", -1);
    Shelves shelves = new Shelves(new RoadMemory(folder, ROAD).folder());
    assertThat(new TripReader(shelves, damage -> {}).trip(Integer.parseInt(seedAndNumber[1])))
        .contains(Trips.trip(Integer.parseInt(seedAndNumber[0]), SAMPLES));
  }
}

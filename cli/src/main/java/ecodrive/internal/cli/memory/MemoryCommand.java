package ecodrive.internal.cli.memory;

import ecodrive.internal.controller.memory.Inventory;
import ecodrive.internal.controller.memory.Recollection;
import ecodrive.internal.text.TextFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ecodrive memory}. */
@Command(
    name = "memory",
    description = "Show a memory's roads, their trips, what was learned, and any damaged file.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class MemoryCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DIR",
      description = "The folder given as --memory or memory.directory. It is only read.")
  private Path directory;

  @Override
  public Integer call() throws IOException {
    if (!Files.isDirectory(directory)) {
      String cause = Files.exists(directory) ? "is a file, not a memory folder" : "no such folder";
      throw new IllegalArgumentException(directory + ": " + cause);
    }
    Set<String> damage = new TreeSet<>();
    List<Inventory> roads = Inventory.of(directory, damage::add);
    PrintWriter out = spec.commandLine().getOut();
    if (roads.isEmpty()) {
      out.println(
          TextFile.oneLine(directory + " holds no trip. A memory has manifest.csv at its top."));
    }
    String gap = "";
    for (Inventory road : roads) {
      Recollection next = road.memory().load(damage::add);
      out.print(gap);
      RoadSummary.lines(road, next).forEach(out::println);
      gap = System.lineSeparator();
    }
    if (!damage.isEmpty()) {
      out.println();
      out.println("Damaged, skipped and left in place:");
      damage.forEach(line -> out.println("  " + line));
    }
    return 0;
  }
}

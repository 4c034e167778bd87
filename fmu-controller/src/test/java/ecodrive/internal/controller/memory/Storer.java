package ecodrive.internal.controller.memory;

import ecodrive.internal.text.TextFile;
import java.io.IOException;
import java.nio.file.Path;

/**
 * A process that stores trips. Its arguments are the folder, the first seed, the number of trips
 * and their samples. It prints "ready", waits for its input to end, and then prints each seed with
 * its trip's number, or why the save failed and how many trips still load.
 */
final class Storer {
  private Storer() {}

  public static void main(String[] arguments) throws IOException {
    RoadMemory memory = new RoadMemory(Path.of(arguments[0]), Trips.ROAD);
    int first = Integer.parseInt(arguments[1]);
    int count = Integer.parseInt(arguments[2]);
    int samples = Integer.parseInt(arguments[3]);
    System.out.println("ready");
    System.in.readAllBytes();
    try {
      for (int seed = first; seed < first + count; seed++) {
        System.out.println(seed + " " + memory.store(Trips.trip(seed, samples), 1, seed));
      }
    } catch (IOException e) {
      System.out.println(TextFile.reason(e) + "; " + Trips.numbers(Trips.loadWhole(memory)));
    }
  }
}

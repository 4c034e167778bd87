package ecodrive.internal.benchmarks;

import ecodrive.internal.proving.RandomCommute;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** Whether what is learned ever does harm, on seeds that the controller was not developed on. */
public final class LearningBenchmark {
  private static final long FIRST_SEED = 40_000;
  private static final int CASES = 300;
  private static final double LONGEST_ROAD = 5000;

  private record Case(long seed, RandomCommute.Verdict verdict) {}

  private LearningBenchmark() {}

  public static void main(String[] arguments) {
    List<Case> cases =
        LongStream.range(FIRST_SEED, FIRST_SEED + CASES)
            .parallel()
            .mapToObj(
                seed ->
                    new Case(seed, FreshMemory.with(RandomCommute.draw(seed, LONGEST_ROAD)::judge)))
            .toList();
    Markdown.header(
        "cases",
        "stalled",
        "late",
        "over 2 % above `coasting`",
        "over 3 % above the usual after the bad day",
        "mean saving");
    List<String> cells = new ArrayList<>(List.of(String.valueOf(CASES)));
    for (RandomCommute.Fault fault : RandomCommute.Fault.values()) {
      cells.add(
          Markdown.count(
              cases.stream()
                  .filter(one -> one.verdict().faults().contains(fault))
                  .map(Case::seed)
                  .toList()));
    }
    cells.add(
        Markdown.number(
                100 * cases.stream().mapToDouble(one -> one.verdict().saving()).sum() / CASES, 1)
            + " %");
    Markdown.row(cells);
  }
}
